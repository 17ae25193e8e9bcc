// The corpus as Ferrule loads it.
import { join } from "node:path";
import type { Crate, CrateGraph } from "../../server/src/model/crate-graph.ts";
import { parseSettings } from "../../server/src/model/settings.ts";
import { loadProject, type Project } from "../../server/src/toolchain/project.ts";
import type { Corpus } from "./corpus.ts";

/** With the reference toolchain, build scripts and proc macros, and without `cfg(test)`, as `cargo check` builds it. */
export async function loadCorpusProject({ workspace, toolchain }: Corpus): Promise<Project> {
  const settings = parseSettings({ cfg: { setTest: false }, cargo: { extraEnv: { PATH: toolchain.env.PATH } } });
  const project = await loadProject({ roots: [join(workspace, "Cargo.toml")], settings });
  if (project.problems.length > 0) throw new Error(project.problems.map(({ message }) => message).join("\n"));
  return project;
}

const standardCrates = ["core", "alloc", "std"];

/** core, alloc, std and the main crate of each package of the corpus; or those of them that are named. */
export function measuredCrates({ crates }: CrateGraph, names: readonly string[] = []): Crate[] {
  const measured = crates.filter(({ origin, name, kind, isTest }) =>
    origin === "sysroot" ? standardCrates.includes(name) : origin === "member" && kind !== "build-script" && !isTest,
  );
  const unknown = names.find((name) => !measured.some((crate) => crate.package?.name === name));
  if (unknown) throw new Error(`the corpus has no crate named ${unknown}`);
  return measured.filter((crate) => names.length === 0 || names.includes(crate.package?.name ?? ""));
}
