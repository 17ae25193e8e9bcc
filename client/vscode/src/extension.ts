// The VS Code extension: starts the bundled server and registers the commands.
import * as vscode from "vscode";
import { reloadWorkspaceRequest } from "../../../server/src/lsp/extensions.ts";
import { Docs } from "./docs.ts";
import { Expansions } from "./expand-macro.ts";
import { dimInactiveCode } from "./inactive-code.ts";
import { mirCommands } from "./mir/commands.ts";
import { openCargoToml, openParentModule } from "./navigation.ts";
import { Server } from "./server.ts";
import { StatusItem } from "./status-item.ts";

const RUST_ANALYZER = "rust-lang.rust-analyzer";

let running: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = new Server(context);
  const status = new StatusItem(server);
  const docs = new Docs(server);
  const expansions = new Expansions(server);
  running = server;

  const commands: Record<string, () => unknown> = {
    openDocs: () => docs.open(),
    expandMacro: () => expansions.show(),
    parentModule: () => openParentModule(server),
    openCargoToml: () => openCargoToml(server),
    reload: () => server.client.sendRequest(reloadWorkspaceRequest.method),
    restart: () => server.restart(),
    showStatus: () => status.showMenu(),
    showLog: () => server.log.show(),
    ...mirCommands(server, context),
  };
  context.subscriptions.push(
    status,
    docs,
    expansions,
    dimInactiveCode(server),
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(`ferrule.${name}`, () => reportingFailure(run)),
    ),
    vscode.workspace.onDidGrantWorkspaceTrust(() => reportingFailure(() => server.restart())),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("ferrule.server")) await reportingFailure(() => server.restart());
    }),
  );
  void warnOfRustAnalyzer();
  await reportingFailure(() => server.restart());
}

export function deactivate(): Promise<void> | undefined {
  return running?.stop();
}

async function reportingFailure(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (error instanceof vscode.CancellationError) return;
    // A notification turns `[text](command:…)` into a link, and a message may quote the user's code.
    const message = (error instanceof Error ? error.message : String(error)).replaceAll("](", "]\u200b(");
    void vscode.window.showErrorMessage(`Ferrule: ${message}`);
  }
}

/** An extension that is disabled is not listed. */
async function warnOfRustAnalyzer(): Promise<void> {
  if (!vscode.extensions.getExtension(RUST_ANALYZER)) return;
  const choice = await vscode.window.showWarningMessage(
    "rust-analyzer is enabled as well as Ferrule, so errors and completions will appear twice. Disable one of them.",
    "Show rust-analyzer",
  );
  if (choice) await vscode.commands.executeCommand("extension.open", RUST_ANALYZER);
}
