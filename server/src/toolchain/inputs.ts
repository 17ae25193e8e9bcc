// Records what loading a project read from the world, so that its result can be checked later with no tool.
import { basename, join, sep } from "node:path";
import { fingerprintBytes, fingerprintHex } from "../query/fingerprint.ts";
import { entriesOf, isDirectory, isFile, statusOf } from "./files.ts";

/** Plain data: what was found, by path or name. */
export interface InputRecord {
  readonly stamps: Readonly<Record<string, string>>;
  readonly presence: Readonly<Record<string, boolean>>;
  readonly listings: Readonly<Record<string, string>>;
  readonly variables: Readonly<Record<string, string | null>>;
  /** Too large to look at while running; they are checked at each start. */
  readonly trees: readonly Tree[];
}

interface Tree {
  readonly root: string;
  /** Relative. Directories are among them, as their times tell of files that come or go. */
  readonly paths: readonly string[];
  readonly stamp: string;
}

const sourceFile = /\.(rs|rsv|in|inc)$|^Cargo\.toml$/;
const outsideTheLibrary = new Set(["tests", "benches", "examples", "target"]);
const treeDepthLimit = 64;
const watchedFilesLimit = 500;

export class Inputs {
  /** False if a build script may have read a file that has changed since. */
  settled = true;
  private readonly started = Date.now();
  private readonly stamps: Record<string, string> = {};
  private readonly presence: Record<string, boolean> = {};
  private readonly listings: Record<string, string> = {};
  private readonly variables: Record<string, string | null> = {};
  private readonly trees = new Map<string, Tree>();
  private readonly watchedPaths = new Set<string>();

  /** A file that the user edits. If it changed since loading began, a tool may have seen either version. */
  file(path: string): void {
    if (this.watchedPaths.has(path)) return;
    this.watchedPaths.add(path);
    this.stamps[path] = this.changedWhileLoading(path) ? "unsettled" : stampOf(path);
  }

  /** A file that a tool may write while loading, as cargo does its lock file, and that the user may change too. */
  sharedFile(path: string): void {
    this.watchedPaths.add(path);
    this.product(path);
  }

  /**
   * A file or directory that a build script reads. The script may also write there, so a change during loading keeps
   * the result out of the cache but asks for no reload, which would never end.
   */
  scriptInput(path: string, watched: boolean): void {
    const files = isDirectory(path)
      ? this.treeOfAll(path)
          .paths.map((relative) => path + relative)
          .filter(isFile)
      : [path];
    for (const file of files) {
      if (basename(file) !== "Cargo.lock" && this.changedWhileLoading(file)) this.settled = false;
      if (watched && files.length <= watchedFilesLimit) this.sharedFile(file);
    }
  }

  /** A file that only tools write. Gives its stamp. */
  product(path: string): string {
    this.stamps[path] ??= stampOf(path);
    return this.stamps[path];
  }

  exists(path: string): boolean {
    this.presence[path] ??= isFile(path);
    return this.presence[path];
  }

  /** The Rust files and directories in a directory. */
  listing(directory: string): string[] {
    const names = listingOf(directory);
    this.listings[directory] ??= names.join("/");
    return names;
  }

  variable(name: string): void {
    this.variables[name] = process.env[name] ?? null;
  }

  /** Stamps the Rust source below `root`, apart from each package's tests, benchmarks and examples. */
  librarySources(root: string): string {
    return this.tree(`sources ${root}`, root, (name, directory, inPackageRoot) =>
      directory ? !(inPackageRoot && outsideTheLibrary.has(name)) : sourceFile.test(name),
    ).stamp;
  }

  record(): InputRecord {
    const { stamps, presence, listings, variables } = this;
    return { stamps, presence, listings, variables, trees: [...this.trees.values()] };
  }

  /** The files that a user may edit or create to change the result. */
  watched(): string[] {
    return [...this.watchedPaths, ...Object.keys(this.presence).filter((path) => !this.presence[path])];
  }

  private changedWhileLoading(path: string): boolean {
    const changed = Math.floor(statusOf(path)?.ctimeMs ?? 0);
    // A time in the future comes from a file server's clock, and would never settle.
    return changed > this.started && changed <= Date.now();
  }

  /** Every file below `root` that is not hidden or built. */
  private treeOfAll(root: string): Tree {
    const includes: Filter = (name, _, inPackageRoot) =>
      name !== "node_modules" && !(inPackageRoot && name === "target");
    return this.tree(`all ${root}`, root, includes);
  }

  private tree(key: string, root: string, includes: Filter): Tree {
    const known = this.trees.get(key);
    if (known) return known;
    const paths = [...walk(root, "", includes, treeDepthLimit)];
    const tree = { root, paths, stamp: stampOfTree(root, paths) };
    this.trees.set(key, tree);
    return tree;
  }
}

/** Whether all but the trees is as recorded. */
export function filesAreCurrent(record: InputRecord): boolean {
  return (
    Object.entries(record.stamps).every(([path, stamp]) => stampOf(path) === stamp) &&
    Object.entries(record.presence).every(([path, present]) => isFile(path) === present) &&
    Object.entries(record.listings).every(([directory, names]) => listingOf(directory).join("/") === names) &&
    Object.entries(record.variables).every(([name, value]) => (process.env[name] ?? null) === value)
  );
}

export function treesAreCurrent(record: InputRecord): boolean {
  return record.trees.every(({ root, paths, stamp }) => stampOfTree(root, paths) === stamp);
}

/** No program can set the change time, so it also tells of an edit that keeps the size and the modification time. */
export function stampOf(path: string): string {
  const status = statusOf(path);
  return status ? `${status.size} ${status.mtimeMs} ${status.ctimeMs}` : "";
}

function stampOfTree(root: string, paths: readonly string[]): string {
  const numbers = new Float64Array(paths.length * 3);
  for (let index = 0; index < paths.length; index++) {
    const status = statusOf(root + paths[index]);
    if (status === undefined) continue;
    numbers[index * 3] = status.size;
    numbers[index * 3 + 1] = status.mtimeMs;
    numbers[index * 3 + 2] = status.ctimeMs;
  }
  const names = fingerprintHex(paths.join("\0"));
  return Buffer.from(fingerprintBytes(names, new Uint8Array(numbers.buffer))).toString("hex");
}

function listingOf(directory: string): string[] {
  return entriesOf(directory)
    .filter((entry) => entry.name.endsWith(".rs") || (!entry.isFile() && isDirectory(join(directory, entry.name))))
    .map((entry) => entry.name);
}

type Filter = (name: string, directory: boolean, inPackageRoot: boolean) => boolean;

/** Links to directories are stamped but not followed, so that a cycle of them ends. */
function* walk(root: string, relative: string, includes: Filter, depthLeft: number): Generator<string> {
  const entries = depthLeft > 0 ? entriesOf(root + relative) : [];
  // Cargo marks a target directory so, whatever its name.
  if (entries.some((entry) => entry.name === "CACHEDIR.TAG")) return;
  yield relative;
  const inPackageRoot = entries.some((entry) => entry.name === "Cargo.toml");
  for (const entry of entries) {
    if (entry.name.startsWith(".") || !includes(entry.name, entry.isDirectory(), inPackageRoot)) continue;
    const path = relative + sep + entry.name;
    if (entry.isDirectory()) yield* walk(root, path, includes, depthLeft - 1);
    else yield path;
  }
}
