// Passes the client's messages to the worker, and replaces a worker that dies or hangs without losing a request.
import { setTimeout as delay } from "node:timers/promises";
import {
  type DidChangeTextDocumentParams,
  type DidOpenTextDocumentParams,
  ErrorCodes,
  type InitializeParams,
  LSPErrorCodes,
} from "vscode-languageserver";
import { AnalysisThread } from "../session/analysis-thread.ts";
import { Buffers } from "./buffers.ts";
import { type Failure, Flag, type FromWorker, type RequestMessage, type ToWorker } from "./channel.ts";
import { ClientState } from "./client-state.ts";
import { negotiateEncoding } from "./line-index.ts";
import { type RequestId, writeFailure, writeMessage, writeResult } from "./wire.ts";

/** Deaths in a row, with no request to blame, after which a new worker starts only when the client asks for something. */
const MOST_DEATHS = 3;
/** A worker that does not look at its inbox for this long is taken to hang. */
const HANG_MS = 90_000;
/** The time that a worker gets to save the cache at the end. */
const STOP_MS = 10_000;

export class Supervisor {
  private readonly buffers: Buffers;
  private readonly client: ClientState;
  private readonly pending = new Map<number, { readonly id: RequestId; readonly request: RequestMessage }>();
  /** The ids of the requests to the client that it has not answered. */
  private readonly asked = new Set<number>();
  private thread: AnalysisThread | undefined;
  private flags: Int32Array = new Int32Array(Flag.Count);
  private lastTicket = 0;
  private generation = 0;
  private deaths = 0;
  private failure: string | undefined;
  private stopped: Promise<unknown> | undefined;

  constructor(thread: AnalysisThread, params: InitializeParams) {
    this.buffers = new Buffers(negotiateEncoding(params.capabilities));
    this.client = new ClientState(params);
    this.start(thread);
  }

  request(id: RequestId, method: string, params: unknown): void {
    const request: RequestMessage = { kind: "request", ticket: ++this.lastTicket, method, params };
    this.revive();
    this.pending.set(request.ticket, { id, request });
    this.post(request);
  }

  cancel(id: RequestId): void {
    for (const [ticket, pending] of this.pending) {
      if (pending.id !== id) continue;
      this.fail(ticket, { code: LSPErrorCodes.RequestCancelled, message: "cancelled by the client" });
      this.post({ kind: "cancel", ticket });
    }
  }

  open(params: DidOpenTextDocumentParams): void {
    this.revive();
    this.post({ kind: "buffer", buffer: this.buffers.open(params) });
  }

  change(params: DidChangeTextDocumentParams): void {
    this.revive();
    this.post({ kind: "buffer", buffer: this.buffers.change(params) });
  }

  close(uri: string): void {
    this.buffers.close(uri);
    this.post({ kind: "close", uri });
  }

  notify(method: string, params: unknown): void {
    this.client.received(method, params);
    this.post({ kind: "notification", method, params });
  }

  awaitsReply(id: number): boolean {
    return this.asked.has(id);
  }

  reply(id: number, result: unknown, failed: boolean): void {
    this.asked.delete(id);
    this.post({ kind: "reply", id, result, failed });
  }

  /** Lets the worker save the cache and end. */
  stop(): Promise<unknown> {
    if (!this.stopped) {
      this.post({ kind: "exit" });
      this.stopped = Promise.race([this.thread?.ended, delay(STOP_MS)]).then(() =>
        this.failAll({ code: LSPErrorCodes.RequestCancelled, message: "the server is shutting down" }),
      );
    }
    return this.stopped;
  }

  private start(thread: AnalysisThread): void {
    this.thread = thread;
    this.flags = new Int32Array(new SharedArrayBuffer(Flag.Count * Int32Array.BYTES_PER_ELEMENT));
    thread.worker.on("message", (message: FromWorker) => this.fromWorker(message));
    const watchdog = this.watch(thread);
    void thread.ended.then(({ failure }) => {
      clearInterval(watchdog);
      this.died(failure ?? "the analysis stopped answering");
    });

    const { flags, failure } = this;
    this.post({ kind: "start", flags, params: this.client.params, generation: this.generation++, failure });
    for (const notification of this.client.replay()) this.post({ kind: "notification", ...notification });
    for (const buffer of this.buffers.all()) this.post({ kind: "buffer", buffer, restored: true });
    for (const { request } of this.pending.values()) this.post(request);
  }

  private revive(): void {
    if (!this.thread) this.start(new AnalysisThread("lsp-worker.js"));
  }

  private watch(thread: AnalysisThread): NodeJS.Timeout {
    let postedBefore = 0;
    return setInterval(() => {
      if (Atomics.load(this.flags, Flag.Seen) < postedBefore) void thread.worker.terminate();
      postedBefore = Atomics.load(this.flags, Flag.Posted);
    }, HANG_MS);
  }

  private died(reason: string): void {
    this.thread = undefined;
    if (this.stopped) return;
    this.failure = reason;
    this.client.endProgress();
    const failure = { code: ErrorCodes.InternalError, message: reason };
    // The request that was running would kill the next worker too.
    const culprit = Atomics.load(this.flags, Flag.Running);
    if (this.pending.has(culprit)) this.fail(culprit, failure);
    else this.deaths++;

    if (this.deaths < MOST_DEATHS) {
      this.revive();
    } else {
      this.failAll(failure);
      this.client.reportDown(reason);
    }
  }

  private fromWorker(message: FromWorker): void {
    if (message.kind === "send") {
      const { id, method, params } = message;
      if (id !== undefined) this.asked.add(id);
      this.client.sent(method, params);
      writeMessage({ id, method, params });
    } else if (message.kind === "failure") {
      this.fail(message.ticket, message.failure);
    } else {
      const id = this.settle(message.ticket);
      if (id !== undefined) writeResult(id, message.json);
      this.deaths = 0;
    }
  }

  private fail(ticket: number, failure: Failure): void {
    const id = this.settle(ticket);
    if (id !== undefined) writeFailure(id, failure);
  }

  private failAll(failure: Failure): void {
    for (const ticket of this.pending.keys()) this.fail(ticket, failure);
  }

  /** The id under which to answer, unless the request has been answered already. */
  private settle(ticket: number): RequestId | undefined {
    const id = this.pending.get(ticket)?.id;
    this.pending.delete(ticket);
    return id;
  }

  /** Nothing follows `exit`, as it would interrupt the last save. */
  private post(message: ToWorker): void {
    if (this.stopped) return;
    this.thread?.worker.postMessage(message);
    Atomics.add(this.flags, Flag.Posted, 1);
  }
}
