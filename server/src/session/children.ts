// The processes that a worker has running, listed in shared memory: a worker that dies cannot end them itself.
import type { ChildProcess } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import { killProcessTree } from "../toolchain/process-tree.ts";

const SLOTS = 256;
const FREE = 0;

const outliving = new WeakSet<ChildProcess>();

export function newChildTable(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(SLOTS * Int32Array.BYTES_PER_ELEMENT));
}

/** From now on, each process that this thread starts is in the table while it runs. */
export function trackChildren(table: Int32Array): void {
  subscribe("child_process", (message) => {
    const child = (message as { process: ChildProcess }).process;
    child.once("spawn", () => {
      const slot = table.indexOf(FREE);
      if (slot < 0 || child.pid === undefined || outliving.has(child)) return;
      Atomics.store(table, slot, child.pid);
      child.once("exit", () => Atomics.store(table, slot, FREE));
    });
  });
}

/** A process that has just been started is the user's from now on, as a browser is: it is neither ended nor waited for. */
export function letOutlive(child: ChildProcess): void {
  outliving.add(child);
  child.unref();
}

export function killChildren(table: Int32Array): void {
  for (let slot = 0; slot < table.length; slot++) {
    const pid = Atomics.exchange(table, slot, FREE);
    if (pid !== FREE) killProcessTree(pid);
  }
}
