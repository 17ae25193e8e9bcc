// Runs real rustc on a ui test, and builds its auxiliary crates.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { isFerrulesToReport, rustcVerdicts, type Verdict } from "../verdict.ts";
import type { UiCrate } from "./test-file.ts";

const buildDirectory = resolve(".tools/ui");

/** A whole check, so a test may hold no type error. Warnings of lints that Ferrule leaves to rustc are dropped. */
export function rustcDiagnostics(test: UiCrate, env: NodeJS.ProcessEnv): Verdict[] {
  const output = scratchDirectory();
  const { stderr } = compile(test, ["--emit=metadata", "--error-format=json"], output, env);
  rmSync(output, { recursive: true });
  return rustcVerdicts(stderr, dirname(test.path)).filter(isFerrulesToReport);
}

/** Returns the library's path, which differs for each source, compiler and set of dependencies. */
export function buildAuxiliary(crate: UiCrate, env: NodeJS.ProcessEnv): string {
  const digest = createHash("sha256").update(JSON.stringify([crate, versionOf(env)]));
  const directory = join(buildDirectory, digest.digest("hex").slice(0, 32));
  if (!existsSync(directory)) {
    const output = scratchDirectory();
    const { status, stderr } = compile(crate, ["--cap-lints=allow"], output, env);
    if (status !== 0) throw new Error(`${crate.path} does not compile:\n${stderr}`);
    try {
      renameSync(output, directory);
    } catch (error) {
      // Another test process may have built it meanwhile.
      if (!existsSync(directory)) throw error;
      rmSync(output, { recursive: true });
    }
  }
  return join(directory, readdirSync(directory)[0]);
}

function compile(crate: UiCrate, flags: readonly string[], output: string, env: NodeJS.ProcessEnv) {
  const args = [relative(folderOf(crate), crate.path), `--edition=${crate.edition}`, `--out-dir=${output}`, ...flags];
  args.push(crate.isTest ? "--test" : `--crate-type=${crate.kind}`);
  if (crate.kind === "proc-macro") args.push("--extern=proc_macro");
  args.push(
    ...crate.cfg.map((option) => `--cfg=${option}`),
    ...crate.lints.map(({ level, name }) => `--${level}=${name}`),
  );
  for (const auxiliary of crate.auxiliaries) {
    const library = buildAuxiliary(auxiliary.crate, env);
    args.push(auxiliary.extern ? `--extern=${auxiliary.extern}=${library}` : `-Lcrate=${dirname(library)}`);
  }
  args.push(...everyAuxiliary(crate).map((auxiliary) => `-Ldependency=${dirname(buildAuxiliary(auxiliary, env))}`));
  const result = spawnSync("rustc", args, {
    cwd: folderOf(crate),
    env: { ...env, RUSTC_BOOTSTRAP: undefined, ...crate.env },
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  if (result.status === 0 || result.status === 1) return result;
  throw new Error(`rustc did not finish on ${crate.path}:\n${result.stderr}`, { cause: result.error });
}

/** The topic's folder, to which the paths in rustc's messages are then relative. */
function folderOf({ path }: UiCrate): string {
  return dirname(path).replace(/[\\/]auxiliary$/, "");
}

function everyAuxiliary({ auxiliaries }: UiCrate): UiCrate[] {
  return auxiliaries.flatMap(({ crate }) => [crate, ...everyAuxiliary(crate)]);
}

const versions = new Map<string | undefined, string>();

function versionOf(env: NodeJS.ProcessEnv): string {
  const version = versions.get(env.PATH) ?? spawnSync("rustc", ["-vV"], { env, encoding: "utf8" }).stdout;
  versions.set(env.PATH, version);
  return version;
}

function scratchDirectory(): string {
  mkdirSync(buildDirectory, { recursive: true });
  return mkdtempSync(join(buildDirectory, "scratch-"));
}
