// What the server announces: the basics, merged with what each route declares.
import { type ClientCapabilities, type ServerCapabilities, TextDocumentSyncKind } from "vscode-languageserver";
import { mergeDeep } from "./merge.ts";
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
