// The crates of the standard library, read from the manifests in its source.
import { dirname, join } from "node:path";
import type { Crate, Dependency } from "../model/crate-graph.ts";
import type { CompileTarget } from "./cargo/compile-targets.ts";
import type { Declaration } from "./cargo/declarations.ts";
import { FeatureResolution } from "./cargo/features.ts";
import { type FoundSource, LockedSources } from "./cargo/locked-sources.ts";
import { Manifests } from "./cargo/manifests.ts";
import { crateName, hasTarget, libraryOf, type Package } from "./cargo/package.ts";
import { appliesTo } from "./cargo/platform.ts";
import { withoutDebugChecks } from "./cargo/profile.ts";
import { readPackages } from "./cargo/read-packages.ts";
import { packageVariables } from "./cargo/variables.ts";
import { crateId } from "./crate-id.ts";
import type { Inputs } from "./inputs.ts";

export interface Sysroot {
  readonly crates: readonly Crate[];
  /** What `extern crate` finds. Without the source, each has a name only. */
  readonly exports: readonly Dependency[];
}

const publicCrates = ["std", "core", "alloc", "proc_macro", "test"];

/** The features with which the Rust project builds the library that it ships. */
const shippedFeatures = ["std/backtrace", "std/panic-unwind"];

/** These crates take in modules from neighbouring directories with `#[path]`. */
const borrowedDirectories: Readonly<Record<string, readonly string[]>> = {
  core: [join("stdarch", "crates", "core_arch"), join("portable-simd", "crates", "core_simd")],
  std: [join("backtrace", "src"), join("portable-simd", "crates", "std_float")],
  compiler_builtins: [join("compiler-builtins", "libm")],
};

/** `cargo metadata` is of no use here: it wants the network, a nightly cargo and a writable directory. */
export function loadSysroot(
  library: string | undefined,
  target: CompileTarget,
  cargoHome: string,
  inputs: Inputs,
): Sysroot {
  if (library === undefined) return { crates: [], exports: publicCrates.map((name) => ({ name })) };
  const platform = { name: target.name, cfg: withoutDebugChecks(target.plainCfg) };
  const manifests = new Manifests(inputs);
  const manifestOf = (name: string) => join(library, name, "Cargo.toml");
  const locked = new LockedSources(manifests, join(library, "Cargo.toml"), cargoHome, [join(library, "vendor")]);
  const find = (dependent: Pick<Package, "name" | "version">, declared: Declaration): FoundSource | undefined => {
    // Crates from crates.io reach core, alloc and std through packages that only re-export them.
    const behind = /^rustc-std-workspace-(\w+)$/.exec(declared.name)?.[1];
    return behind ? { manifest: manifestOf(behind), source: "path" } : locked.find(dependent, declared);
  };
  const members = publicCrates.map(manifestOf).filter((manifest) => inputs.exists(manifest));
  const follows = (declared: Declaration) => declared.kind === "normal" && appliesTo(declared.platform, platform);
  const set = readPackages(manifests, members, { find }, follows);
  const request = { features: shippedFeatures, noDefaultFeatures: false, unified: false, dev: false };
  const resolution = new FeatureResolution(set, { ...request, host: platform, target: platform });
  const crates = new Map<Package, Crate | undefined>();

  const crateOf = (owner: Package | undefined): Crate | undefined => {
    const root = owner && libraryOf(owner);
    if (owner === undefined || root === undefined || crates.has(owner)) return owner && crates.get(owner);
    crates.set(owner, undefined);
    const edges = resolution
      .dependenciesOf(owner, false)
      .filter(({ kind }) => kind === "normal")
      .map((dependency) => ({ dependency, crate: crateOf(resolution.packageOf(dependency)) }));
    const reachable = edges.flatMap(({ crate }) =>
      crate ? [{ name: crate.name, crate: crate.id }, ...crate.sysroot] : [],
    );
    const script = owner.name === "std" ? stdBuildScript(platform.cfg) : undefined;
    const features = resolution.featuresOf(owner, false).map((name) => `feature="${name}"`);
    const content: Omit<Crate, "id"> = {
      name: crateName(root.name),
      root: root.root,
      edition: root.edition,
      kind: "lib",
      origin: "sysroot",
      frozen: true,
      isTest: false,
      cfg: [...platform.cfg, ...features, ...(script?.cfg ?? [])],
      env: { ...packageVariables(owner, root), ...script?.env },
      dependencies: edges.map(({ dependency, crate }) => ({ name: crateName(dependency.key), crate: crate?.id })),
      sysroot: publicCrates.flatMap((name) => reachable.find((entry) => entry.name === name) ?? []),
      buildScriptUnknown: script === undefined && hasTarget(owner, "build-script"),
      lints: [],
      allowsFeatures: true,
      package: { name: owner.name, version: owner.version, manifest: owner.manifest },
    };
    const borrowed = (borrowedDirectories[owner.name] ?? []).map((directory) => join(library, directory));
    const stamps = [dirname(owner.manifest), ...borrowed].map((directory) => inputs.librarySources(directory));
    const crate = { id: crateId(content.name, [content, stamps]), ...content };
    crates.set(owner, crate);
    return crate;
  };

  const exports = publicCrates.map((name) => ({
    name,
    crate: crateOf(set.members.find((member) => member.manifest === manifestOf(name)))?.id,
  }));
  inputs.product(join(library, "Cargo.lock"));
  return { crates: [...crates.values()].flatMap((crate) => crate ?? []), exports };
}

/** What std's build script prints for every supported target; it cannot be run without building std. */
function stdBuildScript(cfg: readonly string[]): Pick<Crate, "cfg" | "env"> {
  const architecture = cfg.find((option) => option.startsWith("target_arch="))?.split('"')[1] ?? "";
  return { cfg: ["backtrace_in_libstd"], env: { STD_ENV_ARCH: architecture } };
}
