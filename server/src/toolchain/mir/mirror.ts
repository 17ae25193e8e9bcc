// Shows tools unsaved text without touching the user's files: a tree of links to the file system, in which only the
// directories that lead to a replaced file are real.
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { entriesOf, isDirectory } from "../files.ts";
import { ancestorsOf } from "../paths.ts";

export class Mirror {
  private readonly root: string;

  /**
   * Paths are real ones. `directories` are made real too: `..` in a linked directory would lead out of the mirror.
   */
  constructor(root: string, texts: ReadonlyMap<string, string>, directories: readonly string[]) {
    this.root = root;
    const real = new Set([...directories, ...[...texts.keys()].map(dirname)].flatMap(ancestorsOf));
    for (const directory of real) {
      mkdirSync(this.pathOf(directory), { recursive: true });
      for (const { name } of entriesOf(directory)) {
        const path = join(directory, name);
        if (real.has(path) || texts.has(path)) continue;
        // Cargo may rewrite a lock file, which must not reach the user's through a link.
        if (name === "Cargo.lock") copyFileSync(path, this.pathOf(path));
        else link(path, this.pathOf(path));
      }
    }
    for (const [path, text] of texts) writeFileSync(this.pathOf(path), text, { flag: "wx" });
  }

  pathOf(path: string): string {
    const { root } = parse(path);
    return join(this.root, root.replace(/\W/g, ""), path.slice(root.length));
  }

  /** The mirror's name for the root that `path` is under, and that root. */
  prefixes(path: string): { readonly mirrored: string; readonly real: string } {
    const { root } = parse(path);
    return { mirrored: join(this.pathOf(root), "/"), real: root };
  }

  /** Undoes `pathOf` for a path under the same root as `neighbour`; leaves any other alone. */
  original(path: string, neighbour: string): string {
    const { mirrored, real } = this.prefixes(neighbour);
    return path.startsWith(mirrored) ? real + path.slice(mirrored.length) : path;
  }
}

/** Windows lets anyone link to a directory, but not to a file. */
function link(target: string, path: string): void {
  try {
    symlinkSync(target, path, isDirectory(target) ? "junction" : "file");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPERM") throw error;
    if (/\.(rs|toml|md|txt|in)$/.test(target)) copyFileSync(target, path);
  }
}
