// In a method, offers `self.name` for a bare name. Traits are not searched, since this runs at every name in a body.
import { rootOf } from "../../resolve/ids.ts";
import { crateOf } from "../../resolve/inputs.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { isVisibleFrom, visibilityOf } from "../../resolve/names/visibility.ts";
import { escapeName } from "../../syntax/token-kind.ts";
import { inherent } from "../../types/impls/impl-index.ts";
import { traitImplsIn } from "../../types/impls/impl-search.ts";
import { keyOf } from "../../types/impls/type-key.ts";
import { associatedItemsOf } from "../../types/signatures/members.ts";
import { withoutReferences } from "../../types/type.ts";
import { ofItem, visibleFields } from "./associated.ts";
import type { Place } from "./place.ts";
import { declaredNamesAt } from "./scope-names.ts";
import { type Suggestion, Tier } from "./suggestion.ts";

/** The fields of `self`, the methods of its type in this crate, and those of the impl or trait around the cursor. */
export function throughSelf(place: Place): Suggestion[] {
  const { db, item, scope, token } = place;
  const receiver = declaredNamesAt(place, token, ["value"]).find(({ name }) => name === "self")?.type;
  if (item === undefined || receiver === undefined) return [];
  const type = withoutReferences(receiver);
  const impls = type.kind === "adt" ? traitImplsIn(db, `${rootOf(item)} ${inherent}`)[keyOf(type)] : undefined;
  const methods = [definitionOf(db, item).parent, ...(impls ?? [])]
    .flatMap((container) => associatedItemsOf(db, container).items)
    .filter(({ kind, id }) => kind === "method" && isVisibleFrom(visibilityOf(db, definitionOf(db, id)), scope));
  const { edition } = crateOf(db, item);
  return [
    ...visibleFields(db, { item, scope }, receiver, Tier.Related),
    ...methods.flatMap((method) => ofItem(place, method, Tier.Related)),
  ].map((member) => ({ ...member, name: `self.${escapeName(member.name, edition)}` }));
}
