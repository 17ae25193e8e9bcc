// Loads one Cargo workspace, or with no manifest just the standard library, by asking the toolchain.
import { basename, dirname, join, resolve } from "node:path";
import type { Settings } from "../model/settings.ts";
import { chosenTarget, compileTargets } from "./cargo/compile-targets.ts";
import { CargoConfig } from "./cargo/config.ts";
import { buildCrates } from "./cargo/crates.ts";
import { type CargoContext, featureArgs } from "./cargo/invocation.ts";
import { Manifests } from "./cargo/manifests.ts";
import { startPlans } from "./cargo/plans.ts";
import { realPathOf } from "./files.ts";
import { Inputs } from "./inputs.ts";
import {
  environmentOf,
  findStdSource,
  findTools,
  localStdDocs,
  locateToolchain,
  type Toolchain,
  toolchainFiles,
} from "./locate.ts";
import { toolchainProblems } from "./problems.ts";
import type { Project } from "./project-types.ts";
import { spellingOf, userPath } from "./spelling.ts";
import { loadSysroot, type Sysroot } from "./sysroot.ts";

export interface WorkspaceRequest {
  /** Where the user would run cargo or rustc. */
  readonly directory: string;
  /** Whether `directory` holds a manifest to load. */
  readonly hasManifest: boolean;
  /** All that the user has open. */
  readonly folders: readonly string[];
  readonly settings: Settings;
  /** Where files that projects share may be kept. */
  readonly sharedDirectory?: string;
  readonly signal?: AbortSignal;
  readonly onProgress?: (message: string) => void;
}

export interface LoadedWorkspace {
  readonly project: Project;
  /** Set when the manifests could not be read as they stand: a whole message. */
  readonly failure?: string;
  /** A tool failed, maybe for a reason that no file shows. Such a result is not cached. */
  readonly provisional: boolean;
}

export async function loadWorkspace(request: WorkspaceRequest): Promise<LoadedWorkspace> {
  const { settings, signal } = request;
  const inputs = new Inputs();
  const directory = realPathOf(request.directory);
  const spelling = spellingOf(request.directory);
  const located = await locateToolchain(directory, settings, signal, request.folders);
  const { toolchain } = located;
  const environment = environmentOf(findTools(directory, settings, request.folders));
  const config = new CargoConfig(directory, environment);
  const target = chosenTarget(settings, config, toolchain?.host);
  const manifests = new Manifests(inputs);
  const rootManifest = request.hasManifest
    ? manifests.rootOf(join(directory, "Cargo.toml"))
    : join(directory, "Cargo.toml");
  const targetDirectory = targetDirectoryOf(dirname(rootManifest), directory, config, environment.CARGO_TARGET_DIR);
  const context: CargoContext = {
    toolchain,
    realManifest: join(directory, "Cargo.toml"),
    ownTargetDirectory: join(targetDirectory, "ferrule"),
    featureArgs: featureArgs(settings.cargo),
    target,
  };
  const targets = await compileTargets(toolchain, target, config, settings.trusted, signal);
  // Cargo works while the standard library is read.
  const pending = request.hasManifest
    ? startPlans({ ...request, context, manifests, rootManifest, config, targets })
    : undefined;
  const stdSource = toolchain?.stdSource ?? findStdSource(directory, settings, undefined);
  const sysroot = loadSysroot(stdSource, targets.target, config.home, inputs);
  let hostSysroot: Sysroot | undefined = targets.host.name === targets.target.name ? sysroot : undefined;
  const host = () => (hostSysroot ??= loadSysroot(stdSource, targets.host, config.home, inputs));
  for (const file of [...config.files, ...(toolchain ? toolchainFiles(directory, settings, toolchain) : [])])
    inputs.file(file);

  const plans = await pending;
  const triple = target === undefined ? undefined : basename(target, ".json");
  const variables = { ...config.variables(), ...definedValues(toolchain?.extraEnv ?? {}) };
  const { crates, units } = plans
    ? buildCrates({
        ...plans,
        unitTests: settings.cfg.setTest,
        procMacros: settings.procMacro.enable,
        manifests,
        rootManifest,
        config,
        targets,
        sysroots: { host, target: sysroot },
        toolchain,
        variables: { ...variables, CARGO: toolchain?.cargo ?? "cargo" },
        allowsFeatures: (name) =>
          allowsFeatures(toolchain, variables.RUSTC_BOOTSTRAP ?? environment.RUSTC_BOOTSTRAP, name),
        ownTargetDirectory: context.ownTargetDirectory,
        triple,
        sharedDirectory: request.sharedDirectory,
        spelling,
      })
    : { crates: [], units: {} };

  const spelled = (path: string) => userPath(spelling, path);
  const docRoot = (forHost: boolean) => spelled(join(targetDirectory, forHost ? "" : (triple ?? ""), "doc"));
  const workspace = plans && {
    ...context,
    root: spelled(dirname(rootManifest)),
    manifest: spelled(rootManifest),
    targetDirectory: spelled(targetDirectory),
    spelling,
    loadedByCargo: plans.loadedByCargo,
    units,
  };
  const project: Project = {
    graph: { crates: [...new Set([...crates, ...sysroot.crates, ...(hostSysroot?.crates ?? [])])] },
    docRoots: {
      local: Object.fromEntries(crates.map(({ id, kind }) => [id, docRoot(kind === "proc-macro")])),
      sysroot: toolchain && localStdDocs(toolchain.sysroot),
      channel: channelOf(toolchain),
    },
    toolchain,
    workspaces: workspace ? [workspace] : [],
    problems: [...toolchainProblems(located, targets, stdSource, request), ...(plans?.problems ?? [])],
    watched: inputs.watched().map(spelled),
    loneFiles: {
      ...settings.loneFiles,
      cfg: targets.target.cfg,
      sysroot: sysroot.exports,
      setTest: settings.cfg.setTest,
    },
    inputs: [inputs.record()],
  };
  const provisional =
    toolchain === undefined || targets.failure !== undefined || plans?.provisional === true || !inputs.settled;
  return { project, failure: plans?.failure, provisional };
}

function targetDirectoryOf(root: string, directory: string, config: CargoConfig, variable: string | undefined): string {
  return variable ? resolve(directory, variable) : (config.path("build", "target-dir") ?? join(root, "target"));
}

function definedValues(variables: Settings["cargo"]["extraEnv"]): Record<string, string> {
  return Object.fromEntries(
    Object.entries(variables).flatMap(([name, value]) => (value === null ? [] : [[name, value]])),
  );
}

/** `RUSTC_BOOTSTRAP` is 1 for all crates, a list of crates, or -1 to make a nightly compiler act as a stable one. */
function allowsFeatures(toolchain: Toolchain | undefined, bootstrap: string | undefined, crateName: string): boolean {
  if (bootstrap === "-1") return false;
  const named = bootstrap === "1" || (bootstrap?.split(",").includes(crateName) ?? false);
  return named || toolchain === undefined || channelOf(toolchain) === "nightly";
}

function channelOf(toolchain: Toolchain | undefined): string {
  if (toolchain === undefined) return "stable";
  const { version } = toolchain;
  if (/-(nightly|dev)/.test(version)) return "nightly";
  return version.includes("-beta") ? "beta" : version;
}
