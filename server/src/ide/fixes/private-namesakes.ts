// For a missing name that the crate does define, out of reach: makes it visible and imports it.
import { plainName } from "../../expand/hygiene.ts";
import type { Fix } from "../../model/diagnostic.ts";
import { type DefId, isRoot } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { namesFromRoot } from "../../resolve/items/ancestry.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { globSource } from "../../resolve/names/imports.ts";
import { scopeChain } from "../../resolve/names/lexical.ts";
import { allMembers } from "../../resolve/names/module-members.ts";
import { isVisibleFrom, visibilityOf } from "../../resolve/names/visibility.ts";
import { Importer } from "../imports/importer.ts";
import { crateContainers } from "../imports/precedents.ts";
import { offerLimit } from "./candidates.ts";
import type { FaultyPath } from "./faulty-path.ts";
import { fitOf } from "./fit.ts";
import { itemDeclaration, visibilityEdits } from "./make-public.ts";

export function privateNamesakeFixes(db: Db, use: FaultyPath): Fix[] {
  const { scope } = use;
  const name = plainName(use.path.segments[0]);
  const importer = new Importer(db, scope);
  const globs = scopeChain(db, scope, "").flatMap((link) => contentsOf(db, link.scope).globs);
  const holders = crateContainers(db, scope).filter((id) => contentsOf(db, id).named.has(name));
  return holders.slice(0, offerLimit).flatMap((parent): Fix[] => {
    const member = allMembers(db, parent).find(
      (found) =>
        found.name === name && definitionOf(db, found.id).parent === parent && fitOf(db, use, 0, found) !== "wrong",
    );
    const chain = member && modulesDownTo(db, member.id);
    const hidden = chain?.filter((id) => !isVisibleFrom(visibilityOf(db, definitionOf(db, id)), scope)) ?? [];
    if (member === undefined || hidden.length === 0) return [];
    const declarations = hidden.map((id) => itemDeclaration(db, id));
    const widened = visibilityEdits(db, declarations, "pub");
    const planned = importer.plan({
      member,
      parent,
      path: ["crate", ...namesFromRoot(db, member.id)],
      deprecated: false,
    });
    const isGlobbed = globs.some((glob) => globSource(db, glob)?.id === parent);
    const imported = isGlobbed ? [] : importer.edits([planned]);
    const title = `Make \`${importer.spell(planned)}\` public${isGlobbed ? "" : " and import it"}`;
    return widened && imported ? [{ title, edits: [...imported, ...widened] }] : [];
  });
}

/** The definition and the modules around it, without the root. Nothing if it is in a block, a trait or an impl. */
function modulesDownTo(db: Db, id: DefId): DefId[] | undefined {
  const chain = [id];
  for (let at = definitionOf(db, id).parent; !isRoot(at); at = definitionOf(db, at).parent) {
    if (definitionOf(db, at).kind !== "module") return undefined;
    chain.push(at);
  }
  return chain;
}
