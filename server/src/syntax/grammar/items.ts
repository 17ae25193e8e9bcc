// Items other than functions.
import { Kind } from "../node-kind.ts";
import { Depth, type Parser } from "../parser.ts";
import { isOpen, isPathSegment, Token } from "../token-kind.ts";
import { macroInput } from "./atoms.ts";
import { innerAttributes, misplacedInnerAttributes, outerAttributes } from "./attributes.ts";
import { enumContents, structContents } from "./data-types.ts";
import { expression } from "./expressions.ts";
import { abi, atFunction, functionContents } from "./functions.ts";
import { atGenerics, bounds, generics, whereClause } from "./generics.ts";
import { atPath, name, PathStyle, path } from "./paths.ts";
import { semicolon } from "./statements.ts";
import { atType, type } from "./types.ts";

export function items(parser: Parser): void {
  let recovering = false;
  while (!parser.atEnd()) {
    if (item(parser)) {
      recovering = false;
      continue;
    }
    if (parser.atEnd() && parser.peek(-1) === Token.OuterDoc)
      parser.error(
        "expected item after doc comment",
        parser.position - 1,
        parser.position,
        "this doc comment doesn't document anything",
      );
    else if (!recovering) parser.expected("item");
    recovering = true;
    if (!parser.atEnd()) parser.leaf(Kind.Error);
  }
}

export function item(parser: Parser): boolean {
  misplacedInnerAttributes(parser);
  const start = parser.position;
  outerAttributes(parser);
  const kind = itemAfterAttributes(parser, false);
  if (parser.position > start) parser.finish(kind ?? Kind.Error, start);
  return kind !== undefined;
}

/** Returns the kind of the item at the cursor, for the caller to finish. Without one, only a visibility is taken. */
export function itemAfterAttributes(parser: Parser, inBlock: boolean): Kind | undefined {
  if (parser.atFragment("item")) {
    let kind: Kind | undefined;
    parser.group(() => {
      outerAttributes(parser);
      kind = itemAfterAttributes(parser, false);
    });
    return kind ?? Kind.Error;
  }
  const start = parser.position;
  visibility(parser);
  parser.itemNesting++;
  const kind = itemContents(parser, start, inBlock);
  parser.itemNesting--;
  return kind;
}

export function visibility(parser: Parser): void {
  const start = parser.position;
  if (publicKeyword(parser)) parser.finish(Kind.Visibility, start);
}

function publicKeyword(parser: Parser): boolean {
  if (parser.atFragment("vis")) {
    let written = false;
    parser.group(() => {
      written = publicKeyword(parser);
    });
    return written;
  }
  if (!parser.eat(Token.Pub)) return false;
  // In a tuple struct, `pub (A, B)` and `pub (crate::A)` are a visibility and a type.
  const scope = parser.peek(1);
  const keyword = scope === Token.Crate || scope === Token.SelfValue || scope === Token.Super;
  if (parser.at(Token.OpenParen) && (scope === Token.In || (keyword && parser.peek(2) === Token.CloseParen))) {
    parser.group((inner) => {
      inner.eat(Token.In);
      path(inner, PathStyle.Module);
    });
  }
  return true;
}

function itemContents(parser: Parser, start: number, inBlock: boolean): Kind | undefined {
  const next = parser.peek(1);
  const specializes = parser.atWord("default") && next > Token.As;
  if (specializes || (parser.at(Token.Final) && next > Token.As)) parser.bump();
  if (atFunction(parser)) return functionContents(parser);
  skipQualifiers(parser);
  switch (parser.kind) {
    case Token.Use:
      parser.bump();
      useTree(parser);
      semicolon(parser);
      return Kind.Use;
    case Token.Mod:
      parser.bump();
      name(parser);
      if (!parser.eat(Token.Semicolon)) itemList(parser, "one of `;` or `{`");
      return Kind.Module;
    case Token.Struct:
      return structContents(parser, Kind.Struct);
    case Token.Enum:
      return enumContents(parser);
    case Token.Trait:
      return trait(parser, start);
    case Token.Impl:
      return impl(parser);
    case Token.Type:
      return typeAlias(parser);
    case Token.Extern:
      return external(parser);
    case Token.Const:
    case Token.Static:
      return constant(parser);
    case Token.Macro:
      parser.bump();
      name(parser);
      if (parser.at(Token.OpenParen)) parser.leaf(Kind.TokenTree);
      if (parser.at(Token.OpenBrace)) parser.leaf(Kind.TokenTree);
      else parser.expected("`{`");
      parser.gate("decl_macro", start);
      return Kind.MacroDefinition;
    default:
      if (parser.atWord("union") && next === Token.Identifier) return structContents(parser, Kind.Union);
      if (parser.atWord("macro_rules") && next === Token.Bang && !isOpen(parser.peek(2))) return macroRules(parser);
      return !inBlock && atPath(parser) && !parser.at(Token.Less) ? macroCall(parser) : undefined;
  }
}

