// Reads TOML files, and gives typed views of their values in which a wrong type is an absent value.
import { parse, TomlError } from "smol-toml";
import { isRecord } from "../model/json.ts";
import { readTextFile } from "./files.ts";

export type Table = Readonly<Record<string, unknown>>;

export interface TomlFile {
  /** Of a file with syntax errors, what its other lines say. */
  readonly table: Table;
  readonly error?: string;
}

const repairLimit = 50;

/** Undefined if there is no such file. */
export function readToml(path: string): TomlFile | undefined {
  const content = readTextFile(path);
  if (content.kind === "missing") return undefined;
  if (content.kind === "unreadable") return { table: {}, error: content.reason };
  let text = content.text;
  let error: string | undefined;
  for (let repairs = 0; repairs < repairLimit; repairs++) {
    try {
      return { table: parse(text, { integersAsBigInt: "asNeeded" }), error };
    } catch (thrown) {
      if (!(thrown instanceof TomlError)) return { table: {}, error: `${path}: ${thrown}` };
      error ??= `${path}:${thrown.line}:${thrown.column}: ${thrown.message.split("\n")[0]}`;
      text = repairLine(text, thrown.line - 1);
    }
  }
  return { table: {}, error };
}

/** Closes a header, or keeps only the key of an entry: a half-typed dependency is then still known by name. */
function repairLine(text: string, index: number): string {
  const lines = text.split("\n");
  let at = Math.min(index, lines.length - 1);
  while (at > 0 && lines[at].trim() === "") at--;
  const header = /^\s*\[([\w.-]+)\s*$/.exec(lines[at]);
  const key = /^\s*([\w-]+)/.exec(lines[at]);
  const entry = key ? `${key[1]} = "*"` : "";
  const repaired = header ? `[${header[1]}]` : entry;
  lines[at] = repaired === lines[at] ? "" : repaired;
  return lines.join("\n");
}

export const isTable: (value: unknown) => value is Table = isRecord;

/** The table that `keys` lead to from `value`, or an empty one. */
export function tableAt(value: unknown, ...keys: readonly string[]): Table {
  if (!isTable(value)) return {};
  return keys.length === 0 ? value : tableAt(value[keys[0]], ...keys.slice(1));
}

export function asString(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

export function asBoolean(value: unknown): boolean | undefined {
  return typeof value === "boolean" ? value : undefined;
}

export function asStrings(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((entry) => typeof entry === "string") : [];
}

export function asTables(value: unknown): Table[] {
  return Array.isArray(value) ? value.filter(isTable) : [];
}
