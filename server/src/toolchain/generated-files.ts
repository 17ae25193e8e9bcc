// Gives the files that a library's build script wrote a place that is the same for every project.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fingerprintBytes } from "../query/fingerprint.ts";
import { entriesOf, statusOf } from "./files.ts";
import type { Inputs } from "./inputs.ts";
import { replaceFile } from "./replace-file.ts";

const copyLimitBytes = 256 * 1024;
const copyLimitFiles = 32;

export interface GeneratedFiles {
  /** What `OUT_DIR` is to be. */
  readonly directory: string;
  readonly stamp: string;
}

/**
 * `OUT_DIR` lies in one project, and a crate whose results name it could be shared with no other, nor could any of
 * its dependents. So a small one is copied below `shared` under the fingerprint of its content.
 */
export function shareGeneratedFiles(outDirectory: string, shared: string | undefined, inputs: Inputs): GeneratedFiles {
  const inPlace = () => ({ directory: outDirectory, stamp: inputs.librarySources(outDirectory) });
  const names = filesBelow(outDirectory, "");
  const size = (name: string) => statusOf(join(outDirectory, name))?.size ?? 0;
  if (shared === undefined || names.length > copyLimitFiles) return inPlace();
  if (names.reduce((total, name) => total + size(name), 0) > copyLimitBytes) return inPlace();
  try {
    const files = names.map((name) => ({ name, bytes: readFileSync(join(outDirectory, name)) }));
    const parts = files.flatMap(({ name, bytes }) => [`${name}\0${bytes.length}\0`, bytes]);
    const stamp = Buffer.from(fingerprintBytes(...parts)).toString("hex");
    const directory = join(shared, stamp);
    for (const { name, bytes } of files) ensureContent(join(directory, name), bytes);
    inputs.librarySources(outDirectory);
    for (const name of names) inputs.product(join(directory, name));
    return { directory, stamp };
  } catch {
    // The cache is full or read-only.
    return inPlace();
  }
}

function filesBelow(root: string, relative: string): string[] {
  return entriesOf(join(root, relative)).flatMap((entry) =>
    entry.isDirectory() ? filesBelow(root, join(relative, entry.name)) : join(relative, entry.name),
  );
}

function ensureContent(path: string, bytes: Buffer): void {
  if (statusOf(path)?.size === bytes.length && readFileSync(path).equals(bytes)) return;
  replaceFile(path, bytes);
}
