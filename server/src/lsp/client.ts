// The editor as the worker sees it: notifications, requests, messages and progress.
import type { MessagePort } from "node:worker_threads";
import {
  type ClientCapabilities,
  MessageType,
  type WorkDoneProgressBegin,
  type WorkDoneProgressEnd,
  type WorkDoneProgressReport,
} from "vscode-languageserver";
import type { FromWorker } from "./channel.ts";

/** Each worker numbers its requests in a range of its own, so that it never takes its predecessor's answer. */
const IDS_PER_WORKER = 10_000_000;

export interface Progress {
  report(message: string): void;
  end(): void;
}

export class Client {
  private readonly replies = new Map<number, (result: unknown) => void>();
  private readonly shown = new Set<string>();
  private lastId: number;

  constructor(
    private readonly port: MessagePort,
    readonly capabilities: ClientCapabilities,
    generation: number,
  ) {
    this.lastId = (generation % 200) * IDS_PER_WORKER;
  }

  post(message: FromWorker): void {
    this.port.postMessage(message);
  }

  notify(method: string, params: unknown): void {
    this.post({ kind: "send", method, params });
  }

  /** Gives undefined if the client answers with an error. */
  request(method: string, params?: unknown): Promise<unknown> {
    const id = ++this.lastId;
    this.post({ kind: "send", method, params, id });
    return new Promise((resolve) => this.replies.set(id, resolve));
  }

  replied(id: number, result: unknown): void {
    this.replies.get(id)?.(result);
    this.replies.delete(id);
  }

  showOnce(type: MessageType, message: string): void {
    if (this.shown.has(message)) return;
    this.shown.add(message);
    this.notify("window/showMessage", { type, message });
  }

  logError(context: string, error: unknown): void {
    const message = `${context}: ${error instanceof Error ? error.stack : error}`;
    this.notify("window/logMessage", { type: MessageType.Error, message });
  }

  /** The work does not wait for the client to accept the token: its reports do. */
  beginProgress(title: string): Progress {
    if (!this.capabilities.window?.workDoneProgress) return { report() {}, end() {} };
    const token = `ferrule/${this.lastId + 1}`;
    const accepted = this.request("window/workDoneProgress/create", { token });
    const send = (value: WorkDoneProgressBegin | WorkDoneProgressReport | WorkDoneProgressEnd) => {
      void accepted.then((result) => result === undefined || this.notify("$/progress", { token, value }));
    };
    send({ kind: "begin", title });
    return { report: (message) => send({ kind: "report", message }), end: () => send({ kind: "end" }) };
  }
}
