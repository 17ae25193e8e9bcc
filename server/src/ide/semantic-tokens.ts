// What kind of thing each name of a file stands for, for colouring.
import type { FileRange } from "../model/diagnostic.ts";
import { unitOfFile } from "../resolve/file-units.ts";
import { crateOf, type Db } from "../resolve/inputs.ts";
import { definitionOf, type Unit, unitSyntax } from "../resolve/items/units.ts";
import type { LexedText } from "../syntax/lexer.ts";
import { Kind } from "../syntax/node-kind.ts";
import { isLiteral, isWord, Token } from "../syntax/token-kind.ts";
import { fileSyntax } from "./file-syntax.ts";
import { commentsOf } from "./outline/comments.ts";
import { type ItemKind, itemKindOf } from "./outline/item-kind.ts";
import { patternOwner, symbolSyntax } from "./symbols/declaration.ts";
import { type Name, namesOfToken } from "./symbols/names-at.ts";
import { type RustSymbol, symbolKey } from "./symbols/symbol.ts";

// biome-ignore format: a table
export const tokenTypes = [
  "namespace", "type", "struct", "enum", "interface", "typeParameter", "parameter", "variable", "property",
  "enumMember", "function", "method", "macro", "decorator", "keyword", "comment", "string", "number",
] as const;

// biome-ignore format: a table
export const tokenModifiers = [
  "declaration", "readonly", "static", "deprecated", "async", "documentation", "defaultLibrary", "mutable",
] as const;

interface Style {
  readonly type: (typeof tokenTypes)[number];
  readonly modifiers: readonly (typeof tokenModifiers)[number][];
}

export interface SemanticToken extends Style {
  readonly start: number;
  readonly end: number;
}

/** In order and without overlaps. `lexical` adds the keywords, literals and comments, which may span lines. */
export function semanticTokens(db: Db, { file, start, end }: FileRange, lexical: boolean): SemanticToken[] {
  const id = unitOfFile(db, file);
  const unit = id && unitSyntax(db, id);
  const { lexed } = fileSyntax(db, file);
  const styles = new Map<string, Style | undefined>();
  const styled = ({ symbol, declares, range }: Name): SemanticToken[] => {
    const key = symbolKey(symbol);
    if (!styles.has(key)) styles.set(key, styleOf(db, symbol));
    const style = styles.get(key);
    if (style === undefined) return [];
    const modifiers = declares ? (["declaration", ...style.modifiers] as const) : style.modifiers;
    return [{ start: range.start, end: range.end, type: style.type, modifiers }];
  };
  const found: SemanticToken[] = [];
  for (let token = 0; token < lexed.tokens.count && lexed.starts[token] < end; token++) {
    if (lexed.ends[token] <= start) continue;
    db.checkCancelled();
    const names = unit ? namesToColour(db, unit, token).flatMap(styled) : [];
    found.push(...(lexical ? withLexical(lexed, token, names) : names));
  }
  for (const comment of lexical ? commentsOf(lexed) : []) {
    if (comment.end > start && comment.start < end)
      found.push({
        start: comment.start,
        end: comment.end,
        type: "comment",
        modifiers: comment.isDoc ? ["documentation"] : [],
      });
  }
  return found.sort((one, other) => one.start - other.start);
}

/** The first meaning of each name in a token. The name after `as` looks like what it stands for. */
function namesToColour(db: Db, unit: Unit, token: number): Name[] {
  const { tokens } = unit.tree;
  const kind = tokens.kind(token);
  if (kind > Token.Identifier || (kind === Token.String && !tokens.text(token).includes("{"))) return [];
  const all = namesOfToken(db, unit, token);
  const declares = all[0]?.symbol.kind === "rename" || undefined;
  const names = all.filter(({ symbol }) => symbol.kind !== "rename");
  return names
    .filter(({ range }, index) => names.findIndex((other) => other.range.start === range.start) === index)
    .map((name) => ({ ...name, declares: declares ?? name.declares }))
    .sort((one, other) => one.range.start - other.range.start);
}

