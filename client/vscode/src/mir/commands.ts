// The MIR commands. They act on the body at the cursor or, from a MIR view, on the body that it shows.
import * as vscode from "vscode";
import { DATAFLOW_NAMES } from "../../../../server/src/mir/options.ts";
import type { Server } from "../server.ts";
import { columnBeside, VirtualDocuments } from "../virtual-documents.ts";
import { GraphPanel } from "./graph-panel.ts";
import { CompileErrors, Subject } from "./subject.ts";
import { TextView } from "./text-view.ts";

export function mirCommands(server: Server, context: vscode.ExtensionContext): Record<string, () => Promise<void>> {
  const subject = new Subject(server);
  const documents = new VirtualDocuments("ferrule-mir");
  const text = new TextView(subject, documents);
  const graph = new GraphPanel(subject, context.extensionUri);
  context.subscriptions.push(subject, documents, text, graph);

  const commands: Record<string, () => Promise<void>> = {
    viewMir: () => text.show({ explain: false }),
    explainCopies: () => text.show({ explain: true }),
    showGraph: () => graph.show(),
    async pickPass() {
      const final = { label: "Final MIR", description: "as --emit=mir prints it", pass: undefined };
      const choice = await pick([final, ...(await passItems(subject))], "Show the MIR after which pass?");
      subject.choose({ pass: choice.pass });
      await text.show();
    },
    async diffPass() {
      const changed = (await passItems(subject)).filter((item) => item.changed);
      const { pass } = await pick(changed, "Show what which pass changed?");
      const answer = await subject.ask({ pass, side: "diff", dataflow: undefined });
      const before = documents.set("Before.mir", answer.before ?? "");
      const after = documents.set("After.mir", answer.after ?? "");
      const title = `${answer.names.join(", ")}: ${pass}`;
      await vscode.commands.executeCommand("vscode.diff", before, after, title, { viewColumn: columnBeside() });
    },
    async pickDataflow() {
      const analyses = DATAFLOW_NAMES.map((dataflow) => ({ label: dataflow, dataflow }));
      const choice = await pick([{ label: "None", dataflow: undefined }, ...analyses], "Show which analysis?");
      subject.choose({ dataflow: choice.dataflow });
      if (!graph.isVisible) await text.show();
    },
    async toggleRelease() {
      // The two profiles run different passes.
      subject.choose({ profile: subject.choices.profile === "release" ? "dev" : "release", pass: undefined });
      if (!graph.isVisible) await text.show();
    },
  };
  const atCursor = (run: () => Promise<void>) => async () => {
    subject.takeCursor();
    try {
      await run();
    } catch (error) {
      if (!(error instanceof CompileErrors)) throw error;
      await text.showErrors(error.message);
    }
  };
  return Object.fromEntries(Object.entries(commands).map(([name, run]) => [name, atCursor(run)]));
}

async function passItems(subject: Subject) {
  const { passes = [] } = await subject.ask({ listPasses: true, pass: undefined, dataflow: undefined });
  return passes.map(({ name, changed }) => ({
    label: `${changed ? "$(diff-modified)" : "$(blank)"} ${name}`,
    description: changed ? "changed the body" : undefined,
    pass: name,
    changed,
  }));
}

async function pick<Item extends vscode.QuickPickItem>(items: readonly Item[], placeHolder: string): Promise<Item> {
  const choice = await vscode.window.showQuickPick(items, { placeHolder });
  if (!choice) throw new vscode.CancellationError();
  return choice;
}
