// Where a path stands: in which scope, and what it may name there.
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import type { MacroKind } from "../../resolve/items/definition.ts";
import { definitionOf, type Unit } from "../../resolve/items/units.ts";
import { type PathSource, pathSources } from "../../resolve/late/path-sources.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";

export type Expectation = Pick<PathSource, "namespace" | "accepts">;

/** The innermost module or block around a node. */
export function scopeAt(db: Db, { id, tree, ids }: Unit, node: Node): DefId {
  for (let at = node; at; at = tree.parent(at)) {
    const kind = tree.kind(at);
    const owner = kind === Kind.Block ? ids.get(at) : kind === Kind.ItemList ? ids.get(tree.parent(at)) : undefined;
    if (owner !== undefined && ["block", "module"].includes(definitionOf(db, owner).kind)) return owner;
  }
  return scopeAround(db, id);
}

export const macroExpectation = (kind: MacroKind): Expectation => ({ namespace: "macro", accepts: new Set([kind]) });

/** Nothing for the path of an import or a visibility, and for one that fits nowhere. */
export function expectationOf(tree: Tree, path: Node): Expectation | undefined {
  const parent = tree.parent(path);
  switch (tree.kind(parent)) {
    case Kind.PathExpression:
      return pathSources.value;
    case Kind.PathType:
      return pathSources.type;
    case Kind.TraitBound:
      return pathSources.bound;
    case Kind.ImplementedTrait:
    case Kind.QualifiedSelf:
      return pathSources.trait;
    case Kind.StructExpression:
    case Kind.StructPattern:
      return pathSources.struct;
    case Kind.PathPattern:
      return pathSources.pattern;
    case Kind.TupleStructPattern:
      return pathSources.tuplePattern;
    case Kind.MacroCall:
    case Kind.MacroExpression:
    case Kind.MacroType:
    case Kind.MacroPattern:
      return macroExpectation("macro");
    default:
      return undefined;
  }
}
