// Runs the reference toolchain's cargo, showing its progress.
import { spawnSync } from "node:child_process";

/** Returns what cargo printed, and throws if it failed. Build products stay under `directory`. */
export function cargo(args: readonly string[], directory: string, env: NodeJS.ProcessEnv): string {
  const { status, stdout, error } = spawnSync("cargo", args, {
    cwd: directory,
    env: { ...env, CARGO_TARGET_DIR: undefined, CARGO_INCREMENTAL: "0" },
    encoding: "utf8",
    maxBuffer: 1 << 30,
    stdio: ["ignore", "pipe", 2],
  });
  if (status !== 0) throw new Error(`cargo ${args.join(" ")} failed in ${directory}`, { cause: error });
  return stdout;
}
