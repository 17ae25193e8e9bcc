// A crate with all its code, as if `#[cfg]` removed nothing. No compiler could build it, since alternatives stand side
// by side in it and the first of each name wins. It tells what the names mean in code that the real crate leaves out.
import { keepsAll } from "../expand/cfg.ts";
import type { Crate, CrateId, Dependency } from "../model/crate-graph.ts";
import { crateIdOf, type DefId } from "./ids.ts";

const suffix = "--unconfigured";

export const isUnconfigured = (id: DefId | CrateId): boolean => crateIdOf(id).endsWith(suffix);

/** The root of the real crate that a definition is in, or that its crate is made from. */
export const configuredRoot = (id: DefId | CrateId): DefId =>
  crateIdOf(id).slice(0, isUnconfigured(id) ? -suffix.length : undefined) as DefId;

export const unconfiguredRoot = (id: DefId | CrateId): DefId => `${configuredRoot(id)}${suffix}` as DefId;

/** A crate of the graph, or the unconfigured form of one. */
export function findCrate(crates: ReadonlyMap<string, Crate>, id: CrateId): Crate | undefined {
  const crate = crates.get(configuredRoot(id));
  if (crate === undefined || crate.id === id) return crate;
  const dependencies = crate.dependencies.map((dependency): Dependency => {
    const target = dependency.crate && crates.get(dependency.crate);
    const isPlain = target === undefined || target.frozen || target.kind === "proc-macro";
    return isPlain ? dependency : { ...dependency, crate: crateIdOf(unconfiguredRoot(target.id)) };
  });
  return { ...crate, id, dependencies, frozen: false, isTest: true, cfg: [...crate.cfg, keepsAll] };
}
