// A symbol's declaration without its body.
import { plainName } from "../../expand/hygiene.ts";
import { isRoot } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { isMacroDefinition } from "../../resolve/items/definition.ts";
import { bareRange } from "../../resolve/items/item-details.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { type LayoutStyle, layOut } from "../layout/layout.ts";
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
  return layOut(tree, { start, end: body ? tree.start(body) : end }, style).replace(/[;,:]$/, "");
}
