// `textDocument/documentSymbol` and `workspace/symbol`.
import * as lsp from "vscode-languageserver";
import { type DocumentSymbol, documentSymbols } from "../../ide/outline/document-symbols.ts";
import type { ItemKind } from "../../ide/outline/item-kind.ts";
import { workspaceSymbols } from "../../ide/outline/workspace-symbols.ts";
import { invalidParams } from "../params.ts";
import { route } from "../route.ts";

export const documentSymbol = route({
  type: lsp.DocumentSymbolRequest.type,
  capabilities: { documentSymbolProvider: true },
  followsEdits: true,
  handle(params, { db, convert, client }) {
    const support = client.textDocument?.documentSymbol;
    const nested = (symbol: DocumentSymbol): lsp.DocumentSymbol => ({
      ...describe(symbol, support),
      detail: symbol.detail,
      range: convert.range(symbol.whole),
      selectionRange: convert.range(symbol.nameRange),
      children: symbol.children.map(nested),
    });
    const flat = (symbol: DocumentSymbol, containerName?: string): lsp.SymbolInformation[] => [
      { ...describe(symbol, support), location: convert.location(symbol.whole), containerName },
      ...symbol.children.flatMap((child) => flat(child, symbol.name)),
    ];
    const symbols = documentSymbols(db, convert.path(params));
    return support?.hierarchicalDocumentSymbolSupport ? symbols.map(nested) : symbols.flatMap((symbol) => flat(symbol));
  },
});

export const workspaceSymbol = route({
  type: lsp.WorkspaceSymbolRequest.type,
  capabilities: { workspaceSymbolProvider: true },
  followsEdits: true,
  handle(params, { db, convert, client }) {
    if (typeof params?.query !== "string") throw invalidParams("`query` must be a string");
    return workspaceSymbols(db, params.query).map((symbol) => ({
      ...describe(symbol, client.workspace?.symbol),
      location: convert.location(symbol.range),
      containerName: symbol.container,
    }));
  },
});

const { SymbolKind } = lsp;

/** Each kind, then the one for a client that lists its kinds without that one. */
const kinds: Readonly<Record<ItemKind, readonly [lsp.SymbolKind, lsp.SymbolKind?]>> = {
  module: [SymbolKind.Module],
  struct: [SymbolKind.Struct, SymbolKind.Class],
  union: [SymbolKind.Struct, SymbolKind.Class],
  enum: [SymbolKind.Enum],
  variant: [SymbolKind.EnumMember, SymbolKind.Constant],
  field: [SymbolKind.Field],
  trait: [SymbolKind.Interface],
  impl: [SymbolKind.Object, SymbolKind.Namespace],
  "type-alias": [SymbolKind.TypeParameter, SymbolKind.Class],
  function: [SymbolKind.Function],
  method: [SymbolKind.Method],
  const: [SymbolKind.Constant],
  static: [SymbolKind.Constant],
  macro: [SymbolKind.Function],
};

function describe(
  { name, kind, deprecated }: Pick<DocumentSymbol, "name" | "kind" | "deprecated">,
  support: Pick<lsp.WorkspaceSymbolClientCapabilities, "symbolKind"> | undefined,
): Pick<lsp.DocumentSymbol, "name" | "kind" | "tags"> {
  const [exact, older = exact] = kinds[kind];
  const isKnown = support?.symbolKind?.valueSet?.includes(exact) ?? true;
  return { name, kind: isKnown ? exact : older, tags: deprecated ? [lsp.SymbolTag.Deprecated] : undefined };
}
