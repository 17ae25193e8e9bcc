// Where the members of impls are shown. Namesakes on one page are numbered in the order in which rustdoc renders them.
import { plainName } from "../expand/hygiene.ts";
import { type DefId, rootOf, sameCrate } from "../resolve/ids.ts";
import { crateOf, type Db } from "../resolve/inputs.ts";
import type { Definition } from "../resolve/items/definition.ts";
import { definitionOf } from "../resolve/items/units.ts";
import { implHeader } from "../types/signatures/impl-header.ts";
import { associatedItem } from "../types/signatures/members.ts";
import type { Page } from "./page.ts";
import { isDefinitionOwner, ownersOf, type PageOwner, sectionsNamed } from "./page-sections.ts";
import { isHidden } from "./visibility.ts";

export const anchorPrefixes: Partial<Record<Definition["kind"], string>> = {
  function: "method",
  const: "associatedconstant",
  "type-alias": "associatedtype",
};

/** The page of a type or a trait: in the given crate, or else in whichever suits the user best. */
type FindPage = (owner: DefId, crate?: DefId) => Page | undefined;

/** The member's section on a type's page; or, where it has none, the trait's declaration of it. */
export function implMemberPlace(
  db: Db,
  id: DefId,
  std: DefId | undefined,
  findPage: FindPage,
): Page | DefId | undefined {
  const member = definitionOf(db, id);
  const header = implHeader(db, member.parent);
  const name = plainName(member.name);
  const declaration = header.trait && associatedItem(db, header.trait.id, name, member.kind === "type-alias")?.id;
  if (declaration && isHidden(db, definitionOf(db, declaration))) return undefined;
  if (header.selfType.kind === "parameter") return declaration;
  const crate = crateOf(db, id);
  const home = rootOf(id);
  // Another crate's page shows an impl only if that crate depends on the impl's.
  function* pagesOf(owner: PageOwner): Generator<Page | undefined> {
    if (isDefinitionOwner(owner)) {
      if (!sameCrate(owner, home) && crate.origin !== "sysroot" && declaration) return;
      yield findPage(owner);
      yield findPage(owner, home);
    } else if (crate.origin === "sysroot") {
      const path = [`primitive.${owner}.html`];
      yield std && { crate: std, path };
      if (crate.name === "core") yield { crate: home, path };
    }
  }
  let unordered: Page | undefined;
  for (const owner of ownersOf(db, header)) {
    for (const page of pagesOf(owner)) {
      const sections = page?.crate && sectionsNamed(db, page, page.crate, owner, member);
      const index = sections ? sections.impls.indexOf(member.parent) : -1;
      if (!page || !sections || index < 0) continue;
      const found = { ...page, anchor: `${anchorPrefixes[member.kind]}.${name}${index > 0 ? `-${index}` : ""}` };
      if (sections.isOrdered) return found;
      unordered ??= found;
    }
  }
  return declaration ?? unordered;
}
