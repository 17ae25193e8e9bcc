// The tokens of a declaration that tell a caller nothing, and that rustdoc does not show either: a parameter's `mut`,
// and the unstable syntax by which a trait can be used in constants.
import { isType, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { TokenRange } from "../../syntax/tokens.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { innermostNode } from "../symbols/occurrences.ts";

export function omittedTokens(tree: Tree, range: TokenRange): Set<number> {
  const omitted = new Set<number>();
  for (let token = range.start; token < range.end; token++) {
    const node = innermostNode(tree, token);
    if (isModifier(tree, node, token)) omitted.add(token);
    if (tree.start(node) !== token || !isVacuous(tree, node)) continue;
    const { start, end } = withSeparator(tree, widestVacuous(tree, node));
    for (let at = start; at < end; at++) omitted.add(at);
  }
  return omitted;
}

const constModifiers: readonly Token[] = [Token.OpenBracket, Token.Const, Token.CloseBracket, Token.Tilde];

function isModifier(tree: Tree, node: Node, token: number): boolean {
  const kind = tree.tokens.kind(token);
  switch (tree.kind(node)) {
    case Kind.TraitBound:
      return constModifiers.includes(kind);
    case Kind.Trait:
    case Kind.Impl:
    case Kind.ImplementedTrait:
      return kind === Token.Const;
    case Kind.SelfParameter:
      return kind === Token.Mut && !tree.hasToken(node, Token.Ampersand);
    case Kind.Binding:
      return kind === Token.Mut && tree.start(node) === token && tree.kind(tree.parent(node)) === Kind.Parameter;
    default:
      return false;
  }
}

/** `[const] Destruct` holds for every type outside constants, and so does a list or a clause of nothing else. */
function isVacuous(tree: Tree, node: Node): boolean {
  switch (tree.kind(node)) {
    case Kind.TraitBound: {
      const bounds = tree.parent(node);
      const isWholeType = isType(tree.kind(tree.parent(bounds))) && tree.first(bounds) === tree.last(bounds);
      return !isWholeType && tree.hasToken(node, Token.Const) && tree.text(tree.last(tree.last(node))) === "Destruct";
    }
    case Kind.WherePredicate:
      return isVacuous(tree, tree.child(node, Kind.Bounds));
    case Kind.Bounds:
    case Kind.Where:
      return tree.children(node).length > 0 && tree.children(node).every((child) => isVacuous(tree, child));
    default:
      return false;
  }
}

function widestVacuous(tree: Tree, node: Node): Node {
  return isVacuous(tree, tree.parent(node)) ? widestVacuous(tree, tree.parent(node)) : node;
}

/** With the `:`, `+` or `,` before it; or with the one after it, where nothing that is shown precedes it in its list. */
function withSeparator(tree: Tree, node: Node): TokenRange {
  const { start, end } = tree.range(node);
  if (tree.kind(node) === Kind.Where) return { start, end };
  const earlier = tree.children(tree.parent(node)).filter((sibling) => sibling < node);
  const leads = tree.kind(node) !== Kind.Bounds && earlier.every((sibling) => isVacuous(tree, sibling));
  return leads ? { start, end: end + 1 } : { start: start - 1, end };
}
