// Runs analysis on an up-to-date session, stops it when a message makes it pointless, and tries again.
import { Cancelled } from "../query/cancelled.ts";
import type { Session } from "../session/session.ts";
import { Flag, type ToWorker } from "./channel.ts";
import type { Inbox } from "./inbox.ts";

/** The ticket of work that nobody asked for. It gives way to every request. */
export const BACKGROUND = -1;
const IDLE = 0;

export interface Job<T> {
  readonly ticket: number;
  /** The file that the work is about. It is given a crate first, if it has none. */
  readonly path?: string;
  readonly signal?: AbortSignal;
  work(): T | Promise<T>;
}

export class Scheduler {
  private running = IDLE;

  constructor(
    private readonly inbox: Inbox,
    private readonly flags: Int32Array,
    private readonly session: Session,
  ) {}

  /** Rejects with the signal's reason once that is aborted. */
  async run<T>(job: Job<T>): Promise<T> {
    for (;;) {
      await this.session.loaded();
      if (job.ticket === BACKGROUND) await new Promise(setImmediate);
      this.inbox.deliver();
      job.signal?.throwIfAborted();
      try {
        const started = this.attempt(job);
        if (started) return await started.result;
      } catch (error) {
        if (!(error instanceof Cancelled)) throw error;
      }
    }
  }

  /** What running queries ask. */
  shouldStop(): boolean {
    return this.inbox.has(this.interrupts);
  }

  /** Throws `Cancelled` if a change has arrived that the session has not seen. */
  checkCurrent(): void {
    if (this.inbox.has(changesAnswers)) throw new Cancelled();
  }

  private attempt<T>({ ticket, path, work }: Job<T>): { readonly result: T | Promise<T> } | undefined {
    this.setRunning(ticket);
    try {
      return this.session.prepare(path) ? { result: work() } : undefined;
    } finally {
      this.setRunning(IDLE);
    }
  }

  private setRunning(ticket: number): void {
    this.running = ticket;
    Atomics.store(this.flags, Flag.Running, ticket);
  }

  private readonly interrupts = (message: ToWorker): boolean => {
    if (message.kind === "cancel") return message.ticket === this.running;
    if (message.kind === "request") return this.running === BACKGROUND;
    return message.kind === "exit" || changesAnswers(message);
  };
}

function changesAnswers(message: ToWorker): boolean {
  if (message.kind === "notification") return message.method.startsWith("workspace/didChange");
  return message.kind === "buffer" || message.kind === "close";
}
