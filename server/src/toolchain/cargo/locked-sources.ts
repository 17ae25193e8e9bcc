// Finds on disk the source of the package that a lock file chose for a dependency, with no cargo and no network.
import { dirname, join, resolve } from "node:path";
import { entriesOf } from "../files.ts";
import { asString, asStrings, asTables, tableAt } from "../toml.ts";
import type { Declaration } from "./declarations.ts";
import type { Manifests } from "./manifests.ts";
import { type Package, sourceKindOf } from "./package.ts";

export interface FoundSource {
  readonly manifest: string;
  readonly source: Package["source"];
}

interface Locked {
  readonly name: string;
  readonly version: string;
  readonly source?: string;
  /** Each is a name, then a version and a source where these are needed to tell it apart. */
  readonly dependencies: readonly string[];
}

const checkoutDepthLimit = 3;

export class LockedSources {
  private readonly locked = new Map<string, Locked[]>();

  /** `vendored` are directories that hold one package in each subdirectory. */
  constructor(
    private readonly manifests: Manifests,
    private readonly root: string,
    private readonly cargoHome: string,
    private readonly vendored: readonly string[],
  ) {
    for (const entry of asTables(manifests.read(join(dirname(root), "Cargo.lock")).package)) {
      const [name, version, source] = [String(entry.name), String(entry.version), asString(entry.source)];
      const dependencies = asStrings(entry.dependencies);
      this.locked.set(name, [...(this.locked.get(name) ?? []), { name, version, source, dependencies }]);
    }
  }

  find(dependent: Pick<Package, "name" | "version">, declared: Declaration): FoundSource | undefined {
    if (declared.path !== undefined) return this.first([declared.path], "path");
    const locked = this.choose(dependent, declared);
    if (locked?.source === undefined) return this.first(this.patches(declared.name), "path");
    const source = sourceKindOf(locked.source);
    const versioned = `${locked.name}-${locked.version}`;
    // `cargo vendor` uses one of two names, but any will do.
    const holds = (directory: string) => this.holds(directory, locked);
    const vendored =
      this.vendored.flatMap((folder) => [join(folder, versioned), join(folder, locked.name)]).find(holds) ??
      this.vendored.flatMap((folder) => this.subdirectories(folder)).find(holds);
    if (vendored) return this.first([vendored], source);
    if (source === "git") return this.first(this.checkouts(locked), source);
    const registries = this.subdirectories(join(this.cargoHome, "registry", "src"));
    return this.first(
      registries.map((registry) => join(registry, versioned)),
      source,
    );
  }

  private choose(dependent: Pick<Package, "name" | "version">, { name, requirement }: Declaration): Locked | undefined {
    const edges = this.locked.get(dependent.name)?.find(({ version }) => version === dependent.version)?.dependencies;
    const matching = (this.locked.get(name) ?? []).filter(({ version }) => mayMatch(requirement, version));
    // A package with no source stands in only through a patch; else it is a namesake in the workspace.
    const candidates = this.patches(name).length > 0 ? matching : matching.filter(({ source }) => source !== undefined);
    return (
      candidates.find(({ version }) => edges?.some((edge) => `${edge} `.startsWith(`${name} ${version} `))) ??
      candidates.at(-1)
    );
  }

  private patches(name: string): string[] {
    return Object.values(tableAt(this.manifests.read(this.root), "patch"))
      .flatMap((registry) => Object.entries(tableAt(registry)))
      .filter(([key, patch]) => (tableAt(patch).package ?? key) === name)
      .flatMap(([, patch]) => asString(tableAt(patch).path) ?? [])
      .map((path) => resolve(dirname(this.root), path));
  }

  /** A checkout is named after the start of its commit, and may hold a whole workspace. */
  private checkouts(locked: Locked): string[] {
    const commit = locked.source?.split("#")[1] ?? "";
    let level = this.subdirectories(join(this.cargoHome, "git", "checkouts")).flatMap((repository) =>
      this.subdirectories(repository).filter((checkout) => commit.startsWith(checkout.slice(repository.length + 1))),
    );
    for (let depth = 0; depth <= checkoutDepthLimit; depth++) {
      const found = level.find((directory) => this.holds(directory, locked));
      if (found) return [found];
      level = level.flatMap((directory) =>
        entriesOf(directory).flatMap((entry) => (entry.isDirectory() ? join(directory, entry.name) : [])),
      );
    }
    return [];
  }

  private holds(directory: string, { name, version }: Locked): boolean {
    const field = (key: string) => this.manifests.packageField(join(directory, "Cargo.toml"), key);
    return field("name") === name && (field("version") ?? "0.0.0") === version;
  }

  private subdirectories(directory: string): string[] {
    return this.manifests.inputs.listing(directory).map((name) => join(directory, name));
  }

  private first(directories: readonly string[], source: Package["source"]): FoundSource | undefined {
    const manifest = directories
      .map((directory) => join(directory, "Cargo.toml"))
      .find((path) => this.manifests.inputs.exists(path));
    return manifest === undefined ? undefined : { manifest, source };
  }
}

/** Rules out a version of another major release. Ranges are left to the lock file, which cargo has checked. */
function mayMatch(requirement: string | undefined, version: string): boolean {
  const wanted = /^\s*[\^~=]?\s*(\d+(?:\.\d+)*)[^,]*$/.exec(requirement ?? "")?.[1].split(".") ?? [];
  const firstNonZero = wanted.findIndex((part) => part !== "0");
  const significant = firstNonZero < 0 ? wanted : wanted.slice(0, firstNonZero + 1);
  const parts = version.split(/[.+-]/);
  return significant.every((part, index) => part === parts[index]);
}
