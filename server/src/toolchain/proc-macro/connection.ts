// A synchronous line to one proc-macro server. A small thread owns the process, and this one sleeps until it answers.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { guardAfterMilliseconds, guardProcessTree, killProcessTree, ownProcessGroup } from "../process-tree.ts";

export type Reply =
  | { readonly kind: "line"; readonly line: string }
  | { readonly kind: "ended"; readonly reason: string }
  | { readonly kind: "timed-out" };

/** The slots of the shared array. */
enum Slot {
  /** How many replies the thread has posted. */
  Replies = 0,
  Pid = 1,
}

/**
 * The thread's program is text so that it needs no file of its own, however Ferrule is bundled. A macro may print
 * to the server's standard output, even in front of an answer on the same line.
 */
const relayProgram = `
const { command, detached, port, shared } = process.getBuiltinModule("node:worker_threads").workerData;
const post = (reply) => {
  port.postMessage(reply);
  Atomics.add(shared, ${Slot.Replies}, 1);
  Atomics.notify(shared, ${Slot.Replies});
};
const env = { ...process.env, RUST_ANALYZER_INTERNALS_DO_NOT_USE: "this is unstable" };
const options = { env, detached, windowsHide: true, stdio: ["pipe", "pipe", "ignore"] };
const child = process.getBuiltinModule("node:child_process").spawn(command, [], options);
Atomics.store(shared, ${Slot.Pid}, child.pid ?? 0);
child.on("error", (error) => post({ kind: "ended", reason: "could not start: " + error.message }));
child.on("exit", (status, signal) => {
  Atomics.store(shared, ${Slot.Pid}, 0);
  post({ kind: "ended", reason: signal ? "was killed by " + signal : "exited with status " + status });
});
let partial = "";
child.stdout.setEncoding("utf8").on("data", (chunk) => {
  const lines = chunk.split("\\n");
  lines[0] = partial + lines[0];
  partial = lines.pop();
  for (const line of lines) {
    const start = line.search(/\\{"(ExpandMacro|ListMacros|ApiVersionCheck)":/);
    if (start >= 0) post({ kind: "line", line: line.slice(start) });
  }
  if (partial.length > 2 ** 28) child.kill("SIGKILL");
});
child.stdin.on("error", () => {});
port.on("message", (line) => child.stdin.write(line + "\\n"));
port.on("close", () => child.kill("SIGKILL"));`;

const pollMilliseconds = 10;

export class Connection {
  private readonly shared = new Int32Array(new SharedArrayBuffer(8));
  private readonly port: MessagePort;
  private received = 0;
  private closed = false;
  /** When each request was sent whose caller has stopped waiting for the reply. */
  private readonly abandoned: number[] = [];
  private dismissGuard: (() => void) | undefined;

  constructor(command: string) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    const workerData = { command, detached: ownProcessGroup, port: port2, shared: this.shared };
    const resourceLimits = { maxYoungGenerationSizeMb: 2 };
    new Worker(relayProgram, { eval: true, execArgv: [], workerData, transferList: [port2], resourceLimits })
      .on("error", () => this.close())
      .unref();
  }

  /** False once the server has ended, or has been busy for long with a request that nobody waits for. */
  isOpen(): boolean {
    while (!this.closed && this.abandoned.length > 0) {
      if (this.receive(this.abandoned[0] + guardAfterMilliseconds).kind !== "line") this.close();
      this.abandoned.shift();
    }
    return !this.closed && Atomics.load(this.shared, Slot.Pid) !== 0;
  }

  /** Any reply but a line closes the connection. What `checkCancelled` throws leaves the server at its work. */
  request(line: string, timeLimitMilliseconds: number, checkCancelled?: () => void): Reply {
    const sent = performance.now();
    this.port.postMessage(line);
    this.abandoned.push(sent);
    try {
      let reply = this.receive(sent + Math.min(guardAfterMilliseconds, timeLimitMilliseconds), checkCancelled);
      if (reply.kind === "timed-out") {
        this.guard();
        reply = this.receive(sent + timeLimitMilliseconds, checkCancelled);
      }
      this.abandoned.pop();
      if (reply.kind !== "line") this.close();
      this.dismissGuard?.();
      this.dismissGuard = undefined;
      return reply;
    } catch (cancellation) {
      // A server left in a macro that never ends would spin until the next expansion, if one ever comes.
      setTimeout(() => this.isOpen(), guardAfterMilliseconds).unref();
      throw cancellation;
    }
  }

  close(): void {
    const pid = Atomics.exchange(this.shared, Slot.Pid, 0);
    if (pid !== 0) killProcessTree(pid);
    this.dismissGuard?.();
    this.port.close();
    this.closed = true;
  }

  /** An idle server exits when its input closes, so only a busy one needs a guard against our death. */
  private guard(): void {
    const pid = Atomics.load(this.shared, Slot.Pid);
    if (pid !== 0) this.dismissGuard ??= guardProcessTree(pid);
  }

  private receive(deadline: number, checkCancelled?: () => void): Reply {
    while (Atomics.load(this.shared, Slot.Replies) === this.received) {
      if (performance.now() >= deadline) return { kind: "timed-out" };
      checkCancelled?.();
      Atomics.wait(this.shared, Slot.Replies, this.received, pollMilliseconds);
    }
    this.received++;
    return receiveMessageOnPort(this.port)?.message ?? { kind: "ended", reason: "was closed" };
  }
}
