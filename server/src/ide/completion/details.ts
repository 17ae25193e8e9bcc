// The signature and the docs of a completion, which the editor asks for once it shows the item.
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { editorMarkdown } from "../../rustdoc/markdown.ts";
import { symbolDocs } from "../docs/symbol-docs.ts";
import { definitionExists } from "../symbols/declaration.ts";
import { signatureText } from "../symbols/signature.ts";
import type { LastingSymbol } from "./suggestion.ts";

/** `data` is an item's `symbol`, back from the editor. Nothing if it is no symbol, or one that an edit has removed. */
export function completionDetails(db: Db, data: unknown): { signature: string; docs: string } | undefined {
  const symbol = asSymbol(data);
  if (symbol === undefined || !definitionExists(db, symbol.kind === "field" ? symbol.owner : symbol.id))
    return undefined;
  return { signature: signatureText(db, symbol), docs: editorDocs(db, symbol) };
}

/** Safe to show as Markdown. */
export function editorDocs(db: Db, symbol: LastingSymbol): string {
  const text = symbolDocs(db, symbol)?.text ?? "";
  return editorMarkdown(text, (destination) => (/^https?:/i.test(destination) ? destination : undefined));
}

function asSymbol(data: unknown): LastingSymbol | undefined {
  const { id, owner, name } = (data ?? {}) as Record<string, unknown>;
  if (typeof id === "string") return { kind: "definition", id: id as DefId };
  return typeof owner === "string" && typeof name === "string"
    ? { kind: "field", owner: owner as DefId, name }
    : undefined;
}
