// The signature and the docs of a completion, which the editor asks for once it shows the item.
import { crateIdOf, type DefId, isRoot, unitOf } from "../../resolve/ids.ts";
import { crateInput, type Db } from "../../resolve/inputs.ts";
import { indexOf, summaryOf } from "../../resolve/items/units.ts";
import { editorMarkdown } from "../../rustdoc/markdown.ts";
import { docsOf, traitDeclarationOf } from "../symbols/declaration.ts";
import { signatureOf } from "../symbols/signature.ts";
import type { LastingSymbol } from "./suggestion.ts";

/** `data` is an item's `symbol`, back from the editor. Nothing if it is no symbol, or one that an edit has removed. */
export function completionDetails(db: Db, data: unknown): { signature: string; docs: string } | undefined {
  const symbol = asSymbol(data);
  if (symbol === undefined || !exists(db, symbol.kind === "field" ? symbol.owner : symbol.id)) return undefined;
  return { signature: signatureOf(db, symbol), docs: editorDocs(db, symbol) };
}

/** Safe to show as Markdown. A member of a trait's impl that has no docs has the trait's. */
export function editorDocs(db: Db, symbol: LastingSymbol): string {
  const declared = symbol.kind === "definition" ? traitDeclarationOf(db, symbol.id) : undefined;
  const text = docsOf(db, symbol) || (declared ? docsOf(db, { kind: "definition", id: declared }) : "");
  return editorMarkdown(text, (destination) => (/^https?:/i.test(destination) ? destination : undefined));
}

function asSymbol(data: unknown): LastingSymbol | undefined {
  const { id, owner, name } = (data ?? {}) as Record<string, unknown>;
  if (typeof id === "string") return { kind: "definition", id: id as DefId };
  return typeof owner === "string" && typeof name === "string"
    ? { kind: "field", owner: owner as DefId, name }
    : undefined;
}

function exists(db: Db, id: DefId): boolean {
  if (isRoot(id)) return crateInput(db, crateIdOf(id)) !== undefined;
  return exists(db, unitOf(id)) && indexOf(summaryOf(db, unitOf(id))).byId.has(id);
}
