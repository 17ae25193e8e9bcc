// MIR as a document beside the source. The cursor in either marks what belongs to it in the other.
import * as vscode from "vscode";
import { showBeside, type VirtualDocuments } from "../virtual-documents.ts";
import { Questions, type Subject } from "./subject.ts";

const NAME = "MIR.mir";

export class TextView implements vscode.Disposable {
  private readonly questions: Questions;
  private readonly mark = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor("editor.findMatchHighlightBackground"),
  });
  private readonly subscriptions: vscode.Disposable;
  private uri: vscode.Uri | undefined;
  private explain = false;
  /** The source of each line. */
  private sources: readonly (vscode.Location | undefined)[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly documents: VirtualDocuments,
  ) {
    this.questions = new Questions(subject);
    this.subscriptions = vscode.Disposable.from(
      this.mark,
      subject.onChange(() => this.editor && this.update().catch(this.questions.passOver)),
      vscode.window.onDidChangeTextEditorSelection(() => this.link()),
      vscode.window.onDidChangeVisibleTextEditors(() => this.link()),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.isView(document) && this.settle()),
      vscode.languages.registerDefinitionProvider(
        { scheme: "ferrule-mir" },
        { provideDefinition: (document, { line }) => (this.isView(document) ? this.sources[line] : undefined) },
      ),
    );
  }

  async show({ explain = this.explain } = {}): Promise<void> {
    this.explain = explain;
    const uri = await this.update();
    if (!this.editor) await showBeside(uri);
    this.settle();
  }

  async showErrors(errors: string): Promise<void> {
    this.sources = [];
    this.uri = this.documents.set(NAME, `// There is no MIR, as the code does not compile.\n\n${errors}`);
    if (!this.editor) await showBeside(this.uri);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private get editor(): vscode.TextEditor | undefined {
    return vscode.window.visibleTextEditors.find(({ document }) => this.isView(document));
  }

  private isView(document: vscode.TextDocument): boolean {
    return document.uri.toString() === this.uri?.toString();
  }

  private async update(): Promise<vscode.Uri> {
    const { text, sources } = await this.questions.ask({ explain: this.explain });
    const convert = this.subject.server.client.protocol2CodeConverter;
    this.sources = [undefined, ...sources.map((source) => (source ? convert.asLocation(source) : undefined))];
    this.uri = this.documents.set(NAME, `// ${this.subject.describe()}\n${text}`);
    return this.uri;
  }

  /** The explanations follow the body, and stay in view while they are shown. */
  private settle(): void {
    const { editor } = this;
    if (this.explain) editor?.revealRange(editor.document.lineAt(editor.document.lineCount - 1).range);
    this.link();
  }

  private link(): void {
    const { editor: view } = this;
    const { activeTextEditor: active, visibleTextEditors } = vscode.window;
    for (const editor of visibleTextEditors) editor.setDecorations(this.mark, []);
    if (!view || !active) return;
    const source = active === view ? this.sources[view.selection.active.line] : this.narrowestAt(active);
    if (!source) return;

    const lines = this.sources.flatMap((other, line) =>
      other && isIn(source.uri, other) && other.range.isEqual(source.range) && line < view.document.lineCount
        ? view.document.lineAt(line).range
        : [],
    );
    const editors = visibleTextEditors.filter(({ document }) => isIn(document.uri, source));
    for (const [editor, ranges] of [[view, lines] as const, ...editors.map((one) => [one, [source.range]] as const)]) {
      editor.setDecorations(this.mark, ranges);
      const reveal = vscode.TextEditorRevealType.InCenterIfOutsideViewport;
      const staysPut = editor === active || (editor === view && this.explain);
      if (!staysPut && ranges.length > 0) editor.revealRange(ranges[0], reveal);
    }
  }

  private narrowestAt({ document, selection }: vscode.TextEditor): vscode.Location | undefined {
    const length = ({ range }: vscode.Location) => document.offsetAt(range.end) - document.offsetAt(range.start);
    return this.sources
      .flatMap((source) =>
        source && isIn(document.uri, source) && source.range.contains(selection.active) ? source : [],
      )
      .sort((a, b) => length(a) - length(b))[0];
  }
}

function isIn(file: vscode.Uri, location: vscode.Location): boolean {
  return location.uri.toString() === file.toString();
}
