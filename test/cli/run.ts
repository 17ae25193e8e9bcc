// Runs the built program as a command.
import { spawnSync } from "node:child_process";
import { ferruleCommand } from "../harness/lsp-client.ts";
import { cacheEnvironment } from "../lsp/workspace.ts";

export function ferrule(args: readonly string[], cwd?: string, env?: NodeJS.ProcessEnv) {
  const [node, program] = ferruleCommand;
  const environment = { ...process.env, CARGO_TERM_COLOR: undefined, ...cacheEnvironment, ...env };
  const { status, stdout, stderr } = spawnSync(node, [program, ...args], { cwd, env: environment, encoding: "utf8" });
  return { status, stdout, stderr };
}
