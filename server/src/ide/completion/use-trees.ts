// Completes a segment of a `use` tree.
import { useLeaves } from "../../resolve/items/simple-paths.ts";
import { importDefinition, walkImport } from "../../resolve/names/imports.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { AutoImports } from "./auto-import.ts";
import { afterOwner, afterRoot } from "./paths.ts";
import type { Place } from "./place.ts";
import { itemsInScope } from "./scope-names.ts";
import { keywords, type Suggestion, Tier } from "./suggestion.ts";

export function inUseTree(place: Place, imports: AutoImports): Suggestion[] {
  const { db, tree, unit, node, token } = place;
  const leaves = useLeaves(
    tree,
    tree.enclosing(node, (kind) => kind === Kind.Use),
  );
  const leaf = leaves.find(({ segments }) => segments.includes(token));
  const id = leaf && unit.ids.get(leaf.node);
  if (leaf === undefined || id === undefined) return [];
  const index = leaf.segments.indexOf(token);
  const prefix = { ...leaf.path, segments: leaf.path.segments.slice(0, index) };
  const goesOn = tree.tokens.kind(token + 1) === Token.PathSeparator;
  const holdsNames = ({ kind }: Suggestion) => kind === "module" || kind === "enum" || kind === "keyword";
  if (index === 0) {
    const roots = prefix.global ? [] : keywords("crate self super");
    if (prefix.global || prefix.legacy) return [...afterRoot(place, prefix), ...roots];
    const inScope = itemsInScope(place).filter((found) => holdsNames(found) || (!goesOn && found.tier < Tier.Prelude));
    return [...inScope, ...roots, ...wholePaths(imports, goesOn)];
  }
  const owner = walkImport(db, { ...importDefinition(db, id), path: prefix }, "type").target;
  if (owner === undefined || owner.kind === "trait") return [];
  const own = tree.parent(tree.parent(node));
  const list = tree.start(own) === token && tree.kind(tree.parent(own)) === Kind.UseList ? tree.parent(own) : undefined;
  const siblings = list ? tree.children(list).filter((other) => tree.end(other) === tree.start(other) + 1) : [];
  const listed = new Set(goesOn ? [] : siblings.filter((other) => other !== own).map((other) => tree.text(other)));
  const members = afterOwner(place, prefix, owner).filter((found) => !goesOn || holdsNames(found));
  const all = [...members, ...(list && !goesOn ? keywords("self") : [])];
  // A module that is listed may still lead on to its members.
  return all.filter((found) => !listed.has(found.name) || found.kind === "module" || found.kind === "enum");
}

/** `use HashM` becomes the whole path. */
function wholePaths(imports: AutoImports, goesOn: boolean): Suggestion[] {
  return imports
    .items(({ kind }) => !goesOn || kind === "module" || kind === "enum")
    .flatMap(({ import: planned, ...found }) =>
      planned && !planned.externCrate ? [{ ...found, text: imports.importer.spell(planned) }] : [],
    );
}
