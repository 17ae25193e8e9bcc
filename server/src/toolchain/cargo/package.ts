// Packages and their resolved dependencies, the same whether cargo or Ferrule read the manifests.
import type { Edition, TargetKind } from "../../model/crate-graph.ts";

export interface PackageSet {
  readonly packages: ReadonlyMap<string, Package>;
  readonly members: readonly Package[];
}

export interface Package {
  /** Cargo's package id, which `--package` accepts. */
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly manifest: string;
  readonly source: "path" | "registry" | "git";
  readonly targets: readonly Target[];
  /** With the features that optional dependencies imply. */
  readonly features: Readonly<Record<string, readonly string[]>>;
  readonly dependencies: readonly PackageDependency[];
  /** The values of `describingFields`. */
  readonly description: Readonly<Record<string, string>>;
  /** What the dependencies of all platforms enable together, where cargo has told. */
  readonly unifiedFeatures?: readonly string[];
}

export interface Target {
  readonly name: string;
  readonly kind: TargetKind;
  readonly root: string;
  readonly edition: Edition;
  /** Whether `cargo test` builds it as a test. */
  readonly test: boolean;
  readonly requiredFeatures: readonly string[];
}

export interface PackageDependency {
  /** Its key in the manifest, by which features name it. */
  readonly key: string;
  readonly renamed: boolean;
  readonly kind: "normal" | "dev" | "build";
  /** A target triple or a `cfg(…)` expression. */
  readonly platform?: string;
  readonly optional: boolean;
  readonly defaultFeatures: boolean;
  readonly features: readonly string[];
  /** Absent when its source is not to be had. */
  readonly package?: string;
}

/** The keys of `[package]` that become `CARGO_PKG_*` variables as they stand. */
const describingFields = [
  "authors",
  "description",
  "homepage",
  "repository",
  "license",
  "license-file",
  "rust-version",
  "readme",
] as const;

export function describe(read: (field: string) => unknown): Package["description"] {
  const text = (value: unknown) => (Array.isArray(value) ? value.join(":") : typeof value === "string" ? value : "");
  return Object.fromEntries(describingFields.map((field) => [field, text(read(field))]));
}

/** From a source as cargo writes it, in its metadata and in the lock file. */
export function sourceKindOf(source: string | null): Package["source"] {
  if (source === null) return "path";
  return source.startsWith("git+") ? "git" : "registry";
}

export function libraryOf(owner: Package): Target | undefined {
  return owner.targets.find(isLibrary);
}

export function isLibrary(target: Target): boolean {
  return target.kind === "lib" || target.kind === "proc-macro";
}

export function hasTarget(owner: Package, kind: TargetKind): boolean {
  return owner.targets.some((target) => target.kind === kind);
}

export function crateName(name: string): string {
  return name.replaceAll("-", "_");
}

/** An edition later than any that Ferrule knows is read as the latest. */
export function parseEdition(text: string | undefined): Edition {
  const year = Number(text ?? 2015);
  return year === 2015 || year === 2018 || year === 2021 ? year : 2024;
}
