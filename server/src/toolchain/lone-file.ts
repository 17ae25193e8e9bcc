// Makes a crate of a file that no target reaches, or of a buffer with no file.
import { basename, dirname, join } from "node:path";
import { type Crate, directoryOf } from "../model/crate-graph.ts";
import { crateId } from "./crate-id.ts";
import { isWithin } from "./paths.ts";
import type { Project } from "./project-types.ts";

/** The file is a library, in which nothing public is unused, and may use unstable features: its compiler is unknown. */
export function withLoneFile(project: Project, path: string): Project {
  const { graph, docRoots, loneFiles } = project;
  if (graph.crates.some((crate) => crate.origin === "lone-file" && crate.root === path)) return project;
  const name = basename(path, ".rs").replace(/[^\p{L}\p{N}_]/gu, "_");
  const neighbour = enclosingMember(graph.crates, path);
  const crates = (loneFiles.setTest ? [true, false] : [false]).map(
    (isTest): Crate => ({
      id: crateId(name, ["lone", path, isTest]),
      name,
      root: path,
      edition: neighbour?.edition ?? loneFiles.edition,
      kind: "lib",
      origin: "lone-file",
      frozen: false,
      isTest,
      cfg: [...loneFiles.cfg, ...(isTest ? ["test"] : [])],
      env: {},
      dependencies: neighbour?.dependencies ?? [],
      sysroot: loneFiles.sysroot,
      buildScriptUnknown: false,
      lints: [],
      allowsFeatures: true,
    }),
  );
  // `rustdoc FILE` writes to `doc` in the directory where it runs.
  const local = { ...docRoots.local, ...Object.fromEntries(crates.map(({ id }) => [id, join(dirname(path), "doc")])) };
  return { ...project, graph: { crates: [...graph.crates, ...crates] }, docRoots: { ...docRoots, local } };
}

/** A file inside a package is most likely about to join it, so it gets the package's edition and dependencies. */
function enclosingMember(crates: readonly Crate[], path: string): Crate | undefined {
  return crates
    .filter((crate) => crate.origin === "member" && isWithin(path, directoryOf(crate)))
    .sort((left, right) => directoryOf(right).length - directoryOf(left).length)[0];
}
