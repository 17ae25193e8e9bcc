// Finds out how rustc is run on a crate. Cargo builds the dependencies on the way, but never the crate itself.
import { basename, dirname, isAbsolute, relative } from "node:path";
import type { Crate } from "../../model/crate-graph.ts";
import { failureIn, runCargo } from "../cargo/invocation.ts";
import { type ArtifactMessage, type CargoMessage, parseJsonLine } from "../cargo/messages.ts";
import { realPathOf } from "../files.ts";
import type { Toolchain } from "../locate.ts";
import { isWithin } from "../paths.ts";
import type { Workspace } from "../project-types.ts";
import { commandsIn } from "./command-line.ts";
import { CargoFailure, CompileFailure } from "./failures.ts";

export type Profile = "dev" | "release";

export interface RustcCommand {
  readonly program: string;
  readonly args: readonly string[];
  /** Added to the toolchain's environment. */
  readonly env: Readonly<Record<string, string>>;
  readonly cwd: string;
  /** What cargo built for it. */
  readonly artifacts: readonly ArtifactMessage[];
}

export interface CommandRequest {
  readonly crate: Crate;
  readonly profile: Profile;
  readonly toolchain: Toolchain;
  /** Builds dependencies in full where checking them would otherwise do. */
  readonly buildsDependencies?: boolean;
  readonly signal?: AbortSignal;
  readonly onProgress?: (message: string) => void;
}

/** No rustc knows this option, so cargo shows the command, and the command fails at once. */
const DRY_RUN = "--ferrule-dry-run";

export async function cargoCommand(request: CommandRequest, workspace: Workspace): Promise<RustcCommand> {
  if (request.crate.kind === "build-script") return buildScriptCommand(request, workspace);
  const args = [...selection(request, workspace), ...targetAndProfile(request, workspace), "-vv", "--", DRY_RUN];
  const { stderr, artifacts, failure } = await build(request, workspace, "rustc", args);
  const command = commandsIn(stderr).find(({ words }) => words.includes(DRY_RUN));
  if (!command) throw failure;
  // Any wrappers come before the compiler.
  const first = command.words.indexOf("--crate-name");
  const compiler = command.words[first - 1];
  const rest = command.words.slice(first).filter((word) => word !== DRY_RUN);
  return {
    program: isAbsolute(compiler) ? compiler : request.toolchain.rustc,
    args: rest,
    env: command.env,
    cwd: isAbsolute(rest[sourceIndex(rest)]) ? command.env.CARGO_MANIFEST_DIR : realPathOf(workspace.root),
    artifacts,
  };
}

/** The source file follows the crate's name and edition. */
export function sourceIndex(args: readonly string[]): number {
  return args.findIndex((argument, index) => !argument.startsWith("-") && args[index - 1] !== "--crate-name");
}

export function loneFileCommand({ crate, profile, toolchain }: CommandRequest, file: string): RustcCommand {
  const name = basename(file);
  // A name is given only where rustc would refuse the file's, since it may clash with `#![crate_name]`.
  const naming = /^[\w-]+\.rs$/.test(name) && !name.startsWith("-") ? [] : ["--crate-name", crate.name || "main"];
  const args = [
    ...naming,
    `--edition=${crate.edition}`,
    name.startsWith("-") || name.startsWith("@") ? `./${name}` : name,
    crate.isTest ? "--test" : "--crate-type=lib",
    ...(profile === "release" ? ["-Copt-level=3"] : []),
  ];
  return { program: toolchain.rustc, args, env: {}, cwd: dirname(file), artifacts: [] };
}

/** `cargo rustc` cannot select a build script, so its command is put together from the crate graph. */
async function buildScriptCommand(request: CommandRequest, workspace: Workspace): Promise<RustcCommand> {
  const { crate, profile, toolchain } = request;
  const args = [...selection(request, workspace), "--keep-going", ...(profile === "release" ? ["--release"] : [])];
  const { artifacts, failure } = await build(request, workspace, "check", args);
  const externs = crate.dependencies.flatMap(({ name, crate: id }) => {
    const built = artifacts.filter(({ package_id }) => id && package_id === workspace.units[id]?.packageId);
    const library = built.flatMap(({ filenames }) => filenames).find((file) => /\.(rlib|so|dylib|dll)$/.test(file));
    if (library === undefined) throw failure;
    return [`--extern=${name}=${library}`, `-Ldependency=${dirname(library)}`];
  });
  const cwd = realPathOf(workspace.root);
  const source = realPathOf(crate.root);
  return {
    program: toolchain.rustc,
    args: [
      ...["--crate-name", crate.name, `--edition=${crate.edition}`],
      isWithin(source, cwd) ? relative(cwd, source) : source,
      "--crate-type=bin",
      `-Cdebug-assertions=${profile === "dev" ? "on" : "off"}`,
      ...featuresOf(crate).map((feature) => `--cfg=feature="${feature}"`),
      ...externs,
    ],
    env: crate.env,
    cwd,
    artifacts,
  };
}

/** The features are those that the crate has in the editor. Cargo lets only a member's be chosen. */
function selection({ crate }: CommandRequest, workspace: Workspace): string[] {
  const { packageId, requiredFeatures } = workspace.units[crate.id];
  const features = [...featuresOf(crate), ...requiredFeatures].join(",");
  return [
    `--package=${packageId}`,
    ...(crate.origin === "member" ? ["--no-default-features", `--features=${features}`] : []),
    ...(workspace.target === undefined ? [] : [`--target=${workspace.target}`]),
  ];
}

function featuresOf(crate: Crate): string[] {
  return crate.cfg.flatMap((option) => /^feature="(.*)"$/.exec(option)?.[1] ?? []);
}

/** A dev build inlines nothing from other crates, so their metadata is enough. */
function targetAndProfile({ crate, profile, buildsDependencies }: CommandRequest, workspace: Workspace): string[] {
  const { kind, targetName, isTest } = workspace.units[crate.id];
  const target = kind === "lib" || kind === "proc-macro" ? "--lib" : `--${kind}=${targetName}`;
  // These two profile names are how `cargo rustc` is asked for a target's unit tests.
  const hasUnitTests = isTest && kind !== "test" && kind !== "bench";
  if (hasUnitTests) return [target, profile === "dev" ? "--profile=test" : "--profile=bench"];
  return [target, `--profile=${profile === "dev" && !buildsDependencies ? "check" : profile}`];
}

async function build(
  { signal, onProgress }: CommandRequest,
  workspace: Workspace,
  command: string,
  args: readonly string[],
) {
  const artifacts: ArtifactMessage[] = [];
  let errors = "";
  const { stderr } = await runCargo(workspace, command, ["--message-format=json", ...args], {
    signal,
    onStdoutLine(line) {
      const message = parseJsonLine<CargoMessage>(line);
      if (message?.reason === "compiler-artifact") artifacts.push(message);
      if (message?.reason === "compiler-message" && message.message.level === "error")
        errors += message.message.rendered ?? "";
    },
    onProgress(progress) {
      if (!progress.startsWith("Running")) onProgress?.(progress);
    },
  });
  // At this verbosity cargo repeats each failed command, variables and all.
  const account = failureIn(stderr.replace(/(process didn't exit successfully: )`.*?` (?=\((?:exit|signal))/gs, "$1"));
  return { stderr, artifacts, failure: errors ? new CompileFailure(errors) : new CargoFailure(account) };
}
