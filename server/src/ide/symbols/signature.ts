// A symbol's declaration without its body.
import { plainName } from "../../expand/hygiene.ts";
import { isRoot } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { isMacroDefinition } from "../../resolve/items/definition.ts";
import { bareRange } from "../../resolve/items/item-details.ts";
import { writtenVisibility } from "../../resolve/items/simple-paths.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { type LayoutStyle, layOut, type Replacements } from "../layout/layout.ts";
import { symbolSyntax } from "./declaration.ts";
import type { RustSymbol } from "./symbol.ts";

const bodies: ReadonlySet<Kind> = new Set([
  Kind.TokenTree,
  Kind.Block,
  Kind.ItemList,
  Kind.RecordFields,
  Kind.Variants,
]);

export function signatureText(db: Db, symbol: RustSymbol, style: LayoutStyle = "one-line"): string {
  if (symbol.kind === "definition") {
    const definition = definitionOf(db, symbol.id);
    const name = plainName(definition.name);
    if (isRoot(symbol.id)) return `extern crate ${name}`;
    if (isMacroDefinition(definition) && definition.kind !== "macro")
      return definition.kind === "derive-macro" ? `#[derive(${name})]` : `#[${name}]`;
    if (isMacroDefinition(definition) && definition.form === "procedural") return `${name}!`;
  }
  if ("name" in symbol && symbol.kind !== "field") {
    if (symbol.kind === "builtin-attribute" || symbol.kind === "derive-helper") return `#[${symbol.name}]`;
    return symbol.name;
  }
  const syntax = symbolSyntax(db, symbol);
  if (syntax === undefined) return "";
  const { tree } = syntax.unit;
  const { start, end } = bareRange(tree, syntax.node);
  const body = tree.find(syntax.node, (kind) => bodies.has(kind));
  const hidden = crateOf(db, syntax.unit.id).frozen ? privateTupleFields(tree, syntax.node) : undefined;
  return layOut(tree, { start, end: body ? tree.start(body) : end }, style, hidden).replace(/[;,:]$/, "");
}

/** A library's private fields are its own affair. */
function privateTupleFields(tree: Tree, item: Node): Replacements {
  const fields = tree.kind(item) === Kind.Struct ? tree.children(tree.child(item, Kind.TupleFields)) : [];
  const hidden = fields.filter((field) => writtenVisibility(tree, field) !== "pub");
  return new Map(hidden.map((field) => [bareRange(tree, field).start, { end: tree.end(field), text: "_" }]));
}
