// The impls of a crate or of a body, by trait and by type. An index is made from summaries, so it parses no impl.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isRoot } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import {
  type Definition,
  type ItemDefinition,
  isItemDefinition,
  type SimplePath,
} from "../../resolve/items/definition.ts";
import { definitionOf, summaryOf } from "../../resolve/items/units.ts";
import type { Binding } from "../../resolve/names/binding.ts";
import { lookUpItem } from "../../resolve/names/lexical.ts";
import { walkPath } from "../../resolve/names/paths.ts";
import { finalStage } from "../../resolve/stage.ts";
import { builtinDerive } from "../signatures/impl-header.ts";
import { declaredType } from "../signatures/signatures.ts";
import { blanketKey, keyOf, type TypeKey } from "./type-key.ts";

/** Stands for the trait of an inherent impl. */
export const inherent = "inherent" as DefId;

export type ImplsByType = Readonly<Record<TypeKey, readonly DefId[] | undefined>>;

export interface ImplIndex {
  readonly byTrait: Readonly<Record<DefId, ImplsByType | undefined>>;
  /** There may be more: a macro could not be expanded, or an impl's trait or type is not known. */
  readonly incomplete: boolean;
}

/**
 * For a crate's root: the impls in its modules, and in the unnamed constants with which derives wrap theirs. For an
 * item: those anywhere in its body. So typing in a function leaves the crate's index as it was.
 */
export const implIndex = defineQuery<Host, DefId, ImplIndex>({
  name: "implIndex",
  result: "data",
  compute(db, owner) {
    const byTrait: Record<DefId, Record<TypeKey, DefId[]>> = {};
    let incomplete = false;
    const visit = (container: DefId): void => {
      const found = implsIn(db, container);
      incomplete ||= found.incomplete;
      for (const [trait, key, impl] of found.impls) {
        byTrait[trait] ??= {};
        byTrait[trait][key] ??= [];
        byTrait[trait][key].push(impl);
      }
      found.inner.forEach(visit);
      if (!isRoot(owner)) for (const item of itemsIn(db, container)) blocksOf(db, item).forEach(visit);
    };
    (isRoot(owner) ? [owner] : blocksOf(db, owner)).forEach(visit);
    return { byTrait, incomplete };
  },
});

/** The items of a module or block, and the members of its traits and impls. */
function itemsIn(db: Db, container: DefId): DefId[] {
  return contentsOf(db, container)
    .definitions.filter(isItemDefinition)
    .flatMap(({ id, kind }) => (kind === "impl" || kind === "trait" ? itemsIn(db, id) : [id]));
}

/** The blocks with items in an item's own body, those that its macro calls write included. */
export function blocksOf(db: Db, unit: DefId): DefId[] {
  return summaryOf(db, unit).definitions.flatMap((definition) => {
    if (definition.kind === "block") return [definition.id];
    return definition.kind === "call" && definition.wants === "macro" ? blocksOf(db, definition.id) : [];
  });
}

/** `const _: () = { ... }`, or the like under a name that is not meant to be used. */
export const wrapsImpls = ({ kind, name }: Definition): boolean => kind === "const" && name.startsWith("_");

interface ContainerImpls {
  readonly impls: readonly (readonly [trait: DefId, key: TypeKey, impl: DefId])[];
  /** The modules in it, and the blocks of its unnamed constants. */
  readonly inner: readonly DefId[];
  readonly incomplete: boolean;
}

const implsIn = defineQuery<Host, DefId, ContainerImpls>({
  name: "implsIn",
  result: (found) => JSON.stringify(found),
  compute(db, container) {
    const contents = contentsOf(db, container);
    const impls: [DefId, TypeKey, DefId][] = [];
    const inner: DefId[] = [];
    let { incomplete } = contents;
    for (const definition of contents.definitions) {
      const { id } = definition;
      if (definition.kind === "module") inner.push(id);
      else if (wrapsImpls(definition)) inner.push(...blocksOf(db, id));
      else if (definition.kind === "call") {
        const derive = builtinDerive(db, definition);
        if (derive) impls.push([derive.trait, derive.type, id]);
      } else if (definition.kind === "impl") {
        const trait = definition.trait && resolveTypePath(db, container, definition.trait);
        const key = selfKey(db, definition);
        if (key === undefined || (definition.trait && trait?.kind !== "trait")) incomplete = true;
        else impls.push([trait?.id ?? inherent, key, id]);
      }
    }
    return { impls, inner, incomplete };
  },
});

export function resolveTypePath(db: Db, container: DefId, path: SimplePath): Binding | undefined {
  const scope = scopeAround(db, container);
  const first = (name: string) => lookUpItem(db, scope, name, "type");
  return walkPath(db, path, { scope, namespace: "type", stage: finalStage, first }).target;
}

function selfKey(db: Db, { id, parent, selfType, selfForm }: ItemDefinition): TypeKey | undefined {
  if (selfForm) return selfForm === "parameter" ? blanketKey : selfForm;
  const target = selfType && resolveTypePath(db, parent, selfType);
  const kind = target?.kind;
  if (target && (kind === "struct" || kind === "enum" || kind === "union" || kind === "primitive")) return target.id;
  // An alias, a `dyn` type or a macro has to be lowered.
  const type = declaredType(db, id);
  return type.kind === "unknown" ? undefined : keyOf(type);
}

/** The outermost item whose body holds a definition, or the definition itself if it is in none. */
export function outermostItem(db: Db, id: DefId): DefId {
  let outermost = id;
  if (!id.includes("{}")) return id;
  for (let at = definitionOf(db, id); !isRoot(at.id); at = definitionOf(db, at.parent)) {
    if (at.kind === "block") outermost = at.parent;
  }
  return outermost;
}
