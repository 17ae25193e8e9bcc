// Turns a suggestion into what the editor shows and inserts.
import type { TextEdit } from "../../model/diagnostic.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import type { DefId } from "../../resolve/ids.ts";
import { crateOf } from "../../resolve/inputs.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { definitionSyntax } from "../../rustdoc/declared-syntax.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { escapeName, Token } from "../../syntax/token-kind.ts";
import { displayType } from "../../types/display.ts";
import type { Importer } from "../imports/importer.ts";
import { signatureText } from "../symbols/signature.ts";
import { placeholder } from "./cursor.ts";
import type { Place } from "./place.ts";
import type { LastingSymbol, Suggestion, SuggestionKind } from "./suggestion.ts";

export interface Completion {
  readonly label: string;
  readonly kind: SuggestionKind;
  /** Takes the place of the word at the cursor. */
  readonly text: string;
  /** The same with brackets and a `$0` for the cursor, for the editors that can place it. */
  readonly snippet?: string;
  /** A type or a signature. */
  readonly detail?: string;
  readonly deprecated?: boolean;
  readonly symbol?: LastingSymbol;
  /** The import that comes with it. Its edits are in the same file. */
  readonly import?: { readonly path: string; readonly edits: readonly TextEdit[] };
}

const callable: ReadonlySet<SuggestionKind> = new Set([
  "function",
  "associated-function",
  "method",
  "tuple-struct",
  "tuple-variant",
]);
const valued: ReadonlySet<SuggestionKind> = new Set([...callable, "const", "associated-const", "static", "type-alias"]);

interface Speller {
  readonly place: Place;
  readonly importer: Importer;
  readonly file: string;
  /** A function is to be passed on here, and not called. */
  readonly namesFunction: boolean;
}

/** Nothing if its import cannot be made in this file. Without `withSignature`, no library file is read for it. */
export function spell(speller: Speller, suggestion: Suggestion, withSignature: boolean): Completion | undefined {
  const { place, importer, file } = speller;
  const { db, scope } = place;
  const { name, kind, symbol, type, deprecated, import: planned } = suggestion;
  const edits = planned && importer.edits([planned]);
  if (planned && !edits?.every((edit) => edit.file === file)) return undefined;
  const outline =
    withSignature && symbol?.kind === "definition" && valued.has(kind) ? outlineOf(db, symbol.id) : undefined;
  const word = kind === "keyword" || kind === "option" ? name : escapeName(name, crateOf(db, scope).edition);
  const [text, snippet] = suggestion.text
    ? [suggestion.text.replace("$0", ""), suggestion.text.includes("$0") ? suggestion.text : undefined]
    : withBrackets(speller, word, suggestion, outline?.parameters);
  return {
    label: name,
    kind,
    text,
    snippet,
    detail:
      type && type.kind !== "unknown"
        ? displayType(db, type, { depth: 4, unknown: "_" })
        : outline?.signature.replace(placeholder, "…"),
    deprecated,
    symbol,
    import: planned && edits && { path: importer.spell(planned), edits },
  };
}

function withBrackets(
  { place, namesFunction }: Speller,
  word: string,
  { kind, symbol }: Suggestion,
  parameters: number | undefined,
): [text: string, snippet?: string] {
  const { db, tree, node, token } = place;
  const next = tree.tokens.kind(token + 1);
  if (tree.enclosing(node, (around) => around === Kind.Use)) return [word];
  if (kind === "macro" && next !== Token.Bang) return [`${word}!`, `${word}!${macroBrackets(place, word)}`];
  if (namesFunction || next === Token.OpenParen || next === Token.PathSeparator) return [word];
  const variant = kind === "variant" && symbol?.kind === "definition" ? definitionOf(db, symbol.id) : undefined;
  const shape = variant?.kind === "variant" ? variant.shape : undefined;
  if (shape === "record" && next !== Token.OpenBrace) return [word, `${word} { $0 }`];
  if (shape === "tuple") return [word, `${word}($0)`];
  if (!callable.has(kind)) return [word];
  const hasReceiver = tree.tokens.kind(token - 1) === Token.Dot || word.startsWith("self.");
  return [word, parameters === Number(hasReceiver) ? `${word}()$0` : `${word}($0)`];
}

/** Among items only braces need no `;`. rustfmt gives `vec!` square brackets whatever it is written with. */
function macroBrackets({ tree, node }: Place, name: string): string {
  const stray = tree.parent(tree.parent(node));
  const isAmongItems =
    tree.kind(stray) === Kind.Error && [Kind.Root, Kind.ItemList].includes(tree.kind(tree.parent(stray)));
  if (isAmongItems) return " { $0 }";
  return name === "vec" ? "[$0]" : "($0)";
}

/** Kept as data, so that listing a library's items does not parse its files again. */
const outlineOf = defineQuery<Host, DefId, { readonly signature: string; readonly parameters: number }>({
  name: "completionOutline",
  result: "data",
  compute(db, id) {
    const { unit, node } = definitionSyntax(db, id);
    const list = unit.tree.child(node, Kind.Parameters) || unit.tree.child(node, Kind.TupleFields);
    const signature = signatureText(db, { kind: "definition", id }).replace(/^pub(\([^)]*\))? /, "");
    return { signature, parameters: unit.tree.children(list).length };
  },
});
