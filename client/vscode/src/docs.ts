// Open Docs: the local page if it has been built, else the one on the web, with an offer to run `cargo doc`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import * as vscode from "vscode";
import { type DocLinks, externalDocsRequest } from "../../../server/src/lsp/extensions.ts";
import { PageServer } from "./page-server.ts";
import { activeRustEditor, type Server } from "./server.ts";

export class Docs implements vscode.Disposable {
  private readonly pages = new PageServer();

  constructor(private readonly server: Server) {}

  async open(): Promise<void> {
    const source = activeRustEditor().document.uri;
    const answer = await this.server.request(externalDocsRequest, this.server.cursor());
    const { web, local }: DocLinks = typeof answer === "string" ? { web: answer } : (answer ?? {});
    if (local && isBuilt(local)) return this.openLocal(local);
    // A crate chooses its `html_root_url`, which must not be able to start a command.
    const isOnWeb = web !== undefined && /^https?:\/\//.test(web);
    if (isOnWeb) await vscode.env.openExternal(vscode.Uri.parse(web));

    const isStd = web?.startsWith("https://doc.rust-lang.org/");
    if (local && !isStd && source.scheme === "file" && vscode.workspace.isTrusted) {
      await this.offerToBuild(local, dirname(source.fsPath));
    } else if (!isOnWeb) {
      throw new Error("There is no documentation page for what is at the cursor.");
    }
  }

  dispose(): void {
    this.pages.close();
  }

  private async openLocal(link: string): Promise<void> {
    await vscode.env.openExternal(vscode.Uri.parse(await this.pages.publish(link)));
  }

  private async offerToBuild(link: string, folder: string): Promise<void> {
    if (!(await vscode.window.showInformationMessage("The local page has not been built.", "Run cargo doc"))) return;
    if (!(await runCargoDoc(folder, this.server.log))) throw new Error("`cargo doc` failed. Its output is in the log.");
    if (!isBuilt(link)) throw new Error("`cargo doc` wrote no page for this item. It may be private or hidden.");
    await this.openLocal(link);
  }
}

function isBuilt(link: string): boolean {
  return existsSync(fileURLToPath(link));
}

/** Whether it succeeded. Cargo's output goes to the log. */
function runCargoDoc(cwd: string, log: vscode.OutputChannel): Thenable<boolean> {
  const options = { location: vscode.ProgressLocation.Notification, title: "cargo doc", cancellable: true };
  return vscode.window.withProgress(options, async (progress, token) => {
    const cargo = spawn("cargo", ["doc"], { cwd, stdio: ["ignore", "ignore", "pipe"], windowsHide: true });
    token.onCancellationRequested(() => cargo.kill());
    createInterface(cargo.stderr).on("line", (line) => {
      log.appendLine(line);
      const message = /^ +((Compiling|Checking|Documenting) [\w-]+)/.exec(line)?.[1];
      if (message) progress.report({ message });
    });
    const [status] = await once(cargo, "close");
    if (token.isCancellationRequested) throw new vscode.CancellationError();
    return status === 0;
  });
}
