// Runs a tool without a shell, so that it and all that it starts end when we cancel it or die.
import { spawn } from "node:child_process";
import type { Readable } from "node:stream";
import { guardAfterMilliseconds, guardProcessTree, killProcessTree, ownProcessGroup } from "./process-tree.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

export interface RunOptions {
  readonly cwd?: string;
  /** The whole environment. The default is our own. */
  readonly env?: Environment;
  readonly input?: string;
  readonly signal?: AbortSignal;
  /** Lines given to this are left out of the result's `stdout`. */
  readonly onStdoutLine?: (line: string) => void;
  /** Lines given to this are also in the result's `stderr`. */
  readonly onStderrLine?: (line: string) => void;
}

export interface RunResult {
  /** Null if a signal ended the tool, or if it could not start; `stderr` then says so. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

const running = new Set<number>();

/** Rejects only with the signal's reason, or with what a line callback throws. */
export function run(command: string, args: readonly string[], options: RunOptions = {}): Promise<RunResult> {
  const { cwd, env, signal, onStdoutLine, onStderrLine } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const child = spawn(command, args, { cwd, env, detached: ownProcessGroup, windowsHide: true });
    child.on("error", (error) =>
      resolve({ status: null, stdout: "", stderr: `could not start \`${command}\`: ${error.message}` }),
    );
    const { pid } = child;
    if (pid === undefined) return;

    const release = watchOver(pid);
    const fail = (reason: unknown) => {
      killProcessTree(pid);
      reject(reason);
    };
    const abort = () => fail(signal?.reason);
    signal?.addEventListener("abort", abort);

    let stdout = "";
    let stderr = "";
    child.stdout.setEncoding("utf8");
    child.stderr.setEncoding("utf8");
    if (onStdoutLine) readLines(child.stdout, onStdoutLine, fail);
    else child.stdout.on("data", (chunk: string) => (stdout += chunk));
    if (onStderrLine) readLines(child.stderr, onStderrLine, fail);
    child.stderr.on("data", (chunk: string) => (stderr += chunk));
    // A tool may exit without reading its input; its status tells the rest.
    child.stdin.on("error", () => {}).end(options.input);

    child.on("close", (status, killedBy) => {
      release();
      signal?.removeEventListener("abort", abort);
      resolve({ status, stdout, stderr: killedBy ? `${stderr}\`${command}\` was ended by ${killedBy}\n` : stderr });
    });
  });
}

function watchOver(pid: number): () => void {
  if (running.size === 0) process.on("exit", killRunning);
  running.add(pid);
  let dismissGuard = () => {};
  const timer = setTimeout(() => {
    dismissGuard = guardProcessTree(pid);
  }, guardAfterMilliseconds);
  return () => {
    clearTimeout(timer);
    dismissGuard();
    running.delete(pid);
    if (running.size === 0) process.off("exit", killRunning);
  };
}

function killRunning(): void {
  for (const pid of running) killProcessTree(pid);
}

function readLines(stream: Readable, onLine: (line: string) => void, fail: (reason: unknown) => void): void {
  let partial = "";
  const emit = (lines: readonly string[]) => {
    try {
      for (const line of lines) onLine(line.endsWith("\r") ? line.slice(0, -1) : line);
    } catch (error) {
      fail(error);
    }
  };
  stream.on("data", (chunk: string) => {
    const lines = chunk.split("\n");
    lines[0] = partial + lines[0];
    partial = lines.pop() ?? "";
    emit(lines);
  });
  stream.on("end", () => emit(partial ? [partial] : []));
}
