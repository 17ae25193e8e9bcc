// `prepare`: sets the corpus up, and computes the slow answers ahead of the commands that need them.
import { Command } from "commander";
import { openCorpus } from "../corpus.ts";
import { corpusDocumentation } from "../documentation.ts";
import { nameSample } from "../name-sample.ts";
import { print } from "../report.ts";

export const prepareCommand = new Command("prepare")
  .description("fetch, copy and check the corpus, then run rust-analyzer and rustdoc on it")
  .action(async () => {
    const corpus = openCorpus();
    print(`${corpus.crates.length} crates in ${corpus.workspace}`);
    const { path, member } = await nameSample(corpus);
    print(`rust-analyzer's definitions of ${path.length} path names and ${member.length} method and field names`);
    print(`rustdoc's pages in ${corpusDocumentation(corpus)}`);
  });
