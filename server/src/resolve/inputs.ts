// What analysis reads from outside: crates and files.
import type { CfgOptions } from "../expand/cfg.ts";
import type { Crate, CrateGraph, CrateId } from "../model/crate-graph.ts";
import type { FileContent, Host } from "../model/host.ts";
import type { Reader } from "../query/definition.ts";
import { defineInput } from "../query/query.ts";
import { crateIdOf, type DefId } from "./ids.ts";
import { findCrate } from "./unconfigured.ts";

export type Db = Reader<Host>;

const indexes = new WeakMap<CrateGraph, ReadonlyMap<string, Crate>>();

function crateIndex(graph: CrateGraph): ReadonlyMap<string, Crate> {
  const index = indexes.get(graph) ?? new Map(graph.crates.map((crate) => [crate.id, crate]));
  indexes.set(graph, index);
  return index;
}

export const crateInput = defineInput({
  name: "crate",
  read: (host: Host, id: CrateId) => findCrate(crateIndex(host.crateGraph()), id),
  digest: (crate) => JSON.stringify(crate) ?? "",
});

/** Every crate's id, in the graph's order. */
export const crateList = defineInput({
  name: "crateList",
  read: (host: Host, _: ""): readonly CrateId[] => host.crateGraph().crates.map(({ id }) => id),
  digest: (ids) => ids.join(),
});

/** A text that stands in for one file while a question is asked about it. Frozen crates never see it. */
export const drafts = new WeakMap<Host, { readonly path: string; readonly text: string }>();

export const fileInput = defineInput({
  name: "file",
  read(host: Host, path: string): FileContent {
    const draft = drafts.get(host);
    return draft?.path === path ? { kind: "text", text: draft.text } : host.readFile(path);
  },
  digest: (file) => (file.kind === "text" ? file.text : `\0${JSON.stringify(file)}`),
  retain: 256,
});

export const fileExistsInput = defineInput({
  name: "fileExists",
  read: (host: Host, path: string) => host.fileExists(path),
  digest: String,
});

/** The crate that a definition belongs to. */
export function crateOf(db: Db, id: DefId | CrateId): Crate {
  const crate = crateInput(db, crateIdOf(id));
  if (crate === undefined) throw new Error(`\`${id}\` is in no crate of the project`);
  return crate;
}

// A frozen crate's id covers its files, so they need no place in the dependency graph.

export function readFile(db: Db, crate: Crate, path: string): FileContent {
  return crate.frozen ? db.context.readFile(path) : fileInput(db, path);
}

export function fileExists(db: Db, crate: Crate, path: string): boolean {
  return crate.frozen ? db.context.fileExists(path) : fileExistsInput(db, path);
}

const optionSets = new WeakMap<Crate, CfgOptions>();

export function cfgOf(crate: Crate): CfgOptions {
  const options = optionSets.get(crate) ?? new Set(crate.cfg);
  optionSets.set(crate, options);
  return options;
}
