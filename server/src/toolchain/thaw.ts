// Makes a library the user's own, so that its files are read afresh and its results are shared with no one.
import { dirname } from "node:path";
import { type Crate, type CrateGraph, type CrateId, type Dependency, directoryOf } from "../model/crate-graph.ts";
import { isWithin } from "./paths.ts";
import type { Project } from "./project-types.ts";

/**
 * The frozen crates of the package that holds `path`, and the frozen crates that depend on them, get new ids and are
 * no longer frozen. Where there are none, the result is `project` itself.
 */
export function thawProject(project: Project, path: string): Project {
  const renamed = thawedIds(project.graph, path);
  if (renamed.size === 0) return project;
  const rekey = <Value>(record: Readonly<Record<CrateId, Value>>): Record<CrateId, Value> => {
    const moved = [...renamed].filter(([id]) => id in record).map(([id, newId]) => [newId, record[id]]);
    return { ...record, ...Object.fromEntries(moved) };
  };
  return {
    ...project,
    graph: renameIn(project.graph, renamed),
    docRoots: { ...project.docRoots, local: rekey(project.docRoots.local) },
    workspaces: project.workspaces.map((workspace) => ({ ...workspace, units: rekey(workspace.units) })),
    loneFiles: { ...project.loneFiles, sysroot: relink(project.loneFiles.sysroot, renamed) },
  };
}

type Renaming = ReadonlyMap<CrateId, CrateId>;

function thawedIds({ crates }: CrateGraph, path: string): Renaming {
  const thawed = new Set(holdersOf(crates, path).flatMap((crate) => (crate.frozen ? crate.id : [])));
  for (const id of thawed) {
    for (const crate of crates) {
      const uses = (dependency: Dependency) => dependency.crate === id;
      if (crate.frozen && (crate.dependencies.some(uses) || crate.sysroot.some(uses))) thawed.add(crate.id);
    }
  }
  return new Map([...thawed].map((id) => [id, `${id}-own` as CrateId]));
}

function holdersOf(crates: readonly Crate[], path: string): Crate[] {
  const claim = (crate: Crate) => {
    const directories = [directoryOf(crate), crate.env.OUT_DIR];
    return Math.max(
      0,
      ...directories.map((directory) => (directory && isWithin(path, directory) ? directory.length : 0)),
    );
  };
  const strongest = crates.reduce((best, crate) => Math.max(best, claim(crate)), 0);
  if (strongest > 0) return crates.filter((crate) => claim(crate) === strongest);
  // The library's other directories hold modules that core or std take in, and all depends on core.
  const isCore = (crate: Crate) => crate.origin === "sysroot" && crate.name === "core";
  return crates.filter((crate) => isCore(crate) && isWithin(path, dirname(dirname(dirname(crate.root)))));
}

function renameIn(graph: CrateGraph, renamed: Renaming): CrateGraph {
  const crates = graph.crates.map((crate) => ({
    ...crate,
    id: renamed.get(crate.id) ?? crate.id,
    frozen: crate.frozen && !renamed.has(crate.id),
    dependencies: relink(crate.dependencies, renamed),
    sysroot: relink(crate.sysroot, renamed),
  }));
  return { crates };
}

function relink(dependencies: readonly Dependency[], renamed: Renaming): Dependency[] {
  return dependencies.map(({ name, crate }) => ({ name, crate: crate && (renamed.get(crate) ?? crate) }));
}
