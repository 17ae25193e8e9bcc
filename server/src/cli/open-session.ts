// Loads the project that a command is about.
import { basename, dirname, resolve } from "node:path";
import { parseSettings, type Settings } from "../model/settings.ts";
import { Session } from "../session/session.ts";
import { isDirectory, statusOf } from "../toolchain/files.ts";
import { enclosingManifest } from "../toolchain/project.ts";
import { CannotRun, clearProgress, printError, showProgress } from "./terminal.ts";

/** What `withProjectOptions` declares. */
export interface ProjectOptions {
  readonly features?: readonly string[];
  readonly allFeatures?: boolean;
  readonly defaultFeatures?: boolean;
  readonly target?: string;
  readonly edition?: string;
  readonly buildScripts?: boolean;
  readonly procMacros?: boolean;
  readonly untrusted?: boolean;
  /** Whether crates are also analysed as their unit tests are built. They are by default, as in the editor. */
  readonly setTest?: boolean;
  /** Leaves out the warnings, which are about what Ferrule's own analysis lacks. */
  readonly errorsOnly?: boolean;
  /** A module that no crate reaches is not made a crate of its own, in which its paths would be wrong. */
  readonly leavesUnusedModule?: boolean;
}

/**
 * `target` is a folder, a manifest or a Rust file. A file gets the crate of its package that reaches it, or else one
 * of its own. The project's problems are printed, and the cache is saved when the command ends.
 */
export async function openSession(target: string, options: ProjectOptions = {}): Promise<Session> {
  const path = resolve(target);
  if (statusOf(path) === undefined) throw new CannotRun(`\`${target}\` does not exist`);
  const isSource = !isDirectory(path) && basename(path) !== "Cargo.toml";
  if (isSource && !path.endsWith(".rs"))
    throw new CannotRun(`\`${target}\` is not a folder, a Cargo.toml or a .rs file`);

  const session = new Session();
  process.once("beforeExit", () => session.close());
  session.events.on("progress", (_task, message) => showProgress(message));
  const load = (chosen: ProjectOptions) => {
    session.configure([(isSource && enclosingManifest(dirname(path))) || path], Promise.resolve(settingsOf(chosen)));
    return session.loaded();
  };
  await load(options);
  // A module that only the unit tests have is analysed as they see it.
  if (isSource && options.setTest === false && session.isUnusedModule(path)) await load({ ...options, setTest: true });
  if (isSource && !(options.leavesUnusedModule && session.isUnusedModule(path))) session.requireCrate(path);

  clearProgress();
  for (const { severity, message } of session.project.problems) {
    if (severity === "error" || !options.errorsOnly) printError(`${severity}: ${message}\n`);
  }
  return session;
}

function settingsOf(options: ProjectOptions): Settings {
  const features = options.features?.flatMap((list) => list.split(/[\s,]+/).filter((name) => name !== ""));
  return parseSettings({
    trusted: !options.untrusted,
    cfg: { setTest: options.setTest },
    cargo: {
      features: options.allFeatures ? "all" : features,
      noDefaultFeatures: options.defaultFeatures === false,
      target: options.target,
      buildScripts: { enable: options.buildScripts },
    },
    procMacro: { enable: options.procMacros },
    loneFiles: { edition: options.edition && Number(options.edition) },
  });
}
