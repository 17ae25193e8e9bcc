// Watches a project's files, for editors that do not.
import { basename, dirname, join } from "node:path";
import { isFile } from "./files.ts";
import { isWithin } from "./paths.ts";
import type { Project } from "./project-types.ts";

export interface Watcher {
  close(): Promise<void>;
}

export interface WatchOptions {
  /** The editor's folders; the project's packages are watched wherever they lie. */
  readonly folders: readonly string[];
  /** Gets the files that changed, came or went. Those of a burst, such as a branch switch, come together. */
  readonly onChange: (paths: readonly string[]) => void;
  /** Called once if the system refuses to watch more. */
  readonly onProblem?: (message: string) => void;
}

const quietMilliseconds = 50;
const sourceFile = /\.(rs|in)$|[\\/]Cargo\.(toml|lock)$/;

/** Resolves once every file is being watched. After a reload, start a new one and then close the old. */
export async function watchProject(project: Project, options: WatchOptions): Promise<Watcher> {
  const { watch } = await import("chokidar");
  const named = new Set(project.watched);
  const directories = rootDirectories(project, options.folders);
  const loneFiles = project.graph.crates.filter(({ origin }) => origin === "lone-file").map(({ root }) => root);
  const files = [...named, ...loneFiles].filter(
    (path) => !directories.some((directory) => isWithin(path, directory)) && isFile(path),
  );
  const isPassedOver = (directory: string) =>
    !directories.includes(directory) &&
    (/^(\.(?!cargo$).*|node_modules)$/.test(basename(directory)) ||
      project.workspaces.some(({ targetDirectory }) => targetDirectory === directory) ||
      isFile(join(directory, "CACHEDIR.TAG")));
  const watcher = watch([...directories, ...new Set(files)], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path, status) =>
      status !== undefined &&
      (status.isDirectory()
        ? isPassedOver(path)
        : !status.isSymbolicLink() && !sourceFile.test(path) && !named.has(path)),
  });

  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const flush = () => {
    const paths = [...changed];
    changed.clear();
    options.onChange(paths);
  };
  watcher.on("all", (event, path) => {
    if (event === "addDir" || event === "unlinkDir") return;
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(flush, quietMilliseconds);
  });
  watcher.on("error", () => {});
  watcher.once("error", (error) => {
    const remedy = "On Linux, raise `fs.inotify.max_user_watches`.";
    options.onProblem?.(
      `Some files cannot be watched, so changes made outside the editor may be missed. ${remedy}\n${error}`,
    );
  });
  if (directories.length + files.length > 0) await new Promise<void>((resolve) => watcher.once("ready", resolve));
  return {
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}

/** With no workspace in it, a folder may be the user's whole home: only the lone files in it are watched. */
function rootDirectories({ graph, workspaces }: Project, folders: readonly string[]): string[] {
  const packages = graph.crates
    .filter((crate) => !crate.frozen && crate.origin !== "sysroot")
    .flatMap((crate) => (crate.package ? dirname(crate.package.manifest) : []));
  const holding = folders.filter((folder) => workspaces.some(({ root }) => isWithin(root, folder)));
  const all = [...new Set([...holding, ...workspaces.map(({ root }) => root), ...packages])];
  return all.filter((directory) => !all.some((other) => other !== directory && isWithin(directory, other)));
}
