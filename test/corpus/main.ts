// `npm run corpus -- COMMAND`: measures Ferrule on real crates, beside rustc, rustdoc and rust-analyzer.
import { Command } from "commander";
import { cleanCommand } from "./commands/clean.ts";
import { completionCommand } from "./commands/completion.ts";
import { definitionsCommand } from "./commands/definitions.ts";
import { depthCommand } from "./commands/depth.ts";
import { fixesCommand } from "./commands/fixes.ts";
import { linksCommand } from "./commands/links.ts";
import { mistakesCommand } from "./commands/mistakes.ts";
import { pagesCommand } from "./commands/pages.ts";
import { parseCommand } from "./commands/parse.ts";
import { prepareCommand } from "./commands/prepare.ts";
import { typesCommand } from "./commands/types.ts";

const program = new Command("npm run corpus --").description("Measures Ferrule on real crates");
program.addCommand(prepareCommand);
program.addCommand(parseCommand);
program.addCommand(cleanCommand);
program.addCommand(mistakesCommand);
program.addCommand(fixesCommand);
program.addCommand(completionCommand);
program.addCommand(depthCommand);
program.addCommand(typesCommand);
program.addCommand(definitionsCommand);
program.addCommand(linksCommand);
program.addCommand(pagesCommand);
await program.parseAsync();
