// Where scripts/install-editors.sh puts the editors, and how the tests run programs.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";

export function installed(path: string): string {
  const file = join(process.env.FERRULE_TOOLS_DIR ?? resolve(".tools"), path);
  if (!existsSync(file)) throw new Error(`${file} is missing. Run scripts/install-editors.sh.`);
  return file;
}

/** Gives its output, or throws with it. */
export function run(program: string, args: readonly string[], cwd?: string, env?: NodeJS.ProcessEnv): string {
  const options = { cwd, env: { ...process.env, ...env }, encoding: "utf8", timeout: 500_000 } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} ended with ${error ?? status}\n${stdout}\n${stderr}`);
  return stdout;
}

export function copyExample(destination: string): void {
  cpSync("examples/pantry", destination, { recursive: true, filter: (path) => basename(path) !== "target" });
}
