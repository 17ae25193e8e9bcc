// The impls that rustdoc shows on a type's page, in the order in which it gives out their members' anchors.
import { plainName } from "../expand/hygiene.ts";
import { type DefId, isCallId, isRoot, rootOf, sameCrate } from "../resolve/ids.ts";
import { crateOf, type Db } from "../resolve/inputs.ts";
import { contentsOf } from "../resolve/items/contents.ts";
import type { Definition } from "../resolve/items/definition.ts";
import { definitionOf } from "../resolve/items/units.ts";
import { implIndex, inherent, resolveTypePath } from "../types/impls/impl-index.ts";
import { inherentHomes, traitImplsIn } from "../types/impls/impl-search.ts";
import { keyOf } from "../types/impls/type-key.ts";
import { langItem, sysrootCrate } from "../types/lang-items.ts";
import { genericsOf } from "../types/signatures/generics.ts";
import { type ImplHeader, implHeader } from "../types/signatures/impl-header.ts";
import { associatedItem } from "../types/signatures/members.ts";
import { declaredType, signatureOf } from "../types/signatures/signatures.ts";
import { isUnit, type Type, withoutReferences } from "../types/type.ts";
import { declaredAttributes, definitionSyntax, hasBody } from "./declared-syntax.ts";
import { itemPage } from "./item-pages.ts";
import type { Page } from "./page.ts";
import { containersOf, isHidden } from "./visibility.ts";

/** A data type or a trait, or rustdoc's name for a primitive type, such as `u8` or `slice`. */
export type PageOwner = string;

export const isDefinitionOwner = (owner: PageOwner): owner is DefId => !isRoot(owner as DefId);

/** An impl is listed under its type, under what that type wraps as `Box` does, and under its trait's arguments. */
export function ownersOf(db: Db, { selfType, trait }: ImplHeader): PageOwner[] {
  const subject = withoutReferences(selfType);
  const wrapped = subject.kind === "adt" && isFundamental(db, subject.id) ? subject.args : [];
  const own = ownerOf(subject) ?? (selfType.kind === "reference" ? "reference" : undefined);
  const mentioned = [...wrapped, ...(trait?.args.slice(1) ?? [])].flatMap(
    (type) => ownerOf(withoutReferences(type)) ?? [],
  );
  return [...new Set([...(own === undefined ? [] : [own]), ...mentioned])];
}

function ownerOf(type: Type): PageOwner | undefined {
  if (type.kind === "function-pointer") return "fn";
  if (isUnit(type)) return "unit";
  const key = keyOf(type);
  return key === "*" ? undefined : key;
}

const isFundamental = (db: Db, id: DefId): boolean =>
  crateOf(db, id).origin === "sysroot" &&
  declaredAttributes(db, definitionSyntax(db, id)).some(({ name }) => name === "fundamental");

export interface Sections {
  /** The trait or the impl behind each anchor. */
  readonly impls: readonly DefId[];
  /** The member's place is certain. Impls from other crates come in an order that only their metadata knows. */
  readonly isOrdered: boolean;
}

/** The sections of a page that would have the same anchor as an impl's member, up to the end of its own group. */
export function sectionsNamed(db: Db, page: Page, root: DefId, owner: PageOwner, member: Definition): Sections {
  const search = new SectionSearch(db, root, page.isPrivate === true, owner, member);
  const own = search.inherentImpls();
  const provided = search.providedByOwner();
  const isLocal = (impl: DefId) => sameCrate(impl, root);
  if (definitionOf(db, member.parent).kind === "impl" && implHeader(db, member.parent).trait === undefined)
    return { impls: [...provided, ...own], isOrdered: true };
  // A trait's page lists the impls for its `dyn` type among others of another kind.
  if (isDefinitionOwner(owner) && definitionOf(db, owner).kind === "trait") return { impls: [], isOrdered: false };
  const ofTraits = search.traitImpls();
  const impls = [...own, ...search.throughDeref(), ...ofTraits];
  return { impls, isOrdered: ofTraits.length === 1 || ofTraits.every(isLocal) };
}

/** How far a chain of `Deref` impls is followed. */
const derefLimit = 16;

class SectionSearch {
  private readonly name: string;
  private readonly crates: readonly DefId[];

  constructor(
    private readonly db: Db,
    private readonly root: DefId,
    private readonly withPrivate: boolean,
    private readonly owner: PageOwner,
    private readonly member: Definition,
  ) {
    this.name = plainName(member.name);
    const crate = crateOf(db, root);
    const home = rootOf(member.id);
    const libraries = ["core", "alloc"].flatMap((name) => sysrootCrate(crate, name) ?? []);
    const defining = isDefinitionOwner(owner) ? [rootOf(owner)] : [];
    this.crates = [...new Set(crate.origin === "sysroot" ? [root, ...libraries] : [root, ...defining, home])];
  }

  providedByOwner(): DefId[] {
    const { db, owner } = this;
    const found = isDefinitionOwner(owner) && definitionOf(db, owner).kind === "trait" && this.namesake(owner);
    return found && (found.kind !== "function" || hasBody(db, found.id)) ? [owner] : [];
  }

