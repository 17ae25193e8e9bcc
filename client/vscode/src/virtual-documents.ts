// Read-only documents whose text the extension holds.
import * as vscode from "vscode";

export class VirtualDocuments implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;
  private readonly texts = new Map<string, string>();
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly scheme: string) {
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      vscode.workspace.registerTextDocumentContentProvider(scheme, this),
    );
  }

  /** The name's extension picks the language. An editor that shows the document is updated. */
  set(name: string, text: string): vscode.Uri {
    const uri = vscode.Uri.from({ scheme: this.scheme, path: `/${name}` });
    this.texts.set(uri.path, text);
    this.changed.fire(uri);
    return uri;
  }

  provideTextDocumentContent(uri: vscode.Uri): string {
    return this.texts.get(uri.path) ?? "";
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}

/** Shows a document beside the source, where the cursor stays. */
export function showBeside(uri: vscode.Uri): Thenable<vscode.TextEditor> {
  return vscode.window.showTextDocument(uri, { viewColumn: columnBeside(), preserveFocus: true, preview: false });
}

/** A view that is opened from another view takes its column, not a third one. */
export function columnBeside(): vscode.ViewColumn {
  const isInSource = vscode.window.activeTextEditor?.document.uri.scheme.startsWith("ferrule") === false;
  return isInSource ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active;
}
