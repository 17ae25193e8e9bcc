// The entry point of a command's worker.
import { workerData } from "node:worker_threads";
import { CommanderError } from "commander";
import { trackChildren } from "../session/children.ts";
import { createProgram } from "./commands.ts";
import { CannotRun, clearProgress, printError } from "./terminal.ts";

const COULD_NOT_RUN = 2;

trackChildren(workerData.children);
try {
  await createProgram().parseAsync(process.argv.slice(2), { from: "user" });
} catch (error) {
  if (error instanceof CannotRun) printError(`error: ${error.message}\n`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : COULD_NOT_RUN;
} finally {
  clearProgress();
}
