// The protocol thread: reads and writes messages, keeps the life cycle and the buffers, and never analyses.
import {
  type DidChangeTextDocumentParams,
  type DidOpenTextDocumentParams,
  ErrorCodes,
  type InitializeParams,
  MessageType,
  StreamMessageReader,
} from "vscode-languageserver/node";
import type { AnalysisThread } from "../session/analysis-thread.ts";
import { checkedUri } from "./params.ts";
import { Supervisor } from "./supervisor.ts";
import { type RequestId, writeFailure, writeMessage, writeResult } from "./wire.ts";

const EDITOR_POLL_MS = 1000;

interface Incoming {
  readonly id?: unknown;
  readonly method?: unknown;
  readonly params?: unknown;
  readonly result?: unknown;
  readonly error?: unknown;
}

export function serve(thread: AnalysisThread): void {
  const server = new Server(thread);
  const reader = new StreamMessageReader(process.stdin);
  reader.onError((error) => writeFailure(null, { code: ErrorCodes.ParseError, message: error.message }));
  reader.listen((message) => server.receive((message ?? {}) as Incoming));
  // The reader hands over what it has read a moment later, and an `exit` among that decides the status.
  process.stdin.on("end", () => setTimeout(() => server.exit(), 50));
  process.stdout.on("error", () => server.exit());
  if (process.stdin.isTTY)
    process.stderr.write("Waiting for an editor on stdin. For the commands, see `ferrule --help`.\n");
}

class Server {
  private supervisor: Supervisor | undefined;
  private isShutDown = false;

  constructor(private readonly firstThread: AnalysisThread) {}

  receive(message: Incoming): void {
    const { id, method, params } = message;
    const hasId = typeof id === "number" || typeof id === "string";
    if (typeof method === "string" && hasId) {
      this.request(id, method, params);
    } else if (typeof method === "string" && id === undefined) {
      this.notification(method, params);
    } else if (method === undefined && this.isResponse(message)) {
      this.supervisor?.reply(Number(id), message.result ?? null, Boolean(message.error));
    } else {
      const failure = { code: ErrorCodes.InvalidRequest, message: "not a request, a notification or a response" };
      writeFailure(hasId ? id : null, failure);
    }
  }

  exit(): void {
    const status = this.isShutDown ? 0 : 1;
    void Promise.resolve(this.supervisor?.stop()).then(() => process.exit(status));
  }

  /** Some clients leave a null `result` out. An error under that id would pass for the answer to a request of theirs. */
  private isResponse({ id, result, error }: Incoming): boolean {
    return result !== undefined || error !== undefined || (this.supervisor?.awaitsReply(Number(id)) ?? false);
  }

  private request(id: RequestId, method: string, params: unknown): void {
    if (this.isShutDown) {
      writeFailure(id, { code: ErrorCodes.InvalidRequest, message: "the server has been shut down" });
    } else if (method === "initialize") {
      this.initialize(id, params);
    } else if (!this.supervisor) {
      writeFailure(id, { code: ErrorCodes.ServerNotInitialized, message: "`initialize` must come first" });
    } else if (method === "shutdown") {
      this.isShutDown = true;
      // Editors may kill the server as soon as they have the answer, so the cache is saved before it.
      void this.supervisor.stop().then(() => writeResult(id, "null"));
    } else {
      this.supervisor.request(id, method, params);
    }
  }

  private initialize(id: RequestId, params: unknown): void {
    if (this.supervisor) {
      writeFailure(id, { code: ErrorCodes.InvalidRequest, message: "`initialize` was sent twice" });
    } else if (typeof params !== "object" || params === null) {
      writeFailure(id, { code: ErrorCodes.InvalidParams, message: "`initialize` needs parameters" });
    } else {
      const given = params as InitializeParams;
      this.supervisor = new Supervisor(this.firstThread, { ...given, capabilities: given.capabilities ?? {} });
      this.supervisor.request(id, "initialize", params);
      if (typeof given.processId === "number") this.exitWith(given.processId);
    }
  }

  private notification(method: string, params: unknown): void {
    const { supervisor } = this;
    if (method === "exit") this.exit();
    if (!supervisor || this.isShutDown) return;
    try {
      if (method === "$/cancelRequest") supervisor.cancel((params as { id: RequestId }).id);
      else if (method === "textDocument/didOpen") supervisor.open(params as DidOpenTextDocumentParams);
      else if (method === "textDocument/didChange") supervisor.change(params as DidChangeTextDocumentParams);
      else if (method === "textDocument/didClose") supervisor.close(checkedUri(params));
      else supervisor.notify(method, params);
    } catch (error) {
      const message = `Ignored a malformed ${method}: ${(error as Error).message}`;
      writeMessage({ method: "window/logMessage", params: { type: MessageType.Error, message } });
    }
  }

  /** An editor that this process cannot see at the start, such as one outside its container, is not watched. */
  private exitWith(editor: number): void {
    if (!isRunning(editor)) return;
    setInterval(() => isRunning(editor) || this.exit(), EDITOR_POLL_MS);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