/** The `const`, `unsafe`, `safe`, `auto` and `impl(scope)` before a keyword that starts an item. */
function skipQualifiers(parser: Parser): void {
  const { tokens } = parser;
  let at = parser.position;
  for (;;) {
    const kind = tokens.kind(at);
    const word = kind === Token.Identifier && (tokens.text(at) === "auto" || tokens.text(at) === "safe");
    if (word || kind === Token.Const || kind === Token.Unsafe) at++;
    else if (kind === Token.Impl && tokens.kind(at + 1) === Token.OpenParen) {
      const after = tokens.kind(tokens.afterTree(at + 1));
      if (after !== Token.Trait && after !== Token.Unsafe && after !== Token.Const) break;
      at = tokens.afterTree(at + 1);
    } else break;
  }
  const kind = tokens.kind(at);
  const qualifies = kind === Token.Trait || kind === Token.Impl || kind === Token.Extern || kind === Token.Static;
  if (at === parser.position || !(qualifies || kind === Token.Mod)) return;
  if (parser.at(Token.Const)) parser.gate("const_trait_impl", parser.position, parser.position + 1);
  parser.position = at;
}

function itemList(parser: Parser, expected = "`{`"): void {
  const start = parser.position;
  if (parser.at(Token.OpenBrace)) {
    parser.group((inner) => {
      innerAttributes(inner);
      items(inner);
    });
    parser.finish(Kind.ItemList, start);
  } else if (parser.depth !== Depth.OneItem || !parser.at(Token.End)) parser.expected(expected);
}

function useTree(parser: Parser): void {
  const start = parser.position;
  const atTail = (ahead: number) => parser.peek(ahead) === Token.Star || parser.peek(ahead) === Token.OpenBrace;
  const bare = atTail(0) || (parser.at(Token.PathSeparator) && atTail(1));
  if (!bare) path(parser, PathStyle.Module);
  if (parser.eat(Token.PathSeparator) || bare) {
    const list = parser.position;
    if (parser.at(Token.OpenBrace)) {
      parser.group((inner) => inner.list(useTree, () => inner.expectedOneOf(["`,`", "`::`", "`as`", "`}`"])));
      parser.finish(Kind.UseList, list);
    } else parser.expect(Token.Star, "*");
  } else rename(parser);
  if (parser.position > start) parser.finish(Kind.UseTree, start);
}

function rename(parser: Parser): void {
  if (parser.eat(Token.As)) nameOrUnderscore(parser);
}

function nameOrUnderscore(parser: Parser): void {
  if (parser.at(Token.Underscore)) parser.leaf(Kind.Name);
  else name(parser);
}

function external(parser: Parser): Kind {
  if (parser.peek(1) !== Token.Crate) {
    abi(parser);
    itemList(parser);
    return Kind.ExternBlock;
  }
  parser.bump(2);
  if (parser.at(Token.SelfValue)) parser.leaf(Kind.Name);
  else name(parser);
  rename(parser);
  semicolon(parser);
  return Kind.ExternCrate;
}

