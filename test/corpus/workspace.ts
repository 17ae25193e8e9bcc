// Copies the application and the crates that it builds into one workspace, each with the features it is built with.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parse, stringify } from "smol-toml";
import type { ReferenceToolchain } from "../harness/reference-toolchain.ts";
import { cargo } from "./cargo.ts";

export const applicationDirectory = resolve("test/corpus");

type Table = Record<string, unknown>;

interface DependencyTables {
  dependencies?: Record<string, { package?: string; optional?: boolean }>;
  "build-dependencies"?: DependencyTables["dependencies"];
  "dev-dependencies"?: Table;
}

interface Manifest extends DependencyTables, Table {
  package: Table;
  lib?: Table;
  features?: Record<string, string[]>;
  target?: Record<string, DependencyTables>;
}

/** Returns the names of the application's direct dependencies. */
export function writeWorkspace(workspace: string, { env }: ReferenceToolchain): string[] {
  const metadata = JSON.parse(cargo(["metadata", "--locked", "--format-version=1"], applicationDirectory, env)) as {
    packages: { name: string; version: string; source: string | null; manifest_path: string }[];
  };
  const features = enabledFeatures(env);
  const packages = metadata.packages.filter(
    ({ name, version, source }) => source && features.has(`${name} v${version}`),
  );
  const names = new Set(packages.map(({ name }) => name));
  if (names.size < packages.length) throw new Error("a workspace cannot hold two versions of one package");

  rmSync(workspace, { recursive: true, force: true });
  for (const { name, version, manifest_path } of packages) {
    const copy = join(workspace, "crates", name);
    cpSync(dirname(manifest_path), copy, { recursive: true });
    rmSync(join(copy, "Cargo.lock"), { force: true });
    const manifest = readManifest(copy);
    makeMember(manifest, features.get(`${name} v${version}`) ?? new Set(), names);
    writeFileSync(join(copy, "Cargo.toml"), stringify(manifest));
  }
  cpSync(join(applicationDirectory, "src"), join(workspace, "src"), { recursive: true });
  const root = readManifest(applicationDirectory);
  root.workspace = { members: ["crates/*"] };
  root.patch = { "crates-io": Object.fromEntries([...names].map((name) => [name, { path: `crates/${name}` }])) };
  writeFileSync(join(workspace, "Cargo.toml"), stringify(root));
  return Object.keys(root.dependencies ?? {});
}

function readManifest(directory: string): Manifest {
  return parse(readFileSync(join(directory, "Cargo.toml"), "utf8")) as Manifest;
}

/** By `name vVERSION`. Unlike `cargo metadata`, `cargo tree` lists only what is built on this platform. */
function enabledFeatures(env: NodeJS.ProcessEnv): Map<string, Set<string>> {
  const tree = ["tree", "--locked", "--edges=normal,build", "--prefix=none", "--format={p}|{f}|"];
  const features = new Map<string, Set<string>>();
  for (const line of cargo(tree, applicationDirectory, env).trim().split("\n")) {
    const [title, list] = line.split("|");
    const key = title.split(" ").slice(0, 2).join(" ");
    features.set(key, new Set([...(features.get(key) ?? []), ...list.split(",").filter(Boolean)]));
  }
  return features;
}

/** Keeps the library alone, makes `enabled` its default features, and drops dependencies that are never built. */
function makeMember(manifest: Manifest, enabled: ReadonlySet<string>, members: ReadonlySet<string>): void {
  for (const key of ["bin", "test", "bench", "example", "profile", "workspace"]) delete manifest[key];
  delete manifest.package.resolver;
  Object.assign(manifest.package, { autobins: false, autotests: false, autobenches: false, autoexamples: false });
  manifest.lib = { ...manifest.lib, test: false, doctest: false, bench: false };

  const dropped = new Set<string>();
  const kept = new Set<string>();
  const features = manifest.features ?? {};
  const mentioned = new Set(Object.values(features).flat());
  for (const tables of [manifest, ...Object.values(manifest.target ?? {})]) {
    for (const name of Object.keys(tables["dev-dependencies"] ?? {})) dropped.add(name);
    delete tables["dev-dependencies"];
    for (const table of [tables.dependencies ?? {}, tables["build-dependencies"] ?? {}]) {
      for (const [name, dependency] of Object.entries(table)) {
        // An optional dependency is also a feature, which `cfg` may test.
        if (dependency.optional && !mentioned.has(`dep:${name}`)) features[name] ??= [`dep:${name}`];
        if (members.has(dependency.package ?? name)) {
          kept.add(name);
        } else {
          dropped.add(name);
          delete table[name];
        }
      }
    }
  }
  const isAvailable = (entry: string) => {
    const dependency = /^dep:(.*)|^(.*?)\??\//.exec(entry)?.slice(1).find(Boolean);
    return !dependency || kept.has(dependency) || !dropped.has(dependency);
  };
  features.default = [...enabled].filter((feature) => feature !== "default");
  manifest.features = Object.fromEntries(
    Object.entries(features).map(([name, entries]) => [name, entries.filter(isAvailable)]),
  );
}
