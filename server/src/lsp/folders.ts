// The workspace folders.
import { basename, dirname, join, resolve } from "node:path";
import type { InitializeParams, WorkspaceFoldersChangeEvent } from "vscode-languageserver";
import { realPathOf } from "../toolchain/files.ts";
import { isWithin } from "../toolchain/paths.ts";
import { uriToPath } from "./uri.ts";

export class Folders {
  paths: readonly string[];

  constructor({ workspaceFolders, rootUri, rootPath }: InitializeParams) {
    const folders =
      Array.isArray(workspaceFolders) && workspaceFolders.length > 0 ? workspaceFolders : [{ uri: rootUri }];
    this.paths = pathsOf(folders);
    if (this.paths.length === 0 && typeof rootPath === "string" && rootPath !== "") this.paths = [resolve(rootPath)];
  }

  change({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const gone = pathsOf(removed);
    this.paths = [...new Set([...this.paths.filter((path) => !gone.includes(path)), ...pathsOf(added)])];
  }

  /** A file may be reached through a symbolic link while its folder was not, or the reverse. The folder's spelling wins. */
  respell(path: string): string {
    if (this.paths.some((folder) => isWithin(path, folder))) return path;
    const real = join(realPathOf(dirname(path)), basename(path));
    for (const folder of this.paths) {
      const realFolder = realPathOf(folder);
      if (isWithin(real, realFolder)) return join(folder, real.slice(realFolder.length));
    }
    return path;
  }
}

/** Folders that are not on this machine's file system are left out. */
function pathsOf(folders: readonly { readonly uri: string | null }[]): string[] {
  return folders.flatMap((folder) => {
    try {
      return uriToPath(folder.uri ?? "") ?? [];
    } catch {
      return [];
    }
  });
}
