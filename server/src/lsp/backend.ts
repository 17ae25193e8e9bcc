// The language server inside the worker: joins the session to the client, and acts on each message.
import type { MessagePort } from "node:worker_threads";
import {
  type DidChangeConfigurationParams,
  type DidChangeWatchedFilesParams,
  type DidChangeWorkspaceFoldersParams,
  type InitializeResult,
  MessageType,
} from "vscode-languageserver";
import { build } from "../session/build.ts";
import { Session } from "../session/session.ts";
import { readTextFile } from "../toolchain/files.ts";
import { serverCapabilities } from "./capabilities.ts";
import type { OpenBuffer, StartMessage, ToWorker } from "./channel.ts";
import { Client } from "./client.ts";
import { Configuration } from "./configuration.ts";
import { Converter } from "./converter.ts";
import { Dispatcher } from "./dispatcher.ts";
import { Documents } from "./documents.ts";
import { Folders } from "./folders.ts";
import { Inbox } from "./inbox.ts";
import { negotiateEncoding } from "./line-index.ts";
import { checkedUri } from "./params.ts";
import { Publisher } from "./publisher.ts";
import { redrawOnChange } from "./redraw.ts";
import { routes } from "./routes.ts";
import { Scheduler } from "./scheduler.ts";
import { StatusReporter } from "./status.ts";
import { Watching } from "./watching.ts";

export class Backend {
  private readonly client: Client;
  private readonly folders: Folders;
  private readonly documents: Documents;
  private readonly configuration: Configuration;
  private readonly session: Session;
  private readonly dispatcher: Dispatcher;
  private readonly publisher: Publisher;
  private readonly status: StatusReporter;
  private readonly watching: Watching;
  private hasBegun = false;

  constructor(port: MessagePort, start: StartMessage) {
    const { params, flags, generation, failure } = start;
    const client = new Client(port, params.capabilities, generation);
    const inbox = new Inbox(port, flags, (message) => this.receive(message));
    const session = new Session({
      isCancelled: () => scheduler.shouldStop(),
      hasOtherWork: () => inbox.has(({ kind }) => kind === "request" || kind === "buffer"),
    });
    const scheduler: Scheduler = new Scheduler(inbox, flags, session);
    this.client = client;
    this.session = session;
    this.folders = new Folders(params);
    this.documents = new Documents(this.folders);
    this.configuration = new Configuration(client, params.initializationOptions, (settings) =>
      this.configure(Promise.resolve(settings)),
    );
    const convert = new Converter(this.documents, session.host, client.capabilities);
    this.dispatcher = new Dispatcher(routes, scheduler, client, session, convert);
    this.publisher = new Publisher(scheduler, client, session, convert, this.documents);
    redrawOnChange(client, session);
    this.status = new StatusReporter(client, session, this.publisher);
    this.watching = new Watching(client, session, generation);

    process.on("unhandledRejection", (error) => client.logError("A background task failed", error));
    if (failure !== undefined) this.recover(failure, generation);
  }

  /** Whatever killed the last worker may lie in an open file, so nothing is analysed unasked until the next change. */
  private recover(failure: string, generation: number): void {
    this.publisher.pause();
    const message = `Ferrule restarted, because ${failure}`;
    this.client.notify("window/logMessage", { type: MessageType.Error, message });
    if (generation === 1) this.client.showOnce(MessageType.Warning, message.split("\n")[0]);
  }

  private receive(message: ToWorker): void {
    try {
      this.act(message);
    } catch (error) {
      this.client.logError(`Could not handle ${"method" in message ? message.method : message.kind}`, error);
    }
  }

  private act(message: ToWorker): void {
    if (message.kind === "request" && message.method === "initialize") {
      this.initialize(message.ticket);
      return;
    }
    if (message.kind !== "exit") this.begin();
    switch (message.kind) {
      case "start":
        break;
      case "request":
        this.dispatcher.dispatch(message);
        break;
      case "cancel":
        this.dispatcher.cancel(message.ticket);
        break;
      case "buffer":
        this.setBuffer(message.buffer, message.restored ?? false);
        break;
      case "close":
        this.close(message.uri);
        break;
      case "notification":
        this.notification(message.method, message.params);
        break;
      case "reply":
        this.client.replied(message.id, message.failed ? undefined : message.result);
        break;
      case "exit":
        this.session.close();
        process.exit(0);
    }
  }

  private initialize(ticket: number): void {
    const { capabilities } = this.client;
    const result: InitializeResult = {
      capabilities: { positionEncoding: negotiateEncoding(capabilities), ...serverCapabilities(routes, capabilities) },
      serverInfo: { name: "ferrule", version: build.version },
    };
    this.client.post({ kind: "result", ticket, json: JSON.stringify(result) });
  }

  private setBuffer(buffer: OpenBuffer, isRestored: boolean): void {
    const document = this.documents.set(buffer);
    if (!document) return;
    if (!this.session.buffers.has(document.path) && !isRestored) this.warnIfUnreadable(document.path);
    this.session.setBuffer(document.path, document.text);
    this.dispatcher.documentChanged(document.path);
    if (!isRestored) this.publisher.edited(document.path);
  }

  /** The editor may decode a file that rustc cannot, and analysis sees only the buffer. */
  private warnIfUnreadable(path: string): void {
    const content = readTextFile(path);
    if (content.kind === "unreadable") this.client.showOnce(MessageType.Warning, content.reason);
  }

  private close(uri: string): void {
    const document = this.documents.delete(uri);
    if (!document) return;
    this.session.setBuffer(document.path, undefined);
    this.publisher.closed(document);
  }

  private notification(method: string, params: unknown): void {
    switch (method) {
      case "textDocument/didSave":
        this.session.saved(this.documents.pathOf(checkedUri(params)));
        break;
      case "workspace/didChangeWatchedFiles":
        this.session.filesChanged(
          (params as DidChangeWatchedFilesParams).changes.map(({ uri }) => this.documents.pathOf(uri)),
        );
        break;
      case "workspace/didChangeConfiguration":
        this.configuration.changed((params as DidChangeConfigurationParams | undefined)?.settings);
        this.configure();
        break;
      case "workspace/didChangeWorkspaceFolders":
        this.folders.change((params as DidChangeWorkspaceFoldersParams).event);
        this.configure();
        break;
    }
  }

  /** Nothing may be sent to the client before it is initialised, which any later message implies. */
  private begin(): void {
    if (this.hasBegun) return;
    this.hasBegun = true;
    this.status.start();
    this.watching.start();
    this.configure();
  }

  private configure(settings = this.configuration.read()): void {
    this.session.configure(this.folders.paths, settings);
  }
}
