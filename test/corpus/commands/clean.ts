// `clean`: Ferrule reports nothing in code that rustc accepts, and knows nearly every path in it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { crateDiagnostics } from "../../../server/src/ide/diagnostics.ts";
import { pathStatistics } from "../../../server/src/ide/statistics.ts";
import type { CrateGraph, Dependency } from "../../../server/src/model/crate-graph.ts";
import { thawProject } from "../../../server/src/toolchain/thaw.ts";
import { ferruleVerdicts, labelledKey, rustcVerdicts, verdictKey } from "../../harness/verdict.ts";
import { openCorpus } from "../corpus.ts";
import { analyseGraph, loadCorpusProject, measuredCrates } from "../project.ts";
import { print, printRate, writeReport } from "../report.ts";

export const cleanCommand = new Command("clean")
  .description("check core, alloc, std and each corpus crate as the user's own, and count the paths left unknown")
  .argument("[crates...]", "only these packages")
  .option("--bare", "without the std source and proc macros, where many paths are unknown and still nothing is false")
  .action(async (names: string[], { bare }: { bare?: true }) => {
    const corpus = openCorpus();
    const loaded = await loadCorpusProject(corpus);
    const standard = measuredCrates(loaded.graph, names).filter(({ origin }) => origin === "sysroot");
    const thawed = standard.reduce((project, { root }) => thawProject(project, root), loaded);
    const graph = bare ? withoutLibraries(loaded.graph) : thawed.graph;
    const world = analyseGraph(graph);
    const check = readFileSync(join(corpus.workspace, "target", "check.json"), "utf8");
    const rustcs = new Set(rustcVerdicts(check, corpus.workspace).map(verdictKey));

    const faults: string[] = [];
    const paths = { total: 0, unknown: 0 };
    for (const crate of measuredCrates(graph, names)) {
      const verdicts = ferruleVerdicts(crateDiagnostics(world.analysis.db, crate.id), world.text);
      const untrue = verdicts.filter((verdict) => !rustcs.has(verdictKey(verdict)));
      const { total, unknown } = pathStatistics(world.analysis.db, crate.id);
      print(`${crate.name}: ${untrue.length} false, ${unknown} of ${total} paths unknown`);
      faults.push(...untrue.map(labelledKey));
      if (crate.origin === "sysroot") continue;
      paths.total += total;
      paths.unknown += unknown;
    }
    world.host.dispose();
    print(`False errors and warnings: ${faults.length}`);
    print(
      `Unknown paths in the corpus: ${paths.unknown} (${((100 * paths.unknown) / (paths.total || 1)).toFixed(3)}%)`,
    );
    printRate("Known paths in the corpus", paths.total - paths.unknown, paths.total, bare ? undefined : 99.5);
    writeReport("clean", faults);
    if (faults.length > 0) process.exitCode = 1;
  });

function withoutLibraries({ crates }: CrateGraph): CrateGraph {
  const kept = crates.filter(({ origin }) => origin !== "sysroot");
  const sourceless = ({ name, crate }: Dependency) => ({ name, crate: kept.find(({ id }) => id === crate)?.id });
  return {
    crates: kept.map((crate) => ({
      ...crate,
      procMacroLibrary: undefined,
      sysroot: crate.sysroot.map(sourceless),
      dependencies: crate.dependencies.map(sourceless),
    })),
  };
}
