// Has cargo run a workspace's build scripts and build its proc macros, and nothing else.
import { type CargoContext, failureIn, runCargo, selectionArgs } from "./invocation.ts";
import { type ArtifactMessage, type CargoMessage, parseJsonLine, type ScriptMessage } from "./messages.ts";

export interface Build {
  readonly artifacts: readonly ArtifactMessage[];
  readonly scripts: readonly ScriptMessage[];
  /** What went wrong, if anything did. The rest was built all the same. */
  readonly failure?: string;
}

export interface BuildOptions {
  readonly allTargets: boolean;
  readonly signal?: AbortSignal;
  readonly onProgress?: (message: string) => void;
}

/** A build script that compiles a large C++ library is silent for minutes. */
const silenceLimitMinutes = 20;

/** An older cargo has no `--compile-time-deps`, and checks everything. */
const firstReleaseWithFlag = 89;

export async function buildCompileTimeDependencies(context: CargoContext, options: BuildOptions): Promise<Build> {
  const artifacts: ArtifactMessage[] = [];
  const scripts: ScriptMessage[] = [];
  let compileError: string | undefined;
  const silence = new AbortController();
  const timer = setTimeout(() => silence.abort(), silenceLimitMinutes * 60_000);
  const hasFlag = Number(context.toolchain?.version.split(".")[1]) >= firstReleaseWithFlag;
  const args = [...selectionArgs(context, options.allTargets), "--keep-going", "--message-format=json"];
  try {
    const { status, stderr } = await runCargo(
      context,
      "check",
      hasFlag ? [...args, "-Zunstable-options", "--compile-time-deps"] : args,
      {
        // This unlocks the flag in cargo alone. RUSTC_BOOTSTRAP would make build scripts turn on nightly features.
        extraEnv: hasFlag ? { __CARGO_TEST_CHANNEL_OVERRIDE_DO_NOT_USE_THIS: "nightly" } : {},
        signal: AbortSignal.any([silence.signal, ...(options.signal ? [options.signal] : [])]),
        onStdoutLine(line) {
          timer.refresh();
          const message = parseJsonLine<CargoMessage>(line);
          if (message?.reason === "compiler-artifact") artifacts.push(message);
          if (message?.reason === "build-script-executed") scripts.push(message);
          if (message?.reason === "compiler-message" && message.message.level === "error") {
            compileError ??= message.message.rendered ?? message.message.message;
          }
        },
        onProgress: options.onProgress,
      },
    );
    return { artifacts, scripts, failure: status === 0 ? undefined : `${compileError ?? ""}${failureIn(stderr)}` };
  } catch (error) {
    if (!silence.signal.aborted) throw error;
    return { artifacts, scripts, failure: `cargo was stopped after ${silenceLimitMinutes} minutes with no progress` };
  } finally {
    clearTimeout(timer);
  }
}
