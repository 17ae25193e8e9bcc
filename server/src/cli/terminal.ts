// A command's output, its colours and its progress line.
import { writeSync } from "node:fs";
import { isatty } from "node:tty";

const STDOUT = 1;
const STDERR = 2;

/** The command could not do its job: the message is printed, and the exit status is 2. */
export class CannotRun extends Error {}

export type ColorChoice = "auto" | "always" | "never";

let showsProgress = false;

export function print(text: string): void {
  clearProgress();
  write(STDOUT, text);
}

export function printError(text: string): void {
  clearProgress();
  write(STDERR, text);
}

/** Replaces the progress line. Only a terminal gets one. */
export function showProgress(message: string): void {
  if (!isatty(STDERR) || process.env.TERM === "dumb") return;
  // With wrapping off, a long message stays on the one line that will be erased.
  write(STDERR, `\r\x1b[K\x1b[?7l${message.replace(/\p{Cc}/gu, " ")}\x1b[?7h`);
  showsProgress = true;
}

export function clearProgress(): void {
  if (showsProgress) write(STDERR, "\r\x1b[K");
  showsProgress = false;
}

export function usesColor(choice: ColorChoice = "auto"): boolean {
  const wanted = choice === "auto" ? process.env.CARGO_TERM_COLOR : choice;
  if (wanted === "always" || wanted === "never") return wanted === "always";
  return isatty(STDOUT) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

/** A worker's `process.stdout` is flushed only between tasks, and analysis is one long task. */
function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has had enough, as `head` does.
      if (code === "EPIPE" || code === "ECONNRESET") return;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
