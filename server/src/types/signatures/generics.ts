// The type and const parameters of an item, read from its syntax alone.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { definitionOf, unitSyntax } from "../../resolve/items/units.ts";
import { isExpression, isType, Kind } from "../../syntax/node-kind.ts";
import { spellTokens } from "../../syntax/print.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { noTypes, type Type } from "../type.ts";

export interface GenericParameter {
  readonly name: string;
  /** `anonymous` is an `impl Trait` among a function's parameters. */
  readonly kind: "self" | "type" | "const" | "anonymous";
  /** The item that declares it, and the token there of its name or its `impl`. */
  readonly owner: DefId;
  readonly token: number;
  readonly hasDefault?: true;
  readonly maybeUnsized?: true;
}

export interface Generics {
  /** Those of the enclosing trait or impl first. A trait's first is `Self`. */
  readonly parameters: readonly GenericParameter[];
  readonly inherited: number;
  readonly parent?: DefId;
  /** The names of the item's own lifetime parameters. */
  readonly lifetimes: readonly string[];
}

/** For any item, and for a variant, which has its enum's. */
export const genericsOf = defineQuery<Host, DefId, Generics>({
  name: "generics",
  result: "data",
  compute(db, id): Generics {
    const definition = definitionOf(db, id);
    if (definition.kind === "variant") return genericsOf(db, definition.parent);
    const around = definitionOf(db, definition.parent);
    const parent = around.kind === "impl" || around.kind === "trait" ? around.id : undefined;
    const parameters = parent ? [...genericsOf(db, parent).parameters] : [];
    const inherited = parameters.length;
    if (definition.kind === "trait" || definition.kind === "trait-alias")
      parameters.push({ name: "Self", kind: "self", owner: id, token: -1, maybeUnsized: true });
    const { tree, inactive } = unitSyntax(db, id);
    const item = tree.first(tree.root);
    const lifetimes: string[] = [];
    for (const node of tree.children(tree.child(item, Kind.Generics))) {
      const name = tree.child(node, Kind.Name);
      if (!name || inactive.has(node)) continue;
      if (tree.kind(node) === Kind.LifetimeParameter) lifetimes.push(tree.text(name));
      else parameters.push(declared(tree, item, node, id));
    }
    for (const node of implTypesIn(tree, tree.child(item, Kind.Parameters))) {
      const name = spellTokens(tree.tokens, tree.range(node));
      parameters.push({ name, kind: "anonymous", owner: id, token: tree.start(node), maybeUnsized: true });
    }
    return { parameters, inherited, parent, lifetimes };
  },
});

function declared(tree: Tree, item: Node, node: Node, owner: DefId): GenericParameter {
  const name = tree.name(node);
  const isConst = tree.kind(node) === Kind.ConstParameter;
  const clauses = whereClauses(tree, item).filter((clause) => tree.text(tree.find(clause, isType)) === name);
  const relaxed = [node, ...clauses].some((holder) =>
    tree.children(tree.child(holder, Kind.Bounds)).some((bound) => relaxesSized(tree, bound)),
  );
  return {
    name,
    kind: isConst ? "const" : "type",
    owner,
    token: tree.start(tree.child(node, Kind.Name)),
    hasDefault: tree.find(node, isConst ? isExpression : isType) ? true : undefined,
    maybeUnsized: relaxed || undefined,
  };
}

/** `?Sized`, or one of the weaker traits that the standard library writes in its place. */
function relaxesSized(tree: Tree, bound: Node): boolean {
  const name = tree.text(tree.last(tree.child(bound, Kind.Path)));
  return tree.hasToken(bound, Token.Question) || name === "PointeeSized" || name === "MetaSized";
}

export const whereClauses = (tree: Tree, item: Node): Node[] =>
  tree.children(item, Kind.Where).flatMap((clause) => tree.children(clause, Kind.WherePredicate));

export function implTypesIn(tree: Tree, node: Node): Node[] {
  const inner = tree.children(node).flatMap((child) => implTypesIn(tree, child));
  return tree.kind(node) === Kind.ImplType ? [node, ...inner] : inner;
}

export const parameterType = ({ owner, name }: GenericParameter, index: number): Type => ({
  kind: "parameter",
  id: owner,
  index,
  name,
  args: noTypes,
});

/** An item's parameters as its own arguments. */
export const identityArguments = (db: Db, id: DefId): Type[] => genericsOf(db, id).parameters.map(parameterType);
