// A language client for tests and benchmarks: starts a server (Ferrule or another) and talks to it over stdio.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import {
  type CancellationToken,
  type ClientCapabilities,
  createMessageConnection,
  type Diagnostic,
  type FullDocumentDiagnosticReport,
  type InitializeResult,
  type MessageConnection,
  type Position,
  type PublishDiagnosticsParams,
  type Range,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import type { ServerStatus } from "../../server/src/lsp/extensions.ts";

/** The built program. Tests and tools run from the root of the repository. */
export const ferruleCommand = [process.execPath, resolve("bin/ferrule.js")] as const;

/** A modern editor: it pulls diagnostics, watches files and shows progress and status. */
export const pullingClient: ClientCapabilities = {
  textDocument: { diagnostic: {}, publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1, 2] } } },
  workspace: {
    workspaceFolders: true,
    didChangeWatchedFiles: { dynamicRegistration: true },
    diagnostics: { refreshSupport: true },
    workspaceEdit: { documentChanges: true, resourceOperations: ["create", "rename"] },
  },
  window: { workDoneProgress: true },
  experimental: { serverStatusNotification: true },
};

export interface ClientOptions {
  /** The workspace folders. */
  readonly roots: readonly string[];
  readonly command?: readonly string[];
  /** Added to this process's environment. */
  readonly env?: NodeJS.ProcessEnv;
  readonly capabilities?: ClientCapabilities;
  /** Sent as `initializationOptions`. */
  readonly settings?: object;
  readonly processId?: number;
}

export interface Received {
  readonly method: string;
  readonly params: unknown;
}

export class LspClient {
  readonly process: ChildProcessWithoutNullStreams;
  /** The exit status. */
  readonly exited: Promise<number | null>;
  /** Every notification and request from the server, in order. */
  readonly received: Received[] = [];
  /** The answer to `workspace/configuration`. */
  configuration: unknown = null;
  /** Answers the server's requests. It may wait, or throw a `ResponseError`. */
  answer = (method: string): unknown => (method === "workspace/configuration" ? [this.configuration] : null);
  initializeResult: InitializeResult = { capabilities: {} };
  stderr = "";
  private readonly connection: MessageConnection;
  private readonly events = new EventEmitter().setMaxListeners(0);
  private readonly versions = new Map<string, number>();

  /** Starts the server and goes through `initialize`. */
  static async start(options: ClientOptions): Promise<LspClient> {
    const client = new LspClient(options);
    await client.initialize();
    return client;
  }

  constructor(private readonly options: ClientOptions) {
    const [program, ...args] = options.command ?? ferruleCommand;
    this.process = spawn(program, args, { cwd: options.roots[0], env: { ...process.env, ...options.env } });
    this.process.stderr.on("data", (data) => {
      this.stderr += data;
    });
    const { stdout, stdin } = this.process;
    this.connection = createMessageConnection(new StreamMessageReader(stdout), new StreamMessageWriter(stdin));
    this.connection.onNotification((method, params) => this.record(method, params));
    this.connection.onUnhandledProgress((params) => this.record("$/progress", params));
    this.connection.onRequest((method, params) => {
      this.record(method, params);
      return this.answer(method);
    });
    this.connection.listen();
    this.exited = once(this.process, "close").then(([status]) => {
      this.connection.dispose();
      this.events.emit("change");
      return status;
    });
  }

  async initialize(): Promise<void> {
    const { roots, capabilities = pullingClient, settings, processId = process.pid } = this.options;
    this.initializeResult = await this.request<InitializeResult>("initialize", {
      processId,
      rootUri: roots.length > 0 ? uriOf(roots[0]) : null,
      workspaceFolders: roots.map((root) => ({ uri: uriOf(root), name: basename(root) })),
      capabilities,
      initializationOptions: settings,
    });
    this.notify("initialized", {});
  }

  request<Result>(method: string, params?: object, token?: CancellationToken): Promise<Result> {
    return this.connection.sendRequest(method, ...[params, token].filter((argument) => argument !== undefined));
  }

