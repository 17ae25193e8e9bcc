// Output for tools that run in a worker.
import { writeSync } from "node:fs";

/** A worker's `console.log` waits for its event loop, which a long synchronous run never reaches. */
export function print(line: string): void {
  let rest = Buffer.from(`${line}\n`);
  while (rest.length > 0) {
    try {
      rest = rest.subarray(writeSync(1, rest));
    } catch (error) {
      // A full pipe refuses a write instead of blocking.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
    }
  }
}
