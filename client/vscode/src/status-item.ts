// The item in the status bar: the server's health, what is wrong, and the remedy.
import * as vscode from "vscode";
import type { ServerStatus } from "../../../server/src/lsp/extensions.ts";
import type { Server } from "./server.ts";

const ICONS = { ok: "check", warning: "warning", error: "error" } as const;

export class StatusItem implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("ferrule.status", vscode.StatusBarAlignment.Left);
  private readonly subscription: vscode.Disposable;
  private message: string | undefined;

  constructor(server: Server) {
    this.item.name = "Ferrule";
    this.item.command = "ferrule.showStatus";
    this.subscription = server.onStatus((status) => this.update(status));
    this.item.show();
  }

  async showMenu(): Promise<void> {
    const problems = (this.message?.split("\n\n") ?? []).map((detail) => ({
      label: "$(warning) Problem",
      detail,
      command: "ferrule.showLog",
    }));
    const trust = { label: "$(shield) Manage Workspace Trust", command: "workbench.trust.manage" };
    const choice = await vscode.window.showQuickPick([
      ...problems,
      ...(vscode.workspace.isTrusted ? [] : [trust]),
      { label: "$(refresh) Reload Workspace", command: "ferrule.reload" },
      { label: "$(debug-restart) Restart Server", command: "ferrule.restart" },
      { label: "$(output) Show Log", command: "ferrule.showLog" },
    ]);
    if (choice) await vscode.commands.executeCommand(choice.command);
  }

  dispose(): void {
    this.subscription.dispose();
    this.item.dispose();
  }

  private update({ health, quiescent, message }: ServerStatus): void {
    this.message = message;
    this.item.text = `$(${quiescent ? ICONS[health] : "loading~spin"}) Ferrule`;
    this.item.tooltip = message ?? (quiescent ? "Ferrule is ready." : "Ferrule is working.");
    this.item.backgroundColor =
      health === "ok" ? undefined : new vscode.ThemeColor(`statusBarItem.${health}Background`);
  }
}
