// Prints figures, and writes the details behind them to a file.
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { SourceLines } from "../../server/src/cli/location.ts";
import type { FileRange } from "../../server/src/model/diagnostic.ts";
import { print } from "../harness/print.ts";

export { print };

/** Prints `part` as a share of `whole`, and fails the command if that is under `least` percent. */
export function printRate(title: string, part: number, whole: number, least = 0): void {
  const percent = whole === 0 ? 100 : (100 * part) / whole;
  const target = least > 0 ? `, ${percent >= least ? "meets" : "MISSES"} the target of ${least}%` : "";
  print(`${title}: ${part} of ${whole} (${percent.toFixed(2)}%${target})`);
  if (percent < least) process.exitCode = 1;
}

export function writeReport(name: string, entries: readonly string[]): void {
  const directory = resolve(".tools/reports");
  mkdirSync(directory, { recursive: true });
  const path = resolve(directory, `${name}.txt`);
  writeFileSync(path, entries.map((entry) => `${entry}\n`).join(""));
  if (entries.length > 0) print(`Details (${entries.length}): ${path}`);
}

/** `FILE:LINE:COLUMN`, for a report. */
export function describePlace({ file, start }: FileRange, textOf: (file: string) => string): string {
  const { line, column } = new SourceLines(textOf(file)).placeOf(start);
  return `${file}:${line}:${column}`;
}
