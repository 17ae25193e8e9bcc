// Finds the manifests and lone files that the user's folders and settings stand for.
import { basename, join, resolve } from "node:path";
import type { Settings } from "../model/settings.ts";
import { entriesOf, isDirectory, isFile } from "./files.ts";
import { ancestorsOf } from "./paths.ts";
import type { Problem } from "./project-types.ts";

export interface Discovery {
  readonly manifests: readonly string[];
  readonly loneFiles: readonly string[];
  readonly problems: readonly Problem[];
}

export function discover(roots: readonly string[], settings: Settings): Discovery {
  const base = roots.find(isDirectory) ?? ".";
  const linked = settings.linkedProjects.map((path) => resolve(base, path));
  const manifests = new Set<string>();
  const loneFiles = new Set<string>();
  const problems: Problem[] = [];
  for (const path of linked.length > 0 ? linked : roots.map((root) => resolve(root))) {
    if (isDirectory(path)) for (const manifest of manifestsFor(path)) manifests.add(manifest);
    else if (isFile(path) && basename(path) === "Cargo.toml") manifests.add(path);
    else if (isFile(path) && path.endsWith(".rs")) loneFiles.add(path);
    else {
      const cause = isFile(path) ? "is not a folder, a Cargo.toml or a Rust file" : "does not exist";
      const remedy = linked.length > 0 ? " Correct the setting `linkedProjects`." : "";
      problems.push({ severity: "error", message: `\`${path}\` ${cause}.${remedy}` });
    }
  }
  return { manifests: [...manifests], loneFiles: [...loneFiles], problems };
}

/** The nearest manifest in or above `directory`: the one that cargo would use there. */
export function enclosingManifest(directory: string): string | undefined {
  return ancestorsOf(directory)
    .map((above) => join(above, "Cargo.toml"))
    .find(isFile);
}

/** Loading runs a package's code, so the search goes no deeper than the folder's own subdirectories. */
function manifestsFor(folder: string): string[] {
  const enclosing = enclosingManifest(folder);
  if (enclosing) return [enclosing];
  return entriesOf(folder)
    .filter((entry) => !entry.name.startsWith("."))
    .map((entry) => join(folder, entry.name, "Cargo.toml"))
    .filter(isFile);
}
