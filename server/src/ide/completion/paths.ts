// Completes a segment of a path in a signature, a body or a macro call.
import { rootOf } from "../../resolve/ids.ts";
import type { SimplePath } from "../../resolve/items/definition.ts";
import { pathOfNode, segmentTokens } from "../../resolve/items/simple-paths.ts";
import { type Binding, primitives } from "../../resolve/names/binding.ts";
import { lookUpItem } from "../../resolve/names/lexical.ts";
import { walkPath } from "../../resolve/names/paths.ts";
import { finalStage } from "../../resolve/stage.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { typeOfPathPrefix } from "../../types/lookup/receivers.ts";
import { afterType, membersOfTrait } from "./associated.ts";
import type { AutoImports } from "./auto-import.ts";
import type { Place } from "./place.ts";
import { fitting, type Position } from "./positions.ts";
import { cratesInScope, declaredNamesAt, itemsInScope, membersOfModule } from "./scope-names.ts";
import { keywords, type Suggestion, type SuggestionKind, Tier } from "./suggestion.ts";

/** For the Path node that has the cursor's segment. */
export function inPath(place: Place, path: Node, position: Position, imports: AutoImports): Suggestion[] {
  const { db, tree, token, item, unit, names } = place;
  const segments = segmentTokens(tree, path);
  const index = segments.indexOf(token);
  const written = pathOfNode(tree, path);
  const qualifier = tree.child(path, Kind.QualifiedSelf);
  const wanted = index < segments.length - 1 ? { ends: position.leads, leads: position.leads } : position;
  if (index === 0 && !qualifier)
    return written.global
      ? fitting(afterRoot(place, written), wanted)
      : firstSegment(place, tree.start(path), wanted, imports);
  const traitPath = index === 0 ? tree.child(qualifier, Kind.Path) : undefined;
  const before = traitPath ? names?.targets.get(tree.start(tree.last(traitPath))) : undefined;
  if (before?.kind === "trait") return fitting(membersOfTrait(place, before.id), wanted);
  const prefix = { ...written, segments: written.segments.slice(0, index) };
  const isGeneric = names?.targets.get(segments[0])?.kind === "type-parameter";
  const owner = qualifier || isGeneric ? undefined : targetOf(place, prefix);
  const members = owner ? afterOwner(place, prefix, owner) : [];
  // A module may be named like a primitive type, and then a path can mean either.
  const isType = owner?.kind === "module" ? index === 1 && primitives.has(prefix.segments[0]) : owner?.kind !== "trait";
  const type = isType && item ? typeOfPathPrefix(db, item, unit.id, path, segments.length - index) : undefined;
  const wantsValues = wanted.ends.has("associated-const");
  const ofType = type ? afterType(place, type, wantsValues, imports) : [];
  return fitting([...ofType, ...members], wanted);
}

/** `ribToken` is where the resolver noted what is in scope. */
export function firstSegment(place: Place, ribToken: number, position: Position, imports: AutoImports): Suggestion[] {
  const names = [...declaredNamesAt(place, ribToken, ["type", "value"]), ...itemsInScope(place)];
  const visible = fitting(names, position);
  const isMacro = (kind: SuggestionKind) => kind.endsWith("macro");
  const taken = new Set(visible.map(({ name, kind }) => `${isMacro(kind)} ${name}`));
  const fromElsewhere = imports.items(
    ({ name, kind }) => (position.ends.has(kind) || position.leads.has(kind)) && !taken.has(`${isMacro(kind)} ${name}`),
  );
  const roots = position.leads.has("module") ? keywords("crate self super", Tier.Indirect) : [];
  return [...visible, ...roots, ...fromElsewhere];
}

/** For a path that is only tokens, as in an attribute. `prefix` is what precedes the cursor's segment. */
export function afterPrefix(place: Place, prefix: SimplePath, position: Position, imports: AutoImports): Suggestion[] {
  if (prefix.segments.length === 0)
    return prefix.global ? afterRoot(place, prefix) : firstSegment(place, place.token, position, imports);
  const owner = targetOf(place, prefix);
  return owner ? fitting(afterOwner(place, prefix, owner), position) : [];
}

/** What follows a leading `::`. */
export function afterRoot({ db, scope }: Place, { legacy }: SimplePath): Suggestion[] {
  const crates = cratesInScope(db, scope);
  return legacy
    ? [...membersOfModule(db, scope, rootOf(scope)), ...crates.filter(({ name }) => name === "std")]
    : crates;
}

export function afterOwner(place: Place, prefix: SimplePath, owner: Binding): Suggestion[] {
  if (owner.kind === "trait") return membersOfTrait(place, owner.id);
  if (owner.kind !== "module" && owner.kind !== "enum") return [];
  const climbs = prefix.segments.every((segment) => segment === "super" || segment === "self");
  const above = climbs && owner.id !== rootOf(owner.id) ? keywords("super", Tier.Indirect) : [];
  return [...membersOfModule(place.db, place.scope, owner.id), ...above];
}

function targetOf({ db, scope }: Place, prefix: SimplePath): Binding | undefined {
  const first = (name: string) => lookUpItem(db, scope, name, "type");
  return walkPath(db, prefix, { scope, namespace: "type", stage: finalStage, first }).target;
}
