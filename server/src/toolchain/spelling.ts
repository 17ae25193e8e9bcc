// Cargo works on real paths; the user's editor may know the same files through a symbolic link.
import { basename, dirname } from "node:path";
import { realPathOf } from "./files.ts";
import { isWithin } from "./paths.ts";

/** Two names of one directory. */
export interface Spelling {
  readonly real: string;
  readonly user: string;
}

/** Starts from the link itself where it lies above `directory`, so that neighbouring packages keep its name too. */
export function spellingOf(directory: string): Spelling {
  const real = realPathOf(directory);
  const parent = dirname(directory);
  const followsParent = basename(real) === basename(directory) && realPathOf(parent) === dirname(real);
  return parent !== directory && followsParent ? spellingOf(parent) : { real, user: directory };
}

export function userPath({ real, user }: Spelling, path: string): string {
  return real !== user && isWithin(path, real) ? user + path.slice(real.length) : path;
}
