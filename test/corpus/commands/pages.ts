// `pages`: every item of a crate gets the link to its own page, and every page that rustdoc wrote is reached.
import { Command } from "commander";
import { auditCrate } from "../../docs/page-audit.ts";
import { openCorpus } from "../corpus.ts";
import { corpusDocumentation } from "../documentation.ts";
import { analyseGraph, loadCorpusProject, measuredCrates } from "../project.ts";
import { print, printRate, writeReport } from "../report.ts";
import { stdDocumentation } from "../std-documentation.ts";

export const pagesCommand = new Command("pages")
  .description("compare the links for all items with all the pages that rustdoc wrote")
  .argument("[crates...]", "only these packages")
  .action(async (names: string[]) => {
    const corpus = openCorpus();
    corpusDocumentation(corpus);
    const { graph, docRoots } = await loadCorpusProject(corpus);
    const roots = { ...docRoots, sysroot: stdDocumentation(corpus) };
    const world = analyseGraph(graph);
    const [reader] = measuredCrates(graph, ["anyhow"]);
    const faults: string[] = [];
    for (const isLibrary of [false, true]) {
      const crates = measuredCrates(graph, names).filter(({ origin }) => (origin === "sysroot") === isLibrary);
      const total = { links: 0, wrong: 0, pages: 0, unreached: 0 };
      for (const crate of crates) {
        const { links, wrong, pages, unreached } = auditCrate(world, crate, roots, isLibrary ? reader : crate);
        if (wrong.length + unreached.length > 0)
          print(
            `${crate.name}: ${wrong.length} of ${links} links wrong, ${unreached.length} of ${pages} pages unreached`,
          );
        for (const fault of [...wrong, ...unreached]) faults.push(fault);
        total.links += links;
        total.wrong += wrong.length;
        total.pages += pages;
        total.unreached += unreached.length;
      }
      const subject = isLibrary ? "core, alloc and std" : "the corpus";
      if (crates.length === 0) continue;
      printRate(`Right links in ${subject}`, total.links - total.wrong, total.links);
      printRate(`Pages reached in ${subject}`, total.pages - total.unreached, total.pages);
    }
    world.host.dispose();
    writeReport("pages", faults);
  });
