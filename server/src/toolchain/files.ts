// The one place where files are read and decoded. Nothing here throws or blocks on an odd file.
import { isUtf8 } from "node:buffer";
import {
  closeSync,
  constants,
  type Dirent,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";
import type { FileContent } from "../model/host.ts";

export const BYTE_ORDER_MARK = "\ufeff";

export const fileSizeLimit = 64 * 1024 * 1024;

/** Reads UTF-8 text, without its byte-order mark. */
export function readTextFile(path: string): FileContent {
  let descriptor: number | undefined;
  try {
    // Opening a FIFO waits for a writer unless told not to.
    descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    const status = fstatSync(descriptor);
    if (status.isDirectory()) return unreadable(path, "it is a directory");
    if (!status.isFile()) return unreadable(path, "it is a pipe or a device, not a regular file");
    if (status.size > fileSizeLimit) {
      return unreadable(path, `it is larger than Ferrule's limit of ${fileSizeLimit >> 20} MiB; split it into modules`);
    }
    return decode(path, readFileSync(descriptor));
  } catch (error) {
    if (statusOf(path) === undefined) return { kind: "missing" };
    return unreadable(path, error instanceof Error ? error.message : String(error));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The text of a file for which missing and unreadable come to the same. */
export function textOf(path: string): string | undefined {
  const content = readTextFile(path);
  return content.kind === "text" ? content.text : undefined;
}

/** Follows symbolic links. Undefined for anything out of reach. */
export function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statusOf(path)?.isFile() ?? false;
}

export function isDirectory(path: string): boolean {
  return statusOf(path)?.isDirectory() ?? false;
}

/** Sorted by name; empty for anything that is not a readable directory. */
export function entriesOf(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

function decode(path: string, bytes: Buffer): FileContent {
  const wide = wideEncodingOf(bytes);
  if (wide) return unreadable(path, `it is encoded as ${wide}; save it as UTF-8`);
  if (!isUtf8(bytes)) {
    const where = `line ${firstInvalidLine(bytes)} is not valid UTF-8`;
    return unreadable(path, `${where}, so it is in a legacy encoding such as Windows-1252; save it as UTF-8`);
  }
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return { kind: "text", text: bytes.toString("utf8", hasMark ? 3 : 0) };
}

/** By the byte-order mark or, without one, by the zero bytes of the ASCII characters with which source begins. */
function wideEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  if (start === "fffe0000" || /^(?!00)..000000$/.test(start)) return "UTF-32LE";
  if (start === "0000feff" || /^000000(?!00)..$/.test(start)) return "UTF-32BE";
  if (/^fffe|^((?!00)..00){2}$/.test(start)) return "UTF-16LE";
  if (/^feff|^(00(?!00)..){2}$/.test(start)) return "UTF-16BE";
  return undefined;
}

function firstInvalidLine(bytes: Buffer): number {
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf(0x0a, start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}

function unreadable(path: string, cause: string): FileContent {
  return { kind: "unreadable", reason: `couldn't read \`${path}\`: ${cause}` };
}
