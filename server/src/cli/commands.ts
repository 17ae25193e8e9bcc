// The table of commands. Each is loaded only when it runs, and sets `process.exitCode` to 1 if it finds errors.
import { Command, Option } from "commander";
import { DATAFLOW_NAMES, FORMATS, PASS_NAMES } from "../mir/options.ts";
import { build } from "../session/build.ts";
import { print, printError } from "./terminal.ts";

export function createProgram(): Command {
  const program = new Command("ferrule")
    .description("A Rust language server. With no command, it speaks the Language Server Protocol on stdin and stdout.")
    .version(`ferrule ${build.version}`, "-V, --version", "print the version")
    .option("--stdio", "run the language server (the default)")
    .helpOption("-h, --help", "print help")
    .helpCommand("help [COMMAND]", "print help for a command")
    .addHelpText("after", "\nExit status: 0 fine, 1 errors found, 2 could not run.")
    .configureOutput({ writeOut: print, writeErr: printError })
    .exitOverride();

  withProjectOptions(program.command("check"))
    .description("report syntax and name-resolution errors as rustc does")
    .argument("[PATH]", "a folder, a Cargo.toml or a .rs file", ".")
    .addOption(choice("--message-format <FORMAT>", "rustc's output format", ["human", "short", "json"]))
    .addOption(choice("--color <WHEN>", "when to use colour", ["auto", "always", "never"]))
    .option("-p, --package <NAME>", "check only this member; may be repeated", collect)
    .option("--all-targets", "check tests, examples and benchmarks too")
    .action(async (path, options) => (await import("./check.ts")).check(path, options));

  withProjectOptions(program.command("mir"))
    .description("show the MIR that rustc builds, and analyse it")
    .argument("<FILE[:LINE]>", "Rust source, or a .mir file that rustc wrote; :LINE:COLUMN picks a closure")
    .option("--fn <NAME>", "the body to show: `name`, `module::name` or `Type::method`")
    .option("--release", "use the release profile")
    .option("--passes", "list rustc's passes, marking those that changed the body")
    .option("--pass <NAME>", "show the MIR after one of rustc's passes")
    .option("--before", "show the MIR before that pass")
    .option("--diff", "show what that pass, or --run, changed")
    .option("--run <PASS,...>", `run Ferrule's own passes: ${PASS_NAMES.join(", ")}`, collect)
    .option("--explain", "say why each copy or move remains")
    .option("--validate", "check the result against the rules of MIR")
    .option("--dataflow <NAME>", `show an analysis: ${DATAFLOW_NAMES.join(", ")}`)
    .addOption(choice("--format <FORMAT>", "the form of the output", FORMATS))
    .action(async (file, options) => (await import("./mir.ts")).mir(file, options));

  withProjectOptions(program.command("docs"))
    .description("print the web and local links to the documentation of a name")
    .argument("<FILE:LINE:COLUMN>", "where the name is; lines and columns count from 1")
    .option("--open", "open the local page if it has been built, else the web page")
    .action(async (place, options) => (await import("./docs.ts")).docs(place, options));

  program
    .command("doctor")
    .description("look over the toolchain, the std source, the local docs and the cache")
    .action(async () => (await import("./doctor.ts")).doctor());

  return program;
}

/** The options that say how to load a project. `openSession` reads them. */
function withProjectOptions(command: Command): Command {
  return command
    .option("-F, --features <FEATURES>", "features to turn on, separated by commas or spaces", collect)
    .option("--all-features", "turn on every feature")
    .option("--no-default-features", "leave the `default` feature off")
    .option("--target <TRIPLE>", "the target to analyse for")
    .addOption(
      new Option("--edition <YEAR>", "of a lone file (default: 2021)").choices(["2015", "2018", "2021", "2024"]),
    )
    .option("--no-build-scripts", "run no build script")
    .option("--no-proc-macros", "run no procedural macro")
    .option("--untrusted", "run nothing of the project's, not even cargo");
}

/** The first choice is the default. */
function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).default(choices[0]);
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
