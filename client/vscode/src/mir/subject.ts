// The body that the MIR views are about, and how the user wants to see it. It follows the cursor.
import * as vscode from "vscode";
import { type MirParams, type MirResult, mirRequest } from "../../../../server/src/lsp/extensions.ts";
import { activeRustEditor, isRustDocument, type Server } from "../server.ts";

/** Following the cursor may start a compiler, so it waits for the cursor to rest. */
const CURSOR_REST_MS = 600;

export type Choices = Pick<MirParams, "pass" | "profile" | "dataflow">;

/** The message is what rustc printed. */
export class CompileErrors extends Error {}

export class Subject implements vscode.Disposable {
  choices: Choices = {};
  private readonly changed = new vscode.EventEmitter<void>();
  /** The views may be out of date. */
  readonly onChange = this.changed.event;
  private place: vscode.TextDocument | undefined;
  private position = new vscode.Position(0, 0);
  private timer: NodeJS.Timeout | undefined;
  private readonly subscription: vscode.Disposable;

  constructor(readonly server: Server) {
    this.subscription = vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (!isRustDocument(textEditor.document) || textEditor !== vscode.window.activeTextEditor) return;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => {
        this.moveTo(textEditor);
        this.changed.fire();
      }, CURSOR_REST_MS);
    });
  }

  /** Outside a Rust editor, the subject stays what it was. */
  takeCursor(): void {
    const editor = vscode.window.activeTextEditor;
    clearTimeout(this.timer);
    if (!this.place || (editor && isRustDocument(editor.document))) this.moveTo(activeRustEditor());
  }

  choose(choices: Choices): void {
    this.choices = { ...this.choices, ...choices };
    this.changed.fire();
  }

  async ask(params: Partial<MirParams>, token?: vscode.CancellationToken): Promise<MirResult> {
    const document = this.place ?? activeRustEditor().document;
    const cursor = this.server.client.code2ProtocolConverter.asTextDocumentPositionParams(document, this.position);
    const answer = await this.server.request(mirRequest, { ...cursor, ...this.choices, ...params }, token);
    if (answer.failed) throw new CompileErrors(answer.text);
    return answer;
  }

  /** `release profile, after GVN, liveness` */
  describe(): string {
    const { profile = "dev", pass, dataflow } = this.choices;
    const parts = [`${profile} profile`, pass ? `after ${pass}` : "final MIR", dataflow];
    return parts.filter((part) => part !== undefined).join(", ");
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscription.dispose();
    this.changed.dispose();
  }

  private moveTo({ document, selection }: vscode.TextEditor): void {
    this.place = document;
    this.position = selection.active;
  }
}

/** One view's questions, of which only the last counts. */
export class Questions {
  private current: vscode.CancellationTokenSource | undefined;

  constructor(private readonly subject: Subject) {}

  /** Rejects with a `CancellationError` once another question has been asked. */
  async ask(params: Partial<MirParams>): Promise<MirResult> {
    this.current?.cancel();
    this.current = new vscode.CancellationTokenSource();
    const { token } = this.current;
    const answer = await this.subject.ask(params, token).catch((error: unknown) => {
      throw token.isCancellationRequested ? new vscode.CancellationError() : error;
    });
    if (token.isCancellationRequested) throw new vscode.CancellationError();
    return answer;
  }

  /** Between bodies, or while the code does not compile, a view that follows the cursor stays as it is. */
  passOver = (error: unknown): void => this.subject.server.log.debug(`The MIR view was not updated: ${error}`);
}
