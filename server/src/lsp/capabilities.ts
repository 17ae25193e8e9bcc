// What the server announces: the basics, merged with what each route declares.
import { type ClientCapabilities, type ServerCapabilities, TextDocumentSyncKind } from "vscode-languageserver";
import { isRecord } from "../model/json.ts";
import type { Route } from "./route.ts";

const basics: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: { includeText: false } },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

export function serverCapabilities(routes: readonly Route[], client: ClientCapabilities): ServerCapabilities {
  const declared = routes.map(({ capabilities }) =>
    typeof capabilities === "function" ? capabilities(client) : capabilities,
  );
  return declared.reduce<unknown>(mergeDeep, basics) as ServerCapabilities;
}

/** Objects merge key by key; anything else in `over` replaces what is under it, unless it is absent. */
function mergeDeep(under: unknown, over: unknown): unknown {
  if (!isRecord(under) || !isRecord(over)) return over ?? under;
  const merged = Object.entries(over).map(([key, value]) => [key, mergeDeep(under[key], value)]);
  return { ...under, ...Object.fromEntries(merged) };
}
