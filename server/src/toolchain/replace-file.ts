// Writes a file in the cache folder so that no other process ever sees a part of it.
import { appendFileSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { isDirectory, statusOf } from "./files.ts";

/** The content is the parts in a row. There is no `fsync`: readers check what they find. */
export function replaceFile(path: string, ...parts: readonly Uint8Array[]): void {
  makeDirectory(dirname(path));
  const temporary = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  try {
    writeFileSync(temporary, "", { flag: "wx" });
    for (const part of parts) appendFileSync(temporary, part);
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Node's `recursive` option never returns where a file system refuses a new directory with ENOENT, as /proc does. */
function makeDirectory(directory: string): void {
  if (statusOf(directory) !== undefined) return;
  const parent = dirname(directory);
  if (parent !== directory) makeDirectory(parent);
  try {
    mkdirSync(directory, { mode: 0o700 });
  } catch (error) {
    // Another server may have made it meanwhile.
    if (!isDirectory(directory)) throw error;
  }
}
