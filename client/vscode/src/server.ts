// The language server's process, and the connection to it.
import * as vscode from "vscode";
import {
  type ClientCapabilities,
  LanguageClient,
  type ServerOptions,
  State,
  type StaticFeature,
  type TextDocumentPositionParams,
  TransportKind,
} from "vscode-languageclient/node";
import type { RequestType } from "vscode-languageserver";
import { type ServerStatus, serverStatusNotification } from "../../../server/src/lsp/extensions.ts";

const SCHEMES = ["file", "untitled"];
const STARTING: ServerStatus = { health: "ok", quiescent: false };
const STOPPED: ServerStatus = { health: "error", quiescent: true, message: "The server is not running. Restart it." };

const extensions: StaticFeature = {
  fillClientCapabilities(capabilities: ClientCapabilities) {
    capabilities.experimental = { ...capabilities.experimental, serverStatusNotification: true, localDocs: true };
  },
  initialize() {},
  getState: () => ({ kind: "static" }),
  clear() {},
};

export class Server {
  readonly log = vscode.window.createOutputChannel("Ferrule", { log: true });
  private readonly statusChanged = new vscode.EventEmitter<ServerStatus>();
  readonly onStatus = this.statusChanged.event;
  private current: LanguageClient | undefined;

  constructor(private readonly context: vscode.ExtensionContext) {
    context.subscriptions.push(this.log, this.statusChanged);
  }

  get client(): LanguageClient {
    if (!this.current) throw new Error(STOPPED.message);
    return this.current;
  }

  async restart(): Promise<void> {
    await this.stop();
    const client = new LanguageClient("ferrule", "Ferrule", this.launch(), {
      documentSelector: SCHEMES.map((scheme) => ({ scheme, language: "rust" })),
      initializationOptions: { trusted: vscode.workspace.isTrusted },
      synchronize: { configurationSection: "ferrule" },
      outputChannel: this.log,
      // Hovers hold the documentation of any crate: no command links and no HTML.
      markdown: { isTrusted: false, supportHtml: false },
    });
    client.registerFeature(extensions);
    client.onNotification(serverStatusNotification.method, (status: ServerStatus) => this.statusChanged.fire(status));
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Starting) this.statusChanged.fire(STARTING);
      else if (newState !== State.Running) this.statusChanged.fire(STOPPED);
    });
    this.current = client;
    await client.start();
  }

  async stop(): Promise<void> {
    const client = this.current;
    this.current = undefined;
    if (client?.isRunning()) await client.stop(10_000);
  }

  /** The client library has a copy of `RequestType` of its own, so it is given only the method's name. */
  request<Params, Result>(
    type: RequestType<Params, Result, unknown>,
    params: Params,
    token?: vscode.CancellationToken,
  ): Promise<Result> {
    return token ? this.client.sendRequest(type.method, params, token) : this.client.sendRequest(type.method, params);
  }

  /** The cursor of a Rust editor, the active one by default. */
  cursor(editor = activeRustEditor()): TextDocumentPositionParams {
    return this.client.code2ProtocolConverter.asTextDocumentPositionParams(editor.document, editor.selection.active);
  }

  private launch(): ServerOptions {
    // The setting has machine scope, so a workspace cannot name the program.
    const command = vscode.workspace.getConfiguration("ferrule").get<string | null>("server.path");
    if (command) return { command, transport: TransportKind.stdio };
    const run = { module: this.context.asAbsolutePath("dist/server/ferrule.js"), transport: TransportKind.stdio };
    return { run, debug: { ...run, options: { execArgv: ["--inspect=6009"] } } } satisfies ServerOptions;
  }
}

export function isRustDocument(document: vscode.TextDocument): boolean {
  return document.languageId === "rust" && SCHEMES.includes(document.uri.scheme);
}

export function activeRustEditor(): vscode.TextEditor {
  const editor = vscode.window.activeTextEditor;
  if (!editor || !isRustDocument(editor.document)) throw new Error("Put the cursor in a Rust file first.");
  return editor;
}
