// Through which crates and modules a name reaches its item. `std::vec::Vec` is documented in `std`, though `alloc` defines it.
import { plainName } from "../../expand/hygiene.ts";
import { crateIdOf, type DefId, isRoot, rootOf, sameCrate } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { crateHeader, moduleAround } from "../../resolve/items/ancestry.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { walkImport } from "../../resolve/names/imports.ts";
import type { Route } from "../../rustdoc/pages.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { sysrootCrate } from "../../types/lang-items.ts";
import { importTrail } from "../symbols/import-trail.ts";
import type { Name } from "../symbols/names-at.ts";
import { namingsOf } from "../symbols/namings.ts";
import type { Occurrence } from "../symbols/occurrences.ts";
import { outsideTests } from "./symbol-page.ts";

/** The route to an item for a reader in the crate of `from`, who has written no path to it. */
export function defaultRoute(db: Db, from: DefId, id: DefId): Route {
  const crate = crateOf(db, from);
  const home = crateIdOf(id);
  const std = sysrootCrate(crate, "std");
  if (crateOf(db, id).origin === "sysroot")
    return { facades: std && !crateHeader(db, from).noStd ? [std] : [], neighbours: [], exports: [], std };
  const direct = crate.dependencies.flatMap((dependency) => dependency.crate ?? []);
  const isNamed = direct.includes(home) || crateOf(db, id).root === crate.root;
  const needsHome = (other: typeof home) => crateOf(db, other).dependencies.some((next) => next.crate === home);
  return { facades: [], neighbours: isNamed ? [] : direct.filter(needsHome).map(rootOf), exports: [], std };
}

export function routeOf(db: Db, name: Name, id: DefId): Route {
  const { unit, token } = name.occurrence;
  const written = unit.tree.tokens.text(token);
  const route = defaultRoute(db, unit.id, id);
  const trail = [...(name.import ? [name.import] : []), ...importTrail(db, name, written)];
  const exports = name.searched && !name.import ? [{ module: name.searched, name: written }] : [];
  const facades: DefId[] = [];
  for (const import_ of trail.map((step) => definitionOf(db, step))) {
    if (import_.kind !== "import") continue;
    const own = outsideTests(db, moduleAround(db, import_.id));
    if (own && import_.visibility === "pub" && isPublisher(db, own, id)) {
      facades.push(rootOf(own));
      exports.push({ module: own, name: plainName(import_.name) || written });
    }
    const { segments } = import_.path;
    const source = walkImport(db, import_, "type").steps[segments.length - 2];
    if (import_.form !== "glob" && source?.kind === "module")
      exports.push({ module: source.id, name: plainName(segments[segments.length - 1]) });
  }
  const named = cratesNamed(db, name.occurrence).filter((root) => !sameCrate(root, unit.id));
  const own = facades.filter((root) => crateOf(db, root).root === crateOf(db, unit.id).root);
  return { ...route, facades: [...new Set([...own, ...named, ...facades, ...route.facades])], exports };
}

/** A crate's page for what it re-exports is as good as the item's own, unless only the latter is surely on the web. */
function isPublisher(db: Db, module: DefId, id: DefId): boolean {
  const isPublished = (at: DefId) => ["registry", "sysroot"].includes(crateOf(db, at).origin);
  return isPublished(module) || !isPublished(id);
}

/** The crates at the start of the path that a segment is in, and of the imports behind that path's first name. */
function cratesNamed(db: Db, { unit, node }: Occurrence): DefId[] {
  const { tree } = unit;
  if (tree.kind(node) !== Kind.Segment && tree.kind(tree.parent(node)) !== Kind.UseTree) return [];
  let first: Node = tree.child(tree.parent(node), Kind.Segment);
  const isPart = (kind: Kind) => kind === Kind.Path || kind === Kind.UseTree || kind === Kind.UseList;
  for (let at = tree.parent(node); isPart(tree.kind(at)); at = tree.parent(at))
    if (tree.kind(at) === Kind.UseTree) first = tree.child(tree.child(at, Kind.Path), Kind.Segment) || first;
  if (!first) return [];
  const token = tree.start(first);
  const [naming] = namingsOf(db, { unit, token, node: first });
  const starts = (naming ? importTrail(db, naming, tree.tokens.text(token)) : []).flatMap((id) => {
    const import_ = definitionOf(db, id);
    return import_.kind === "import" ? walkImport(db, import_, "type").steps.slice(0, 1) : [];
  });
  return [naming?.binding, ...starts].flatMap((step) => (step?.kind === "module" && isRoot(step.id) ? [step.id] : []));
}
