// `npm run corpus:mir -- [PART...]`: measures Ferrule's MIR tools on the corpus, beside rustc. docs/mir.md gives the method.
import { Argument, Command } from "commander";
import { type Corpus, openCorpus } from "../../corpus/corpus.ts";
import { measureCopies } from "./copies.ts";
import { measureDataflow } from "./dataflow.ts";
import { measureRoundTrip } from "./round-trip.ts";
import { measureViews } from "./views.ts";

const parts: Record<string, (corpus: Corpus) => void | Promise<void>> = {
  "round-trip": measureRoundTrip,
  views: measureViews,
  dataflow: measureDataflow,
  copies: measureCopies,
};

await new Command("npm run corpus:mir --")
  .addArgument(new Argument("[parts...]", "all of them by default").choices(Object.keys(parts)))
  .action(async (names: string[]) => {
    const corpus = openCorpus();
    for (const name of names.length > 0 ? names : Object.keys(parts)) await parts[name](corpus);
  })
  .parseAsync();