  /** In the crate that it documents, rustdoc reads a module's submodules before its own items. */
  inherentImpls(key = this.owner, crates = this.crates): DefId[] {
    const { db } = this;
    return crates.flatMap((crate) => {
      const impls = (traitImplsIn(db, `${crate} ${inherent}`)[key] ?? []).filter((impl) => {
        const found = this.namesake(impl);
        return found && (found.visibility === "pub" || this.withPrivate) && !isHidden(db, definitionOf(db, impl));
      });
      return inSourceOrder(db, impls, crate === this.root);
    });
  }

  /** A page repeats the methods of the types that its own dereferences to, if a borrow is enough to call them. */
  throughDeref(): DefId[] {
    const { db, root } = this;
    const [deref, derefMut] = ["ops::Deref", "ops::DerefMut"].map((path) => langItem(db, root, path));
    const found: DefId[] = [];
    const seen = new Set([this.owner]);
    const implOf = (trait: DefId | undefined, key: string) =>
      trait && isDefinitionOwner(key) ? traitImplsIn(db, `${rootOf(key)} ${trait}`)[key]?.[0] : undefined;
    const isMutable = implOf(derefMut, this.owner) !== undefined;
    for (let key = this.owner; this.member.kind === "function" && seen.size < derefLimit; ) {
      const impl = implOf(deref, key);
      const alias = impl && associatedItem(db, impl, "Target", true);
      if (!alias) break;
      const target = declaredType(db, alias.id);
      key = keyOf(target);
      if (seen.has(key)) break;
      seen.add(key);
      for (const inner of this.inherentImpls(key, inherentHomes(db, root, target))) {
        const method = associatedItem(db, inner, this.name, false);
        const receiver = method?.kind === "method" ? signatureOf(db, method.id).parameters[0] : undefined;
        if (receiver?.kind === "reference" && (isMutable || !receiver.mutable)) found.push(inner);
      }
    }
    return found;
  }

  traitImpls(): DefId[] {
    const { db, owner } = this;
    return this.crates.flatMap((crate) => {
      const impls = Object.entries(implIndex(db, crate).byTrait).flatMap(([key, byType = {}]) => {
        const trait = key as DefId;
        if (trait === inherent || !this.namesake(trait)) return [];
        const mayMention = (type: string) =>
          ["reference", "tuple", "function-pointer", owner].includes(type) ||
          genericsOf(db, trait).parameters.length > 1 ||
          (isDefinitionOwner(type) && isFundamental(db, type));
        return Object.entries(byType).flatMap(([type, found = []]) => (mayMention(type) ? found : []));
      });
      return inSourceOrder(
        db,
        impls.filter((impl) => this.isListed(impl)),
        false,
      );
    });
  }

  /** An impl is left out if it is hidden, or if its header names something of its crate that has no page. */
  private isListed(impl: DefId): boolean {
    const { db } = this;
    const header = implHeader(db, impl);
    if (header.negative || !ownersOf(db, header).includes(this.owner)) return false;
    if (!isCallId(impl) && (isHidden(db, definitionOf(db, impl)) || this.isOnAliasPage(impl))) return false;
    const written = isCallId(impl) ? undefined : associatedItem(db, impl, this.name, this.member.kind === "type-alias");
    if (written && isHidden(db, definitionOf(db, written.id))) return false;
    const types = (header.trait?.args ?? []).map(withoutReferences);
    const named = [header.trait?.id, ...types.map((type) => (type.kind === "adt" ? type.id : undefined))];
    return named.every((id) => !id || id === this.owner || !sameCrate(id, impl) || itemPage(db, rootOf(id), id));
  }

  /** In its own crate, a trait impl that is written for a public alias is listed on the alias's page alone. */
  private isOnAliasPage(impl: DefId): boolean {
    const { db, root } = this;
    const definition = definitionOf(db, impl);
    const written = definition.kind === "impl" && sameCrate(impl, root) ? definition.selfType : undefined;
    const named = written && resolveTypePath(db, definition.parent, written);
    const isPublic = named?.kind === "type-alias" && definitionOf(db, named.id).visibility === "pub";
    return isPublic && itemPage(db, rootOf(named.id), named.id) !== undefined;
  }

  /** The member of a trait or an impl that is shown with the wanted anchor. */
  private namesake(container: DefId): Definition | undefined {
    const { db, member } = this;
    const found = associatedItem(db, container, this.name, member.kind === "type-alias");
    const definition = found && definitionOf(db, found.id);
    return definition?.kind === member.kind && !isHidden(db, definition) ? definition : undefined;
  }
}

function inSourceOrder(db: Db, impls: readonly DefId[], modulesFirst: boolean): DefId[] {
  if (impls.length < 2) return [...impls];
  const positionOf = (impl: DefId): number[] =>
    [...containersOf(db, impl), definitionOf(db, impl)].flatMap(({ id, kind, parent }) => {
      const index = kind === "block" ? 0 : contentsOf(db, parent).definitions.findIndex((other) => other.id === id);
      return [modulesFirst && kind === "module" ? 0 : 1, index];
    });
  const placed = impls.map((impl) => ({ impl, position: positionOf(impl) }));
  placed.sort(({ position: one }, { position: other }) => {
    const differing = one.findIndex((value, index) => value !== other[index]);
    return differing < 0 ? 0 : one[differing] - other[differing];
  });
  return placed.map(({ impl }) => impl);
}
