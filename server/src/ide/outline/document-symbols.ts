// The outline of a file, from its syntax alone: code that `cfg` leaves out is in it too.
import { attributesOf, findAttribute } from "../../expand/attributes.ts";
import type { FileRange } from "../../model/diagnostic.ts";
import type { Db } from "../../resolve/inputs.ts";
import type { LexedText } from "../../syntax/lexer.ts";
import { isType, Kind } from "../../syntax/node-kind.ts";
import { parse } from "../../syntax/parse.ts";
import { Depth } from "../../syntax/parser.ts";
import { spellToken, spellTokens } from "../../syntax/print.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { TokenRange } from "../../syntax/tokens.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { fileSyntax } from "../file-syntax.ts";
import type { ItemKind } from "./item-kind.ts";

export interface DocumentSymbol {
  readonly name: string;
  readonly kind: ItemKind;
  /** A function's signature, or the type of a field, a constant or an alias. */
  readonly detail?: string;
  readonly deprecated: boolean;
  /** With its docs and attributes. */
  readonly whole: FileRange;
  readonly nameRange: FileRange;
  readonly children: readonly DocumentSymbol[];
}

export function documentSymbols(db: Db, file: string): DocumentSymbol[] {
  const { lexed, tree } = fileSyntax(db, file);
  return symbolsIn({ file, lexed, tree, shift: 0, depth: 0 }, tree.root);
}

/** A tree whose first token is the file's token `shift`, inside `depth` macro calls. */
interface Source {
  readonly file: string;
  readonly lexed: LexedText;
  readonly tree: Tree;
  readonly shift: number;
  readonly depth: number;
}

/** Each level of calls parses what is inside it again. */
const callDepthLimit = 8;

const kinds: Partial<Record<Kind, ItemKind>> = {
  [Kind.Module]: "module",
  [Kind.Struct]: "struct",
  [Kind.Union]: "union",
  [Kind.Enum]: "enum",
  [Kind.Variant]: "variant",
  [Kind.Field]: "field",
  [Kind.Trait]: "trait",
  [Kind.Impl]: "impl",
  [Kind.TypeAlias]: "type-alias",
  [Kind.Function]: "function",
  [Kind.Const]: "const",
  [Kind.Static]: "static",
  [Kind.MacroRules]: "macro",
  [Kind.MacroDefinition]: "macro",
};

function symbolsIn(source: Source, parent: Node): DocumentSymbol[] {
  const { tree } = source;
  return tree.children(parent).flatMap((node) => {
    if (tree.kind(node) === Kind.MacroCall) return symbolsInCall(source, tree.start(tree.last(node)));
    const kind = kinds[tree.kind(node)];
    const name = kind === "impl" ? tree.find(node, isType) : tree.child(node, Kind.Name);
    if (!kind || !name || tree.start(name) === tree.end(name)) return symbolsIn(source, node);
    return {
      name: kind === "impl" ? implName(tree, node, name) : spellToken(tree.tokens, tree.start(name)),
      kind: tree.child(tree.child(node, Kind.Parameters), Kind.SelfParameter) ? "method" : kind,
      detail: kind === "impl" ? undefined : detailOf(tree, node),
      deprecated: findAttribute(attributesOf(tree, node, new Set()), "deprecated") !== undefined,
      whole: rangeIn(source, tree.range(node)),
      nameRange: rangeIn(source, tree.range(name)),
      children: symbolsIn(source, node),
    };
  });
}

/** Many macros take plain items, either as their whole input or in braces within it, as `cfg_if!` does. */
function symbolsInCall(source: Source, open: number): DocumentSymbol[] {
  const { tokens } = source.tree;
  if (source.depth >= callDepthLimit) return [];
  const { start, end } = tokens.inside(open);
  const inner = { ...source, depth: source.depth + 1 };
  const tree = parse(tokens.slice(start, Math.max(start, end)), "items", Depth.Full);
  if (tree.errors.length === 0) return symbolsIn({ ...inner, tree, shift: source.shift + start }, tree.root);
  const symbols: DocumentSymbol[][] = [];
  for (let token = start; token < end; token = tokens.afterTree(token))
    if (tokens.kind(token) === Token.OpenBrace) symbols.push(symbolsInCall(inner, token));
  return symbols.flat();
}

function implName(tree: Tree, node: Node, type: Node): string {
  const trait = tree.child(node, Kind.ImplementedTrait);
  const sign = tree.hasToken(node, Token.Bang) ? "!" : "";
  return `impl ${sign}${spellTokens(tree.tokens, { start: tree.start(trait || type), end: tree.end(type) })}`;
}

function detailOf(tree: Tree, node: Node): string | undefined {
  const parameters = tree.child(node, Kind.Parameters);
  const last = tree.child(node, Kind.ReturnType) || parameters || tree.find(node, isType);
  if (!last) return undefined;
  const text = spellTokens(tree.tokens, { start: tree.start(parameters || last), end: tree.end(last) });
  return parameters ? `fn${text}` : text;
}

function rangeIn({ file, lexed, shift }: Source, { start, end }: TokenRange): FileRange {
  return { file, start: lexed.starts[shift + start], end: lexed.ends[shift + end - 1] };
}
