// Loads the user's project: finds its workspaces, takes each from the cache or from the toolchain, and joins them.
import { dirname, join, resolve } from "node:path";
import type { Crate, CrateId } from "../model/crate-graph.ts";
import type { Settings } from "../model/settings.ts";
import type { Store } from "../query/store.ts";
import { discover } from "./discover.ts";
import { isDirectory, realPathOf } from "./files.ts";
import { filesAreCurrent } from "./inputs.ts";
import { loadWorkspace, type WorkspaceRequest } from "./load-workspace.ts";
import { withLoneFile } from "./lone-file.ts";
import { readCachedProject, writeCachedProject } from "./project-cache.ts";
import type { Problem, Project } from "./project-types.ts";

export type { Unit } from "./cargo/crates.ts";
export { enclosingManifest } from "./discover.ts";
export { withLoneFile } from "./lone-file.ts";
export type { Problem, Project, Workspace } from "./project-types.ts";
export { thawProject } from "./thaw.ts";

export interface LoadOptions {
  /** Folders, manifests or lone `.rs` files. */
  readonly roots: readonly string[];
  readonly settings: Settings;
  /** Where it has a `directory`, libraries with generated files can be shared between projects too. */
  readonly store?: Store & { readonly directory?: string };
  readonly signal?: AbortSignal;
  readonly onProgress?: (message: string) => void;
  /** A workspace that no longer loads keeps its crates from here. */
  readonly previous?: Project;
  /** Ask the toolchain even if the cache is current. */
  readonly force?: boolean;
}

/** Rejects only when cancelled: every fault is among the project's `problems`. */
export async function loadProject(options: LoadOptions): Promise<Project> {
  const { roots, settings } = options;
  const { manifests, loneFiles, problems } = discover(roots, settings);
  const parts: Project[] = [];
  // In turn, since a later manifest is often a member of an earlier workspace, and cargo would wait for its own lock.
  for (const manifest of manifests) {
    if (!parts.some((part) => hasMember(part, manifest))) parts.push(await loadPart(dirname(manifest), true, options));
  }
  if (parts.length === 0) {
    const directory = loneFiles.length > 0 ? dirname(loneFiles[0]) : resolve(roots.find(isDirectory) ?? ".");
    parts.push(await loadPart(directory, false, options));
  }
  const folders = roots.filter(isDirectory).map((folder) => join(resolve(folder), "Cargo.toml"));
  return loneFiles.reduce(withLoneFile, joinParts(parts, problems, folders));
}

/**
 * Whether a change on disk at `path` has made the project out of date. Beyond `watched`, it knows of targets and
 * members that come or go, and it is false for what loading itself wrote.
 */
export function needsReload(project: Project, path: string): boolean {
  if (!project.inputs.every(filesAreCurrent)) return true;
  const isKnown = project.inputs.some(({ stamps }) => Object.hasOwn(stamps, realPathOf(path)));
  return project.workspaces.length === 0 && !isKnown && /[\\/]Cargo\.toml$/.test(path);
}

async function loadPart(directory: string, hasManifest: boolean, options: LoadOptions): Promise<Project> {
  const { store, settings, signal, onProgress } = options;
  const sharedDirectory = store?.directory && join(store.directory, "generated");
  const folders = options.roots.filter(isDirectory);
  const request: WorkspaceRequest = { directory, hasManifest, folders, settings, sharedDirectory, signal, onProgress };
  const cached = store && !options.force ? readCachedProject(store, request) : undefined;
  if (cached) return cached;
  const { project, failure, provisional } = await loadWorkspace(request);
  if (store && !provisional) writeCachedProject(store, request, project);
  return failure === undefined ? project : afterFailure(project, failure, options.previous);
}

/** Keeps the last good state of the workspace if there is one, and else what Ferrule could read by itself. */
function afterFailure(attempt: Project, failure: string, previous: Project | undefined): Project {
  const [{ realManifest, toolchain }] = attempt.workspaces;
  const good = previous?.workspaces.find(
    (workspace) =>
      workspace.realManifest === realManifest && workspace.loadedByCargo === (toolchain?.cargo !== undefined),
  );
  const outcome = good ? "The last good project stays in use." : "Dependencies that are not at hand are not checked.";
  const message = failure.replace(/\n|$/, ` ${outcome}$&`);
  const problems: Problem[] = [{ severity: "error", message }, ...attempt.problems];
  if (previous === undefined || good === undefined) return { ...attempt, problems };
  const kept = previous.graph.crates.filter((crate) => crate.origin === "sysroot" || crate.id in good.units);
  const fresh = attempt.graph.crates.filter((crate) => crate.origin === "sysroot");
  return {
    ...attempt,
    graph: { crates: [...kept, ...fresh] },
    docRoots: previous.docRoots,
    workspaces: [good],
    problems,
  };
}

function hasMember({ graph }: Project, manifest: string): boolean {
  return graph.crates.some((crate) => crate.origin === "member" && crate.package?.manifest === manifest);
}

function joinParts(parts: readonly Project[], problems: readonly Problem[], alsoWatched: readonly string[]): Project {
  const [first] = parts;
  const all = parts.flatMap((part) => part.graph.crates);
  const crates = new Map<CrateId, Crate>();
  // A package may be a member of one workspace and a dependency of another; as a member it answers for its files.
  for (const crate of [...all.filter(({ origin }) => origin === "member"), ...all]) {
    if (!crates.has(crate.id)) crates.set(crate.id, crate);
  }
  const reported = [...problems, ...parts.flatMap((part) => part.problems)];
  return {
    ...first,
    graph: { crates: [...crates.values()] },
    docRoots: { ...first.docRoots, local: Object.assign({}, ...parts.toReversed().map((part) => part.docRoots.local)) },
    workspaces: parts.flatMap((part) => part.workspaces),
    problems: [...new Map(reported.map((problem) => [problem.message, problem])).values()],
    watched: [...new Set([...alsoWatched, ...parts.flatMap((part) => part.watched)])],
    inputs: parts.flatMap((part) => part.inputs),
  };
}
