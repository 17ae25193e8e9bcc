// Parent Module and Open Cargo.toml.
import * as vscode from "vscode";
import { openCargoTomlRequest, parentModuleRequest } from "../../../server/src/lsp/extensions.ts";
import { activeRustEditor, type Server } from "./server.ts";

export async function openParentModule(server: Server): Promise<void> {
  const { client } = server;
  const { document, selection } = activeRustEditor();
  const found = await server.request(parentModuleRequest, server.cursor());
  const locations = (found ?? []).map((location) => client.protocol2CodeConverter.asLocation(location));
  const [uri, position, ifNone] = [document.uri, selection.active, "This module has no parent."];
  await vscode.commands.executeCommand("editor.action.goToLocations", uri, position, locations, "peek", ifNone);
}

export async function openCargoToml(server: Server): Promise<void> {
  const { client } = server;
  const found = await server.request(openCargoTomlRequest, { textDocument: server.cursor().textDocument });
  if (!found) throw new Error("This file belongs to no Cargo package.");
  await vscode.window.showTextDocument(client.protocol2CodeConverter.asUri(found.uri));
}
