// `links`: the link for a name from another crate opens a page and an anchor that rustdoc wrote.
import { join, sep } from "node:path";
import { Command } from "commander";
import { externalDocs } from "../../../server/src/ide/external-docs.ts";
import { linkFault } from "../../docs/rustdoc-pages.ts";
import { openCorpus } from "../corpus.ts";
import { corpusDocumentation } from "../documentation.ts";
import { nameSample, type SampledName } from "../name-sample.ts";
import { analyseGraph, loadCorpusProject } from "../project.ts";
import { describePlace, print, printRate, writeReport } from "../report.ts";
import { stdDocumentation } from "../std-documentation.ts";

const targets = { path: 99, member: 95 } as const;

export const linksCommand = new Command("links")
  .description("check the documentation links of the sampled names that another crate defines")
  .action(async () => {
    const corpus = openCorpus();
    corpusDocumentation(corpus);
    const sample = await nameSample(corpus);
    const project = await loadCorpusProject(corpus);
    const roots = { ...project.docRoots, sysroot: stdDocumentation(corpus) };
    const world = analyseGraph(project.graph);
    const folders = new Map(corpus.crates.map(({ name, folder }) => [name, join(corpus.workspace, folder) + sep]));
    const isForeign = ({ crate, definitions }: SampledName) =>
      !definitions[0].file.startsWith(folders.get(crate) ?? "");
    const faults: string[] = [];
    for (const kind of ["path", "member"] as const) {
      const names = sample[kind].filter(isForeign).sort((one, other) => one.file.localeCompare(other.file));
      let [given, opened] = [0, 0];
      for (const name of names) {
        const { local } = externalDocs(world.analysis.db, name.file, name.start, roots);
        const fault = local ? linkFault(local) : "no link";
        if (local) given++;
        if (fault === undefined) opened++;
        else
          faults.push(
            `${kind} ${name.name} at ${describePlace(name, world.text)}\n  ${fault}: ${local ?? describePlace(name.definitions[0], world.text)}`,
          );
      }
      printRate(`Foreign ${kind} names whose link opens`, opened, names.length, targets[kind]);
      print(`  no link: ${names.length - given}; a link that does not open: ${given - opened}`);
    }
    world.host.dispose();
    writeReport("links", faults);
  });
