// Whether a space stands between two tokens. The tree tells `a < b` from `Vec<T>`, and `a & b` from `&b`.
import { Kind } from "../../syntax/node-kind.ts";
import { isLiteral, isWord, Token, TokenFlag } from "../../syntax/token-kind.ts";
import type { Tree } from "../../syntax/tree.ts";
import { innermostNode } from "../symbols/occurrences.ts";

const kinds = (...list: Kind[]): ReadonlySet<Kind> => new Set(list);

const unparsed = kinds(Kind.TokenTree, Kind.Attribute, Kind.Error);
const angled = kinds(Kind.Generics, Kind.GenericArguments, Kind.Binder, Kind.QualifiedSelf, Kind.UseBound);
const macroCalls = kinds(Kind.MacroCall, Kind.MacroExpression, Kind.MacroType, Kind.MacroPattern, Kind.MacroRules);
const ranges = kinds(Kind.Range, Kind.RangePattern);

/** The nodes whose own punctuation clings to what follows it. */
const prefixed = kinds(
  Kind.Unary,
  Kind.Borrow,
  Kind.ReferenceType,
  Kind.PointerType,
  Kind.ReferencePattern,
  Kind.SelfParameter,
  Kind.TraitBound,
  Kind.StructBase,
  Kind.ImplementedTrait,
  Kind.Impl,
);

/** The nodes whose parenthesis or bracket clings to what precedes it. */
const applied = kinds(
  Kind.Arguments,
  Kind.Parameters,
  Kind.TupleFields,
  Kind.ParenthesizedArguments,
  Kind.TupleStructPattern,
  Kind.Visibility,
  Kind.Builtin,
  Kind.Index,
  Kind.TokenTree,
  Kind.Attribute,
);

const tightAfter = new Set([Token.OpenParen, Token.OpenBracket, Token.Dot, Token.Pound, Token.PathSeparator]);
const tightBefore = new Set([
  Token.CloseParen,
  Token.CloseBracket,
  Token.Comma,
  Token.Semicolon,
  Token.Dot,
  Token.Colon,
]);

/** `left` and `right` are neighbours, but for any invisible delimiters between them. */
export function hasSpace(tree: Tree, left: number, right: number): boolean {
  const { tokens } = tree;
  const [before, after] = [tokens.kind(left), tokens.kind(right)];
  const [leftNode, rightNode] = [innermostNode(tree, left), innermostNode(tree, right)];
  const [leftKind, rightKind] = [tree.kind(leftNode), tree.kind(rightNode)];
  if (isAtom(before) && isAtom(after)) return true;
  if (tightAfter.has(before) || tightBefore.has(after) || tokens.has(left, TokenFlag.Glued)) return false;
  if (before === Token.Comma || before === Token.Semicolon) return true;
  if (leftNode === rightNode && unparsed.has(leftKind)) return hasSpaceInGroup(tree, left, right);
  if (before === Token.OpenBrace) return after !== Token.CloseBrace && leftKind !== Kind.UseList;
  if (after === Token.CloseBrace) return rightKind !== Kind.UseList;
  if (!isAtom(before) && ![Token.Colon, Token.CloseParen, Token.CloseBracket].includes(before)) {
    if (prefixed.has(leftKind) || ranges.has(leftKind)) return after === Token.OpenBrace;
    if (before === Token.Less && angled.has(leftKind)) return false;
    if (before === Token.Pipe && leftKind === Kind.Parameters && tree.start(leftNode) === left) return false;
  }
  switch (after) {
    case Token.OpenParen:
    case Token.OpenBracket:
      return !applied.has(rightKind) || rightKind === Kind.Attribute;
    case Token.PathSeparator:
      return tree.start(rightNode) === right;
    case Token.Less:
      return !angled.has(rightKind) || rightKind === Kind.QualifiedSelf;
    case Token.Greater:
      return !angled.has(rightKind);
    case Token.Pipe:
      return rightKind !== Kind.Parameters || tree.start(rightNode) === right;
    case Token.Bang:
      return !macroCalls.has(rightKind);
    case Token.Question:
      return rightKind !== Kind.Try;
    default:
      return !ranges.has(rightKind) || tree.start(rightNode) === right;
  }
}

/** What is not parsed is spaced as it was written. A procedural macro writes a space before everything. */
function hasSpaceInGroup({ tokens }: Tree, left: number, right: number): boolean {
  const [before, after] = [tokens.kind(left), tokens.kind(right)];
  const clings = after === Token.OpenParen || after === Token.PathSeparator || after === Token.Bang;
  if (before === Token.Dollar || tokens.has(left, TokenFlag.Joint)) return false;
  if (clings && (before === Token.Identifier || before === Token.DollarCrate || before === Token.Bang)) return false;
  return right > left + 1 || tokens.has(right, TokenFlag.SpaceBefore);
}

const isAtom = (kind: Token): boolean => isWord(kind) || isLiteral(kind) || kind === Token.Lifetime;
