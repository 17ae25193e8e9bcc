// The corpus as Ferrule loads it.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Crate, CrateGraph } from "../../server/src/model/crate-graph.ts";
import { parseSettings } from "../../server/src/model/settings.ts";
import { openCacheStore } from "../../server/src/toolchain/cache-store.ts";
import { loadProject, type Project } from "../../server/src/toolchain/project.ts";
import { World } from "../harness/world.ts";
import type { Corpus } from "./corpus.ts";

/** With the reference toolchain, build scripts and proc macros, and without `cfg(test)`, as `cargo check` builds it. */
export async function loadCorpusProject({ directory, workspace, toolchain }: Corpus): Promise<Project> {
  const settings = parseSettings({ cfg: { setTest: false }, cargo: { extraEnv: { PATH: toolchain.env.PATH } } });
  // The store spares later runs `cargo metadata` and the build. It holds no result of analysis.
  const store = openCacheStore({ buildId: loaderDigest(), directory: join(directory, "project") });
  const project = await loadProject({ roots: [join(workspace, "Cargo.toml")], settings, store });
  if (project.problems.length > 0) throw new Error(project.problems.map(({ message }) => message).join("\n"));
  return project;
}

/** Changes with the code that loads projects. */
function loaderDigest(): string {
  const folder = "server/src/toolchain";
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  return files
    .sort()
    .reduce((hash, file) => hash.update(readFileSync(join(folder, file))), createHash("sha256"))
    .digest("hex");
}

/** An analysis of the whole graph, whose files can be changed in memory. Dispose of its host at the end. */
export function analyseGraph({ crates }: CrateGraph): World {
  const world = new World({ crates: [], exports: [], cfg: [] });
  world.load(crates);
  return world;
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