function constant(parser: Parser): Kind | undefined {
  const kind = parser.at(Token.Const) ? Kind.Const : Kind.Static;
  const next = parser.peek(1);
  // These start a block or a closure.
  if (next === Token.OpenBrace || next === Token.OpenInvisible || next === Token.Pipe || next === Token.Move) {
    return undefined;
  }
  parser.bump();
  parser.eat(Token.Mut);
  nameOrUnderscore(parser);
  const parameters = parser.position;
  generics(parser);
  if (parser.position > parameters) parser.gate("generic_const_items", parameters);
  if (parser.at(Token.Equals)) parser.missing(`missing type for \`${kind === Kind.Const ? "const" : "static"}\` item`);
  else if (parser.expect(Token.Colon, ":")) type(parser);
  if (parser.eat(Token.Equals)) expression(parser);
  whereClause(parser);
  semicolon(parser);
  return kind;
}

function typeAlias(parser: Parser): Kind | undefined {
  parser.bump();
  if (parser.at(Token.Const)) return constant(parser) ?? Kind.Error;
  name(parser);
  generics(parser);
  if (parser.eat(Token.Colon)) bounds(parser);
  whereClause(parser);
  if (parser.eat(Token.Equals)) type(parser);
  whereClause(parser);
  semicolon(parser);
  return Kind.TypeAlias;
}

function trait(parser: Parser, start: number): Kind {
  const automatic = parser.position > start && parser.atWord("auto", -1);
  parser.bump();
  name(parser);
  generics(parser);
  const alias = parser.eat(Token.Equals);
  if (alias || parser.eat(Token.Colon)) bounds(parser);
  whereClause(parser);
  if (alias) semicolon(parser);
  else itemList(parser);
  // A trait that is parsed without its members has had its gate with them.
  if (alias || (automatic && parser.peek(-1) === Token.CloseBrace))
    parser.gate(alias ? "trait_alias" : "auto_traits", start);
  return Kind.Trait;
}

function impl(parser: Parser): Kind {
  parser.bump();
  if (atGenerics(parser)) generics(parser);
  if (parser.eat(Token.Const)) parser.gate("const_trait_impl", parser.position - 1);
  const start = parser.position;
  if (implementsTrait(parser)) {
    if (parser.eat(Token.Bang)) {
      path(parser, PathStyle.Type);
      parser.gate("negative_impls", start);
    } else path(parser, PathStyle.Type);
    parser.finish(Kind.ImplementedTrait, start);
    parser.expect(Token.For, "for");
  }
  type(parser);
  whereClause(parser);
  itemList(parser);
  return Kind.Impl;
}

/** Whether a `for` follows the first type of an impl. */
function implementsTrait(parser: Parser): boolean {
  const { tokens } = parser;
  if (!atType(parser) || parser.at(Token.For) || parser.at(Token.Dyn)) return false;
  let angles = 0;
  for (let at = parser.position; ; at = isOpen(tokens.kind(at)) ? tokens.mate(at) + 1 : at + 1) {
    const kind = tokens.kind(at);
    if (kind === Token.Less) angles++;
    else if (kind === Token.Greater) angles--;
    else if (kind === Token.End || kind === Token.CloseBrace || kind === Token.Where) return false;
    else if (angles > 0) continue;
    else if (kind === Token.OpenBrace || kind === Token.Semicolon) return false;
    else if (kind === Token.For) {
      const previous = tokens.kind(at - 1);
      const afterDyn = previous === Token.Identifier && tokens.text(at - 1) === "dyn";
      const endsPath =
        isPathSegment(previous) ||
        previous === Token.Greater ||
        (previous >= Token.CloseParen && previous <= Token.CloseInvisible);
      return endsPath && !afterDyn;
    }
  }
}

function macroRules(parser: Parser): Kind {
  parser.bump(2);
  name(parser);
  if (!isOpen(parser.kind)) parser.expected("one of `(`, `[`, or `{`");
  else {
    parser.leaf(Kind.TokenTree);
    if (parser.peek(-1) !== Token.CloseBrace) semicolon(parser);
  }
  return Kind.MacroRules;
}

function macroCall(parser: Parser): Kind {
  path(parser, PathStyle.Module);
  if (!macroInput(parser)) {
    parser.expected("one of `!` or `::`");
    return Kind.Error;
  }
  // A call that ends a macro's output, or a single item, may lack its semicolon.
  if (parser.peek(-1) !== Token.CloseBrace && !parser.at(Token.End)) semicolon(parser);
  return Kind.MacroCall;
}
