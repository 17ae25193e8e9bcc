// Dims the code that `cfg` leaves out.
import * as vscode from "vscode";
import { inactiveRangesRequest } from "../../../server/src/lsp/extensions.ts";
import { isRustDocument, type Server } from "./server.ts";

const TYPING_PAUSE_MS = 300;

export function dimInactiveCode(server: Server): vscode.Disposable {
  const dimmed = vscode.window.createTextEditorDecorationType({
    opacity: "0.5",
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });

  async function dim(editor: vscode.TextEditor): Promise<void> {
    const { client } = server;
    const { version } = editor.document;
    const inactive = await server.request(inactiveRangesRequest, {
      textDocument: server.cursor(editor).textDocument,
    });
    if (editor.document.version !== version) return;
    const decorations = inactive.map(({ range, reason }) => ({
      range: client.protocol2CodeConverter.asRange(range),
      hoverMessage: new vscode.MarkdownString().appendText(reason),
    }));
    editor.setDecorations(dimmed, decorations);
  }

  const timer = setTimeout(() => {
    for (const editor of vscode.window.visibleTextEditors.filter(({ document }) => isRustDocument(document))) {
      dim(editor).catch((error) => server.log.debug(`Inactive code was not dimmed: ${error}`));
    }
  }, TYPING_PAUSE_MS);

  return vscode.Disposable.from(
    dimmed,
    { dispose: () => clearTimeout(timer) },
    server.onStatus(({ quiescent }) => quiescent && timer.refresh()),
    vscode.window.onDidChangeVisibleTextEditors(() => timer.refresh()),
    vscode.workspace.onDidChangeTextDocument(({ document }) => isRustDocument(document) && timer.refresh()),
  );
}
