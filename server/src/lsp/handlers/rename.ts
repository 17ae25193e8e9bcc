// `textDocument/prepareRename` and `textDocument/rename`.
import { PrepareRenameRequest, RenameRequest } from "vscode-languageserver";
import { Refusal } from "../../ide/rename/refusal.ts";
import { prepareRename, rename } from "../../ide/rename/rename.ts";
import { invalidParams } from "../params.ts";
import { RequestFailure, route } from "../route.ts";

export const renameRange = route({
  type: PrepareRenameRequest.type,
  handle(params, { db, convert }) {
    const { path, offset } = convert.filePosition(params);
    return convert.range(unlessRefused(() => prepareRename(db, path, offset)));
  },
});

export const renameSymbol = route({
  type: RenameRequest.type,
  capabilities: (client) => ({
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
  }),
  handle(params, { db, convert }) {
    const { path, offset } = convert.filePosition(params);
    if (typeof params.newName !== "string") throw invalidParams("`newName` must be a string");
    const edit = convert.workspaceEdit(unlessRefused(() => rename(db, path, offset, params.newName)));
    if (!edit) throw new RequestFailure("The module's file has to be renamed with it, which this editor cannot do.");
    return edit;
  },
});

function unlessRefused<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new RequestFailure(error.message) : error;
  }
}
