// The keywords that may stand at the cursor.
import { crateOf } from "../../resolve/inputs.ts";
import { isItem, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import type { Place } from "./place.ts";
import { keywords, type Suggestion, Tier } from "./suggestion.ts";

const ofItems = "async const enum extern fn impl mod static struct trait type union unsafe use";
const ofMembers = "async const fn type unsafe";

function inEdition({ db, scope }: Place, words: string): Suggestion[] {
  return keywords(words).filter(({ name }) => name !== "async" || crateOf(db, scope).edition > 2015);
}

/** `holder` is the item whose braces have the cursor, or none for a file. */
export function itemKeywords(place: Place, holder: Node): Suggestion[] {
  const { tree, token } = place;
  const kind = tree.kind(holder);
  const inTrait = kind === Kind.Trait || tree.child(holder, Kind.ImplementedTrait) > 0;
  const previous = tree.tokens.kind(token - 1);
  const isPublic = previous === Token.Pub || previous === Token.CloseParen;
  const usual = inTrait || kind === Kind.Impl ? ofMembers : ofItems;
  const words = kind === Kind.ExternBlock ? "fn safe static unsafe" : usual;
  const macros = words === ofItems && !isPublic ? " macro_rules" : "";
  return inEdition(place, `${words}${inTrait || isPublic ? "" : " pub"}${macros}`);
}

export function expressionKeywords(place: Place, expression: Node): Suggestion[] {
  const { tree, token } = place;
  const { tokens } = tree;
  const parent = tree.parent(expression);
  const stops = (kind: Kind) => (kind >= Kind.Loop && kind <= Kind.For) || kind === Kind.Closure || isItem(kind);
  const inLoop = tree.kind(tree.enclosing(expression, stops)) >= Kind.Loop;
  const isStatement = tree.kind(parent) === Kind.ExpressionStatement;
  const isCondition = [Kind.If, Kind.While, Kind.Guard].includes(tree.kind(parent));
  const before = tree.enclosing(tree.nodeAt(token - 1), (kind) => kind === Kind.If || kind === Kind.Let);
  const takesElse =
    isStatement && before > 0 && tree.end(before) === token && tokens.kind(token - 1) !== Token.Semicolon;
  const words = [
    "async false for if loop match move return true unsafe while",
    ...(inLoop ? ["break continue"] : []),
    ...(isStatement || isCondition ? ["let"] : []),
    ...(isStatement ? [ofItems] : []),
    ...(tree.kind(parent) === Kind.Borrow && tokens.kind(token - 1) === Token.Ampersand ? ["mut"] : []),
    ...(isStatement && !startsStatement.has(tokens.kind(token - 1)) ? ["as"] : []),
  ];
  return [...(takesElse ? keywords("else", Tier.Own) : []), ...inEdition(place, words.join(" "))];
}

const startsStatement: ReadonlySet<Token> = new Set([Token.OpenBrace, Token.CloseBrace, Token.Semicolon]);

export function typeKeywords({ tree, token }: Place): Suggestion[] {
  const previous = tree.tokens.kind(token - 1);
  if (previous === Token.Star) return keywords("dyn fn impl const mut");
  return keywords(previous === Token.Ampersand || previous === Token.Lifetime ? "dyn fn impl mut" : "dyn fn impl");
}

/** In the parentheses of `pub(...)`. Those of a tuple struct's field may be its type. */
export function visibilityKeywords({ tree, token, node }: Place): Suggestion[] {
  const follows = tree.tokens.kind(token - 1) === Token.OpenParen && tree.tokens.kind(token - 2) === Token.Pub;
  return follows && !tree.enclosing(node, (kind) => kind === Kind.TupleFields) ? keywords("crate super self in") : [];
}

const keywordsAfter: Readonly<Partial<Record<Token, string>>> = {
  [Token.Else]: "if",
  [Token.Async]: "fn move unsafe",
  [Token.Unsafe]: "fn impl trait extern",
  [Token.Extern]: "crate fn",
};

/** For a word that the parser had no use for: the keyword that would make sense after what precedes it. */
export function connectingKeywords({ tree, token }: Place): Suggestion[] {
  const { tokens } = tree;
  const last = tokens.kind(token - 1);
  const following = keywordsAfter[last];
  if (following) return keywords(following);
  for (let node = tree.nodeAt(token - 1); node && tree.end(node) === token; node = tree.parent(node)) {
    const kind = tree.kind(node);
    if (last === Token.Semicolon || last === Token.CloseBrace) break;
    if (kind === Kind.Impl) return keywords(tree.child(node, Kind.ImplementedTrait) ? "where" : "for where");
    if (kind === Kind.Use) return keywords("as");
    if ([Kind.Function, Kind.Struct, Kind.Enum, Kind.Trait].includes(kind)) return keywords("where");
  }
  const loop = tree.enclosing(tree.nodeAt(token - 1), (kind) => kind === Kind.For);
  const lacksIn = loop > 0 && !tree.hasToken(loop, Token.In);
  return lacksIn ? keywords("in") : [];
}
