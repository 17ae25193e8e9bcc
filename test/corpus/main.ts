// `npm run corpus -- COMMAND`: measures Ferrule on real crates, beside rustc, rustdoc and rust-analyzer.
import { Command } from "commander";
import { parseCommand } from "./commands/parse.ts";
import { prepareCommand } from "./commands/prepare.ts";

const program = new Command("npm run corpus --").description("Measures Ferrule on real crates");
program.addCommand(prepareCommand);
program.addCommand(parseCommand);
await program.parseAsync();