/** Fills what the names leave of a token, such as the text around a format string's captures. */
function withLexical({ tokens, starts, ends }: LexedText, token: number, names: SemanticToken[]): SemanticToken[] {
  const type = lexicalType(tokens.kind(token));
  if (type === undefined || (type === "number" && names.length > 0)) return names;
  const edges = [starts[token], ...names.flatMap(({ start, end }) => [start, end]), ends[token]];
  const gaps = [...names, undefined].map(
    (_, index): SemanticToken => ({ start: edges[2 * index], end: edges[2 * index + 1], type, modifiers: [] }),
  );
  return [...names, ...gaps.filter(({ start, end }) => start < end)];
}

function lexicalType(kind: Token): Style["type"] | undefined {
  if (kind === Token.Integer || kind === Token.Float) return "number";
  if (isLiteral(kind)) return "string";
  return isWord(kind) && kind !== Token.Identifier && kind !== Token.Underscore ? "keyword" : undefined;
}

const itemTypes: Readonly<Record<ItemKind, Style["type"]>> = {
  module: "namespace",
  struct: "struct",
  union: "struct",
  enum: "enum",
  variant: "enumMember",
  field: "property",
  trait: "interface",
  impl: "type",
  "type-alias": "type",
  function: "function",
  method: "method",
  const: "variable",
  static: "variable",
  macro: "macro",
};

function styleOf(db: Db, symbol: RustSymbol): Style | undefined {
  switch (symbol.kind) {
    case "definition":
      return definitionStyle(db, symbol);
    case "local":
      return localStyle(db, symbol);
    case "field":
      return { type: "property", modifiers: [] };
    case "type-parameter":
    case "lifetime":
      return { type: "typeParameter", modifiers: [] };
    case "const-parameter":
      return { type: "typeParameter", modifiers: ["readonly"] };
    case "primitive":
      return { type: "type", modifiers: ["defaultLibrary"] };
    case "builtin-macro":
      return { type: "macro", modifiers: ["defaultLibrary"] };
    case "builtin-attribute":
    case "derive-helper":
    case "tool":
      return { type: "decorator", modifiers: [] };
    case "label":
    case "self-type":
    case "rename":
      return undefined;
  }
}

function definitionStyle(db: Db, symbol: RustSymbol & { readonly kind: "definition" }): Style | undefined {
  const definition = definitionOf(db, symbol.id);
  const kind = itemKindOf(definition);
  if (kind === undefined) return undefined;
  const { origin, frozen } = crateOf(db, symbol.id);
  // A library's files are not parsed for the sake of one keyword.
  const syntax = !frozen && ["function", "static"].includes(definition.kind) ? symbolSyntax(db, symbol) : undefined;
  const has = (keyword: Token) => syntax?.unit.tree.hasToken(syntax.node, keyword) === true;
  const container = definitionOf(db, definition.parent).kind;
  const flags: Partial<Record<Style["modifiers"][number], boolean>> = {
    readonly: kind === "const",
    static: kind === "static" || (kind === "function" && (container === "impl" || container === "trait")),
    deprecated: definition.deprecated,
    async: has(Token.Async),
    defaultLibrary: origin === "sysroot",
    mutable: has(Token.Mut),
  };
  const isAttribute = definition.kind === "attribute-macro" || definition.kind === "derive-macro";
  return { type: isAttribute ? "decorator" : itemTypes[kind], modifiers: tokenModifiers.filter((name) => flags[name]) };
}

function localStyle(db: Db, symbol: RustSymbol): Style | undefined {
  const syntax = symbolSyntax(db, symbol);
  if (syntax === undefined) return undefined;
  const { tree } = syntax.unit;
  const owner = patternOwner(tree, syntax.node);
  const type = tree.kind(owner) === Kind.Parameter ? "parameter" : "variable";
  return { type, modifiers: tree.hasToken(syntax.node, Token.Mut) ? ["mutable"] : [] };
}
