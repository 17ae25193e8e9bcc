// Medians, and tables of figures against their limits.
import { print } from "../harness/print.ts";

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function format(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 1 ? 3 : 2);
}

/** The cells for a ratio and its limit. Going past the limit fails the command. */
export function ratioCells(ratio: number, limit: number | undefined): string[] {
  if (limit === undefined) return [format(ratio), ""];
  if (ratio > limit) process.exitCode = 1;
  return [format(ratio), ratio > limit ? `${limit}, MISSED` : `${limit}`];
}

export function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  print("");
  for (const row of [header, header.map(() => "---"), ...rows]) print(`| ${row.join(" | ")} |`);
}
