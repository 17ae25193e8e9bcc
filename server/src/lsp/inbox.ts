// The worker's end of the channel. Running analysis can look into it without returning to the event loop.
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { Flag, type ToWorker } from "./channel.ts";

export class Inbox {
  private readonly waiting: ToWorker[] = [];
  /** The start message has been taken already. */
  private received = 1;

  constructor(
    private readonly port: MessagePort,
    private readonly flags: Int32Array,
    private readonly handle: (message: ToWorker) => void,
  ) {
    Atomics.store(flags, Flag.Seen, this.received);
    port.on("message", (message: ToWorker) => {
      this.accept(message);
      this.deliver();
    });
  }

  /** Handles, in order, all that has been posted so far. Never to be called from inside a query. */
  deliver(): void {
    this.collect();
    for (let message = this.waiting.shift(); message; message = this.waiting.shift()) this.handle(message);
  }

  /** Whether such a message waits. Costs one atomic load while none does. */
  has(matches: (message: ToWorker) => boolean): boolean {
    this.collect();
    return this.waiting.length > 0 && this.waiting.some(matches);
  }

  private collect(): void {
    while (Atomics.load(this.flags, Flag.Posted) > this.received) {
      const next = receiveMessageOnPort(this.port);
      if (!next) return;
      this.accept(next.message);
    }
  }

  private accept(message: ToWorker): void {
    // What is collected during a query raises no event of its own.
    if (this.waiting.push(message) === 1) setImmediate(() => this.deliver());
    Atomics.store(this.flags, Flag.Seen, ++this.received);
  }
}
