// Open Docs: the local page if it has been built, else the one on the web, with an offer to run `cargo doc`.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import * as vscode from "vscode";
import { type DocLinks, externalDocsRequest } from "../../../server/src/lsp/extensions.ts";
import { PageServer } from "./page-server.ts";
import { activeRustEditor, type Server } from "./server.ts";

export class Docs implements vscode.Disposable {
  private readonly pages = new PageServer();
  private hasOffered = false;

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
      if (!isOnWeb || !this.hasOffered) await this.offerToBuild(local, dirname(source.fsPath));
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
    this.hasOffered = true;
    if (!(await vscode.window.showInformationMessage("The local page has not been built.", "Run cargo doc"))) return;
    if ((await runCargoDoc(folder)) !== 0) throw new Error("`cargo doc` failed. Its output is in the terminal.");
    if (!isBuilt(link)) throw new Error("`cargo doc` wrote no page for this item. It may be private or hidden.");
    await this.openLocal(link);
  }
}

function isBuilt(link: string): boolean {
  return existsSync(fileURLToPath(link));
}

/** Gives cargo's exit status. */
async function runCargoDoc(cwd: string): Promise<number | undefined> {
  const process = new vscode.ProcessExecution("cargo", ["doc"], { cwd });
  const task = new vscode.Task({ type: "ferrule" }, vscode.TaskScope.Workspace, "cargo doc", "Ferrule", process);
  const execution = await vscode.tasks.executeTask(task);
  return new Promise((resolve) => {
    const subscription = vscode.tasks.onDidEndTaskProcess((ended) => {
      if (ended.execution !== execution) return;
      subscription.dispose();
      resolve(ended.exitCode);
    });
  });
}
