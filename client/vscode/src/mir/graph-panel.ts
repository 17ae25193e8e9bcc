// The control-flow graph in a webview. The page is fixed: all that comes from the user's code reaches it as data.
import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import { DATAFLOW_NAMES } from "../../../../server/src/mir/options.ts";
import { columnBeside } from "../virtual-documents.ts";
import { Questions, type Subject } from "./subject.ts";

/** What media/graph.js sends: that it has loaded, or the analysis that the user chose. */
type PageMessage = { readonly kind: "ready" } | { readonly kind: "dataflow"; readonly name: string };

export class GraphPanel implements vscode.Disposable {
  private readonly questions: Questions;
  private readonly subscription: vscode.Disposable;
  private panel: vscode.WebviewPanel | undefined;
  private drawing: object | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly extension: vscode.Uri,
  ) {
    this.questions = new Questions(subject);
    this.subscription = subject.onChange(() => this.isVisible && this.update().catch(this.questions.passOver));
  }

  get isVisible(): boolean {
    return this.panel?.visible ?? false;
  }

  async show(): Promise<void> {
    await this.update();
    this.panel ??= this.create();
    this.panel.reveal(undefined, true);
  }

  dispose(): void {
    this.subscription.dispose();
    this.panel?.dispose();
  }

  private async update(): Promise<void> {
    const { text } = await this.questions.ask({ format: "svg" });
    this.drawing = { svg: text, caption: this.subject.describe(), dataflow: this.subject.choices.dataflow ?? "" };
    await this.panel?.webview.postMessage(this.drawing);
  }

  private create(): vscode.WebviewPanel {
    const media = vscode.Uri.joinPath(this.extension, "media");
    const place = { viewColumn: columnBeside(), preserveFocus: true };
    const options = { enableScripts: true, enableForms: false, localResourceRoots: [media] };
    const panel = vscode.window.createWebviewPanel("ferrule.graph", "MIR Graph", place, options);
    panel.webview.html = page(panel.webview, media);
    panel.webview.onDidReceiveMessage((message: PageMessage) => {
      if (message.kind === "ready") void panel.webview.postMessage(this.drawing);
      else this.subject.choose({ dataflow: DATAFLOW_NAMES.find((name) => name === message.name) });
    });
    panel.onDidDispose(() => {
      this.panel = undefined;
    });
    return panel;
  }
}

function page(webview: vscode.Webview, media: vscode.Uri): string {
  const url = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(media, name));
  const nonce = randomUUID();
  const policy = `default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="${policy}">
  <link rel="stylesheet" href="${url("graph.css")}">
</head>
<body>
  <header>
    <label>Dataflow <select id="dataflow">
      <option value="">none</option>${DATAFLOW_NAMES.map((name) => `<option>${name}</option>`).join("")}
    </select></label>
    <button id="out" aria-label="Zoom out">−</button>
    <button id="in" aria-label="Zoom in">+</button>
    <button id="fit">Fit</button>
    <span id="caption"></span>
  </header>
  <main id="window"><div id="drawing"></div></main>
  <script nonce="${nonce}" src="${url("graph.js")}"></script>
</body>
</html>`;
}
