// Starts cargo on a workspace: in the right directory, with the user's features and target, apart from their builds.
import type { Settings } from "../../model/settings.ts";
import { environmentOf, type Toolchain } from "../locate.ts";
import { type Environment, type RunOptions, type RunResult, run } from "../process.ts";

export interface CargoContext {
  /** Its `cargo` is absent where cargo cannot or may not run. */
  readonly toolchain?: Toolchain;
  /** The manifest by the path that cargo knows, with symbolic links resolved. */
  readonly realManifest: string;
  /** Ferrule builds here, so that the user's own cargo never waits for its lock. */
  readonly ownTargetDirectory: string;
  /** `--features` and its like, as the settings ask. */
  readonly featureArgs: readonly string[];
  /** The value of `--target`, if the settings or cargo's config name one. */
  readonly target?: string;
}

export interface CargoOptions extends Omit<RunOptions, "cwd" | "env"> {
  readonly extraEnv?: Environment;
  /** Gets cargo's status lines, such as `Compiling serde v1.0.0`. */
  readonly onProgress?: (message: string) => void;
}

/** Runs `cargo COMMAND --manifest-path … ARGS`. Features and target are the caller's to pass. */
export async function runCargo(
  context: CargoContext,
  command: string,
  args: readonly string[],
  options: CargoOptions = {},
): Promise<RunResult> {
  const { toolchain, ownTargetDirectory } = context;
  if (toolchain?.cargo === undefined) return { status: null, stdout: "", stderr: "cargo is not available" };
  const env = environmentOf(toolchain, {
    CARGO_TARGET_DIR: ownTargetDirectory,
    CARGO_BUILD_BUILD_DIR: ownTargetDirectory,
    CARGO_TERM_COLOR: "never",
    CARGO_TERM_PROGRESS_WHEN: "never",
    ...options.extraEnv,
  });
  const all = [command, "--manifest-path", context.realManifest, ...args];
  const onStderrLine = (line: string) => {
    const progress = progressIn(line);
    if (progress) options.onProgress?.(progress);
    options.onStderrLine?.(line);
  };
  return run(toolchain.cargo, all, { ...options, cwd: toolchain.directory, env, onStderrLine });
}

/** The arguments that select what Ferrule analyses. */
export function selectionArgs({ featureArgs, target }: CargoContext, allTargets: boolean): string[] {
  return [
    "--workspace",
    ...(allTargets ? ["--all-targets"] : []),
    ...featureArgs,
    ...(target === undefined ? [] : [`--target=${target}`]),
  ];
}

export function featureArgs({ features, noDefaultFeatures }: Settings["cargo"]): string[] {
  if (features === "all") return ["--all-features"];
  return [
    ...(noDefaultFeatures ? ["--no-default-features"] : []),
    ...(features.length > 0 ? [`--features=${features.join(",")}`] : []),
  ];
}

const statusLine = /^ *([A-Z][a-z]+ing) (.+)$/;
const statusWidth = 12;

/** A line such as `Compiling serde v1.0.0`, which cargo aligns on its verb. */
function progressIn(line: string): string | undefined {
  // Ferrule's own two runs of cargo take turns at this lock for a moment.
  const match = line.endsWith("file lock on package cache") ? null : statusLine.exec(line);
  return match && line[statusWidth] === " " && line[statusWidth - 1] === "g" ? `${match[1]} ${match[2]}` : undefined;
}

const reportedLines = 30;

/** Cargo's own account of a failure, without the progress before it. */
export function failureIn(stderr: string): string {
  const lines = stderr.trim().split(/\r?\n/);
  const first = lines.findIndex((line) => line.startsWith("error"));
  const account = lines.slice(Math.max(first, 0)).filter((line) => line.trim() !== "" && !progressIn(line));
  if (account.length <= reportedLines) return account.join("\n");
  return [...account.slice(0, reportedLines / 2), "…", ...account.slice(-reportedLines / 2)].join("\n");
}
