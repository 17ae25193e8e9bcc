// Records what loading a project read from the world, so that its result can be checked later with no tool.
import { join, sep } from "node:path";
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

export class Inputs {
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
    this.stamps[path] = (statusOf(path)?.ctimeMs ?? 0) > this.started ? "unsettled" : stampOf(path);
  }

  /** A file that cargo writes while loading and that the user may change as well. */
  lockFile(path: string): void {
    this.watchedPaths.add(path);
    this.product(path);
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
    );
  }

  /** Stamps every file below `root` that is not hidden or built. */
  allFiles(root: string): string {
    return this.tree(`all ${root}`, root, (name) => name !== "target" && name !== "node_modules");
  }

  record(): InputRecord {
    const { stamps, presence, listings, variables } = this;
    return { stamps, presence, listings, variables, trees: [...this.trees.values()] };
  }

  /** The files that a user may edit or create to change the result. */
  watched(): string[] {
    return [...this.watchedPaths, ...Object.keys(this.presence).filter((path) => !this.presence[path])];
  }

  private tree(key: string, root: string, includes: Filter): string {
    const known = this.trees.get(key);
    if (known) return known.stamp;
    const paths = [...walk(root, "", includes, treeDepthLimit)];
    const stamp = stampOfTree(root, paths);
    this.trees.set(key, { root, paths, stamp });
    return stamp;
  }
}

/** Whether all but the trees is as recorded. It takes a millisecond or so for each ten packages of the user's own. */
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
function stampOf(path: string): string {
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
  yield relative;
  const entries = depthLeft > 0 ? entriesOf(root + relative) : [];
  const inPackageRoot = entries.some((entry) => entry.name === "Cargo.toml");
  for (const entry of entries) {
    if (entry.name.startsWith(".") || !includes(entry.name, entry.isDirectory(), inPackageRoot)) continue;
    const path = relative + sep + entry.name;
    if (entry.isDirectory()) yield* walk(root, path, includes, depthLeft - 1);
    else yield path;
  }
}
