// The crates of a project and how they depend on each other, as plain JSON data.
import { dirname } from "node:path";

export type Edition = 2015 | 2018 | 2021 | 2024;

/**
 * Names a crate across runs; made of `[A-Za-z0-9_-]` only. A frozen crate's id covers everything that its analysis
 * reads (content, cfg, environment, proc-macro library and the ids of its dependencies), and nothing of the project
 * that uses it. Any other crate keeps its id while its files, features and dependencies change.
 */
export type CrateId = string & { readonly brand: "CrateId" };

export type TargetKind = "lib" | "proc-macro" | "bin" | "test" | "example" | "bench" | "build-script";

export type LintLevel = "allow" | "expect" | "warn" | "deny" | "forbid";

export interface CrateGraph {
  /** Acyclic. Where two crates share a file, the earlier one answers for it in the editor. */
  readonly crates: readonly Crate[];
}

export interface Crate {
  readonly id: CrateId;
  /** The name that rustc is given: underscores, never a dependent's rename. */
  readonly name: string;
  /** Absolute path of the root file; symbolic links stay as the user spelled them. */
  readonly root: string;
  readonly edition: Edition;
  readonly kind: TargetKind;
  readonly origin: "member" | "path" | "registry" | "git" | "sysroot" | "lone-file";
  /** A library whose results are constants of its id, shared between projects. It depends on frozen crates only. */
  readonly frozen: boolean;
  /** Built as `rustc --test` builds it. As in Cargo, a library and its unit tests are two crates. */
  readonly isTest: boolean;
  /** The options that are set, as `rustc --print cfg` prints them: `unix`, `feature="std"`. */
  readonly cfg: readonly string[];
  /** What `env!` and proc macros see: Cargo's variables and the build script's. */
  readonly env: Readonly<Record<string, string>>;
  /** The crates passed with `--extern`: they are in the extern prelude. */
  readonly dependencies: readonly Dependency[];
  /** The crates that `extern crate` finds in the sysroot (`std`, `core`, `alloc`, `proc_macro`, `test`). */
  readonly sysroot: readonly Dependency[];
  /** The package has a build script whose cfgs, variables and files are not known. */
  readonly buildScriptUnknown: boolean;
  /** For a proc-macro crate, once built. `stamp` changes when the library does; `server` can load it. */
  readonly procMacroLibrary?: { readonly path: string; readonly stamp: string; readonly server?: string };
  /** Levels from `[lints.rust]` and rustflags, in the order that rustc gets them. */
  readonly lints: readonly { readonly name: string; readonly level: LintLevel }[];
  /** Whether `#![feature]` is accepted: a nightly toolchain, `RUSTC_BOOTSTRAP`, or the sysroot's own crates. */
  readonly allowsFeatures: boolean;
  readonly package?: { readonly name: string; readonly version: string; readonly manifest: string };
}

/** The directory of the crate's package or, without one, of its root file. */
export function directoryOf(crate: Crate): string {
  return dirname(crate.package?.manifest ?? crate.root);
}

export interface Dependency {
  /** The name by which the dependent knows it. */
  readonly name: string;
  /** Absent when the crate exists but its source is not to be had: all that it may hold is unknown. */
  readonly crate?: CrateId;
}

/** Where rustdoc's pages are, or would be once built. Apart from the graph, since frozen crates are shared. */
export interface DocRoots {
  /** `<target dir>[/<triple>]/doc`, by the id of each crate that is not in the sysroot. */
  readonly local: Readonly<Record<CrateId, string>>;
  /** `share/doc/rust/html` under the sysroot. */
  readonly sysroot?: string;
  /** The first path segment on doc.rust-lang.org: `1.96.0`, `beta` or `nightly`. */
  readonly channel: string;
}
