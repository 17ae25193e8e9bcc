// Reads each manifest once, and knows which workspace it belongs to and which members that has.
import { dirname, join, resolve } from "node:path";
import { isFile } from "../files.ts";
import type { Inputs } from "../inputs.ts";
import { ancestorsOf, isWithin } from "../paths.ts";
import { asString, asStrings, isTable, readToml, type Table, tableAt } from "../toml.ts";

const globDepthLimit = 8;

export class Manifests {
  /** Syntax and encoding errors in the files read so far. */
  readonly errors: string[] = [];
  private readonly tables = new Map<string, Table>();

  constructor(readonly inputs: Inputs) {}

  /** Empty for a missing file. */
  read(path: string): Table {
    let table = this.tables.get(path);
    if (table === undefined) {
      const file = readToml(path);
      if (file?.error) this.errors.push(file.error);
      table = file?.table ?? {};
      this.tables.set(path, table);
    }
    return table;
  }

  /** The manifest of the workspace that `manifest` is in: itself, if it is in none. */
  rootOf(manifest: string): string {
    const directory = dirname(manifest);
    const named = asString(tableAt(this.read(manifest), "package").workspace);
    if (named !== undefined) return resolve(directory, named, "Cargo.toml");
    const candidates = ancestorsOf(directory).map((above) => join(above, "Cargo.toml"));
    const isRoot = (path: string) => isFile(path) && isTable(this.read(path).workspace);
    return candidates.find((path) => isRoot(path) && !this.excludes(path, directory)) ?? manifest;
  }

  /** The root package and those in `workspace.members`. Their path dependencies inside the root are members too. */
  listedMembers(root: string): string[] {
    const listed = asStrings(tableAt(this.read(root), "workspace").members)
      .flatMap((pattern) => this.expand(resolve(dirname(root), pattern)))
      .filter((directory) => !this.excludes(root, directory))
      .map((directory) => join(directory, "Cargo.toml"))
      .filter((manifest) => this.inputs.exists(manifest));
    const table = this.read(root);
    const isVirtual = isTable(table.workspace) && !isTable(table.package);
    return [...new Set([...(isVirtual ? [] : [root]), ...listed])];
  }

  /** A member listed by its plain path is not excluded. */
  excludes(root: string, directory: string): boolean {
    const workspace = tableAt(this.read(root), "workspace");
    const covers = (key: string) =>
      asStrings(workspace[key]).some((path) => isWithin(directory, resolve(dirname(root), path)));
    return covers("exclude") && !covers("members");
  }

  /** A key of `[package]`, with `key.workspace = true` followed. */
  packageField(manifest: string, key: string): unknown {
    const value = tableAt(this.read(manifest), "package")[key];
    const isInherited = isTable(value) && value.workspace === true;
    return isInherited ? tableAt(this.read(this.rootOf(manifest)), "workspace", "package")[key] : value;
  }

  private expand(pattern: string): string[] {
    if (!/[*?[]/.test(pattern) || isFile(join(pattern, "Cargo.toml"))) return [pattern];
    const parent = dirname(pattern);
    const segment = pattern.slice(parent.length).replace(/^[\\/]/, "");
    return this.expand(parent).flatMap((directory) => {
      if (segment === "**") return this.descendants(directory, globDepthLimit);
      const matcher = globMatcher(segment);
      return this.subdirectories(directory)
        .filter((name) => name === segment || matcher.test(name))
        .map((name) => join(directory, name));
    });
  }

  private descendants(directory: string, depthLeft: number): string[] {
    const names = depthLeft > 0 ? this.subdirectories(directory).filter((name) => name !== "target") : [];
    return [directory, ...names.flatMap((name) => this.descendants(join(directory, name), depthLeft - 1))];
  }

  private subdirectories(directory: string): string[] {
    return this.inputs.listing(directory).filter((name) => !isFile(join(directory, name)));
  }
}

function globMatcher(segment: string): RegExp {
  const source = segment.replace(/\[(!?)((?:\w-\w|[\w-])+)\]|[^\w]/g, (match, negated, members) => {
    if (members !== undefined) return `[${negated ? "^" : ""}${members}]`;
    return match === "*" ? ".*" : match === "?" ? "." : `\\${match}`;
  });
  try {
    return new RegExp(`^${source}$`);
  } catch {
    // A range that runs backwards matches nothing.
    return /(?!)/;
  }
}
