// A loaded project, as plain JSON data.
import type { CrateGraph, CrateId, Dependency, DocRoots, Edition } from "../model/crate-graph.ts";
import type { Unit } from "./cargo/crates.ts";
import type { CargoContext } from "./cargo/invocation.ts";
import type { InputRecord } from "./inputs.ts";
import type { Toolchain } from "./locate.ts";
import type { Spelling } from "./spelling.ts";

export interface Project {
  readonly graph: CrateGraph;
  readonly docRoots: DocRoots;
  /** That of the first workspace, which lone files use too. Absent when there is no working rustc. */
  readonly toolchain?: Toolchain;
  readonly workspaces: readonly Workspace[];
  readonly problems: readonly Problem[];
  /** The files whose change calls for a reload. `needsReload` also knows of new targets and members. */
  readonly watched: readonly string[];
  readonly loneFiles: LoneFileOptions;
  readonly inputs: readonly InputRecord[];
}

export interface Workspace extends CargoContext {
  readonly root: string;
  readonly manifest: string;
  readonly targetDirectory: string;
  readonly spelling: Spelling;
  /** False when Ferrule read the manifests itself, as cargo was missing, failed or was not allowed to run. */
  readonly loadedByCargo: boolean;
  /** Every crate that is not in the sysroot. */
  readonly units: Readonly<Record<CrateId, Unit>>;
}

export interface Problem {
  readonly severity: "warning" | "error";
  /** The first line names the cause and the remedy; a tool's own words may follow. */
  readonly message: string;
}

/** How a file outside any package is built. */
export interface LoneFileOptions {
  readonly edition: Edition;
  readonly cfg: readonly string[];
  readonly sysroot: readonly Dependency[];
  readonly setTest: boolean;
}
