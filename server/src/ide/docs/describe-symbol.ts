// The code that introduces a symbol in a hover: where it is, and how it is declared.
import { type DefId, isRoot } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { namesFromRoot } from "../../resolve/items/ancestry.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { spellPath } from "../../resolve/names/describe.ts";
import { fieldsSyntax } from "../../rustdoc/declared-syntax.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { spellToken } from "../../syntax/print.ts";
import { displayType } from "../../types/display.ts";
import { patternOwner, symbolSyntax } from "../symbols/declaration.ts";
import { signatureText } from "../symbols/signature.ts";
import { definitionSymbol, type LocalSymbol, type RustSymbol } from "../symbols/symbol.ts";
import { typesIn } from "../symbols/unit-results.ts";

/** How many fields or variants are listed, and how many characters a declaration may take. */
const listedParts = 12;
const longestDeclaration = 2_000;

/** The path of what holds the symbol, if it has one, then its declaration. */
export function describeSymbol(db: Db, symbol: RustSymbol): string[] {
  if (symbol.kind === "local") return [describeLocal(db, symbol)];
  const signature = shorten(signatureText(db, symbol, "outline"));
  if (symbol.kind === "field")
    return [pathOf(db, symbol.owner), /^\d/.test(symbol.name) ? `${symbol.name}: ${signature}` : signature];
  if (symbol.kind !== "definition" || isRoot(symbol.id)) return [signature];
  const parent = definitionOf(db, definitionOf(db, symbol.id).parent);
  const isMember = parent.kind === "impl" || parent.kind === "trait";
  const heading = isMember ? `${shorten(signatureText(db, definitionSymbol(parent.id)))}\n` : "";
  return [pathOf(db, isMember ? parent.parent : parent.id), heading + signature + partsOf(db, symbol.id, signature)];
}

const shorten = (text: string): string =>
  text.length > longestDeclaration ? `${text.slice(0, longestDeclaration).replace(/[\uD800-\uDBFF]$/, "")} …` : text;

const pathOf = (db: Db, id: DefId): string => spellPath([crateOf(db, id).name, ...namesFromRoot(db, id)]);

/** The braces of a data type or a variant. A library's private fields are its own affair. */
function partsOf(db: Db, id: DefId, signature: string): string {
  const definition = definitionOf(db, id);
  const isRecord = hasNamedFields(db, id);
  if (!isRecord && definition.kind !== "enum") return "";
  const symbols = isRecord
    ? [...fieldsSyntax(db, id).keys()].map((name): RustSymbol => ({ kind: "field", owner: id, name }))
    : contentsOf(db, id).definitions.map((variant) => definitionSymbol(variant.id));
  const hidesPrivate = crateOf(db, id).frozen && (definition.kind === "struct" || definition.kind === "union");
  const parts = symbols
    .slice(0, listedParts)
    .map(
      (part) =>
        shorten(signatureText(db, part)) + (part.kind === "definition" && hasNamedFields(db, part.id) ? " { .. }" : ""),
    )
    .filter((part) => !hidesPrivate || part.startsWith("pub "))
    .map((part) => `${part},`);
  if (parts.length < symbols.length) parts.push(symbols.length > listedParts ? "/* … */" : "/* private fields */");
  const opening = signature.includes("\nwhere") ? "\n{" : " {";
  return parts.length === 0 ? `${opening}}` : `${opening}\n${parts.map((part) => `    ${part}\n`).join("")}}`;
}

function hasNamedFields(db: Db, id: DefId): boolean {
  const definition = definitionOf(db, id);
  return definition.kind === "union" || ("shape" in definition && definition.shape === "record");
}

function describeLocal(db: Db, symbol: LocalSymbol): string {
  const syntax = symbolSyntax(db, symbol);
  const type = typesIn(db, symbol.unit)?.locals.get(symbol.token);
  if (syntax === undefined) return "";
  const { tree } = syntax.unit;
  const name = spellToken(tree.tokens, symbol.token);
  const isMutable = tree.tokens.text(symbol.token - 1) === "mut" && tree.start(syntax.node) === symbol.token - 1;
  const keyword = tree.kind(patternOwner(tree, syntax.node)) === Kind.Let ? "let " : "";
  const annotation = type && type.kind !== "unknown" ? `: ${displayType(db, type)}` : "";
  return `${keyword}${isMutable ? "mut " : ""}${name}${annotation}`;
}