  /** A request whose parameters are a document and a position, and maybe more. */
  requestAt<Result>(method: string, file: string, position: Position, more?: object): Promise<Result> {
    return this.request(method, { textDocument: { uri: uriOf(file) }, position, ...more });
  }

  notify(method: string, params?: object): void {
    const sent = params ? this.connection.sendNotification(method, params) : this.connection.sendNotification(method);
    // A server that has gone shows in the next request.
    sent.catch(() => {});
  }

  open(file: string, text = readFileSync(file, "utf8")): void {
    this.versions.set(file, 1);
    this.notify("textDocument/didOpen", { textDocument: { uri: uriOf(file), languageId: "rust", version: 1, text } });
  }

  /** Replaces the range, or without one the whole text. Gives the new version. */
  change(file: string, text: string, range?: Range): number {
    const version = (this.versions.get(file) ?? 0) + 1;
    this.versions.set(file, version);
    const contentChanges = [{ range, text }];
    this.notify("textDocument/didChange", { textDocument: { uri: uriOf(file), version }, contentChanges });
    return version;
  }

  save(file: string): void {
    this.notify("textDocument/didSave", { textDocument: { uri: uriOf(file) } });
  }

  close(file: string): void {
    this.notify("textDocument/didClose", { textDocument: { uri: uriOf(file) } });
  }

  /** Reports changes on disk: 1 is created, 2 changed and 3 deleted. */
  filesChanged(files: readonly string[], type: 1 | 2 | 3 = 2): void {
    this.notify("workspace/didChangeWatchedFiles", { changes: files.map((file) => ({ uri: uriOf(file), type })) });
  }

  async diagnostics(file: string): Promise<Diagnostic[]> {
    const params = { textDocument: { uri: uriOf(file) } };
    return (await this.request<FullDocumentDiagnosticReport>("textDocument/diagnostic", params)).items;
  }

  /** Waits until the list that was last pushed for the file is one that `accept` takes. */
  async pushed(file: string, accept: (list: Diagnostic[]) => boolean = () => true): Promise<Diagnostic[]> {
    const { diagnostics } = await this.until(() => {
      const last = this.all<PublishDiagnosticsParams>("textDocument/publishDiagnostics").findLast(
        ({ uri }) => decodeURIComponent(uri) === decodeURIComponent(uriOf(file)),
      );
      return last && accept(last.diagnostics) ? last : undefined;
    });
    return diagnostics;
  }

  /** Waits until the last status is one that `accept` takes. */
  status(accept = (status: ServerStatus) => status.quiescent): Promise<ServerStatus> {
    return this.until(() => {
      const last = this.all<ServerStatus>("experimental/serverStatus").at(-1);
      return last && accept(last) ? last : undefined;
    });
  }

  /** The parameters of each message with this method so far. */
  all<Params>(method: string): Params[] {
    return this.received.filter((message) => message.method === method).map(({ params }) => params as Params);
  }

  /** Asks `find` after each message from the server, until it gives something. */
  async until<T>(find: () => T | undefined): Promise<T> {
    for (;;) {
      const found = find();
      if (found !== undefined) return found;
      if (this.hasExited) throw new Error(`the server exited\n${this.stderr}`);
      await once(this.events, "change");
    }
  }

  /** Shuts the server down and gives its exit status. */
  async stop(): Promise<number | null> {
    if (!this.hasExited) {
      await this.request("shutdown");
      this.notify("exit");
    }
    return this.exited;
  }

  private get hasExited(): boolean {
    return this.process.exitCode !== null || this.process.signalCode !== null;
  }

  private record(method: string, params: unknown): void {
    this.received.push({ method, params });
    this.events.emit("change");
  }
}

/** Wherever the client takes a file, it takes an absolute path or a URI. */
export function uriOf(file: string): string {
  return /^[a-z]{2,}:/i.test(file) ? file : pathToFileURL(file).href;
}

/** The UTF-16 position of an offset, or of the first occurrence of a string. */
export function positionIn(text: string, place: number | string): Position {
  const offset = typeof place === "number" ? place : text.indexOf(place);
  if (offset < 0) throw new Error(`the text does not hold ${place}`);
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, character: lines[lines.length - 1].length };
}
