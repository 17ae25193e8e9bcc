// Parses what `--emit=mir` or `-Zdump-mir` wrote, keeping every byte.
import type { Body, FileItem, MirFile } from "../ir.ts";
import { parseBody, parseHeader } from "./body.ts";
import { LineReader, MirSyntaxError } from "./lines.ts";

/** Throws a `MirSyntaxError` where the text does not have the outline of MIR. */
export function parseMir(source: string): MirFile {
  const lineEnd = source.includes("\r\n") && !/(?<!\r)\n/.test(source) ? "\r\n" : "\n";
  const text = lineEnd === "\n" ? source : source.replaceAll("\r\n", "\n");
  const items: FileItem[] = [];
  let end = 0;
  for (const { item, start, end: itemEnd } of readItems(text)) {
    if (start > end) items.push({ kind: "text", text: text.slice(end, start) });
    items.push(item);
    end = itemEnd;
  }
  if (items.length === 0) {
    const stray = text.split("\n").findIndex((line) => !/^\s*(?:\/\/|$)/.test(line));
    if (stray >= 0) throw new MirSyntaxError(stray + 1, "expected the MIR of a function, a constant or a static");
  }
  if (end < text.length) items.push({ kind: "text", text: text.slice(end) });
  return { items, lineEnd };
}

export function bodiesOf(file: MirFile): Body[] {
  return file.items.flatMap((item) => (item.kind === "body" ? [item.body] : []));
}

interface PlacedItem {
  readonly item: Exclude<FileItem, { kind: "text" }>;
  readonly start: number;
  /** Before the item's last line end. */
  readonly end: number;
}

/** One at a time, so that the MIR of a large crate need not be held all at once. */
export function* readItems(text: string): Generator<PlacedItem> {
  const reader = new LineReader(text);
  if (text.startsWith("\ufeff")) reader.offset = 1;
  while (!reader.done) {
    const start = reader.offset;
    const line = reader.peek();
    if (startsBody(line)) {
      const body = parseBody(reader);
      yield { item: { kind: "body", body }, start, end: reader.offset - 1 };
      continue;
    }
    reader.read();
    if (isTrivialConstant(line)) {
      yield { item: { kind: "constant", name: parseHeader(line).name, text: line }, start, end: reader.offset - 1 };
    }
  }
}

export function startsBody(line: string): boolean {
  return line.startsWith("fn ") || /^[^\s/|].* = \{\s*$/.test(line);
}

export function isTrivialConstant(line: string): boolean {
  return /^[^\s/|].* = const .*;$/.test(line);
}
