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

const searchDepth = 3;
const passedOver = new Set(["target", "node_modules", "vendor"]);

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

/** Failing an enclosing manifest, those at the least depth below the folder at which there is one. */
function manifestsFor(folder: string): string[] {
  const enclosing = enclosingManifest(folder);
  if (enclosing) return [enclosing];
  let level = [folder];
  for (let depth = 1; depth <= searchDepth; depth++) {
    level = level.flatMap(subdirectoriesOf);
    const found = level.map((directory) => join(directory, "Cargo.toml")).filter(isFile);
    if (found.length > 0) return found;
  }
  return [];
}

function subdirectoriesOf(directory: string): string[] {
  return entriesOf(directory)
    .filter((entry) => !entry.isFile() && !entry.name.startsWith(".") && !passedOver.has(entry.name))
    .map((entry) => join(directory, entry.name));
}
