// Has rustc write the MIR of the corpus's crates, once, into the corpus's folder.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import type { Corpus, CorpusCrate } from "../../corpus/corpus.ts";
import { seededRandom } from "../../corpus/sampling.ts";

export type Profile = "dev" | "release";

/** The path of the file that `--emit=mir` wrote. Dependencies come first, since release builds inline from them. */
export function emittedMir(corpus: Corpus, crate: CorpusCrate, profile: Profile): string {
  const directory = join(corpus.directory, "mir", profile);
  const path = join(directory, `${crateName(crate)}.mir`);
  if (existsSync(path)) return path;
  const outputs = [`--emit=metadata=${join(directory, `lib${crateName(crate)}.rmeta`)},mir=${path}.part`];
  compile(corpus, crate, profile, outputs);
  renameSync(`${path}.part`, path);
  return path;
}

/** Runs rustc on the crate, up to code generation, with `extra` arguments. */
function compile(corpus: Corpus, crate: CorpusCrate, profile: Profile, extra: readonly string[]): void {
  const directory = join(corpus.directory, "mir", profile);
  mkdirSync(directory, { recursive: true });
  const args = crate.command.args.flatMap((argument, index, all) => {
    if (/^--(emit|json|error-format)=/.test(argument)) return [];
    if (all[index - 1] === "--out-dir") return directory;
    const library = /^(\w+)=.*\/lib(\w+)-\w+\.rmeta$/.exec(argument);
    const dependency = library && corpus.crates.find((candidate) => crateName(candidate) === library[2]);
    if (!dependency) return argument;
    emittedMir(corpus, dependency, profile);
    return `${library[1]}=${join(directory, `lib${library[2]}.rmeta`)}`;
  });
  if (profile === "release") args.push("-Copt-level=3", "-Cdebuginfo=0");
  args.push(`-Ldependency=${directory}`, "--cap-lints=allow", "-Zno-codegen", ...extra);
  const { status, stderr, error } = spawnSync("rustc", args, {
    cwd: corpus.workspace,
    env: { ...corpus.toolchain.env, ...crate.command.env, RUSTC_BOOTSTRAP: "1" },
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  if (status !== 0) throw new Error(`rustc failed on ${crate.name}:\n${stderr}`, { cause: error });
}

function crateName({ command: { args } }: CorpusCrate): string {
  return args[args.indexOf("--crate-name") + 1];
}

/** The folder of what `-Zdump-mir` wrote for a dev build with these arguments, under the name `kind`. */
export function dumpedMir(corpus: Corpus, crate: CorpusCrate, kind: string, args: readonly string[]): string {
  const directory = join(corpus.directory, "mir", kind, crate.name);
  if (existsSync(directory)) return directory;
  const part = `${directory}.part`;
  mkdirSync(part, { recursive: true });
  compile(corpus, crate, "dev", [`--emit=mir=${join(part, "emitted")}`, `-Zdump-mir-dir=${part}`, ...args]);
  renameSync(part, directory);
  return directory;
}

export function cratesNamed(corpus: Corpus, names: readonly string[]): readonly CorpusCrate[] {
  return corpus.crates.filter(({ name }) => names.includes(name));
}

/** Dumps take a thousand times the source's size, so these are the middling crates, with code of every kind. */
export const DUMPED_CRATES = ["anyhow", "bytes", "itertools", "pantry", "regex-syntax", "serde_json", "tracing"];

export function sample<T>(choices: readonly T[], count: number, seed: string): T[] {
  const random = seededRandom(seed);
  const drawn = choices.map((choice) => ({ choice, key: random.fraction() }));
  return drawn
    .sort((left, right) => left.key - right.key)
    .slice(0, count)
    .map(({ choice }) => choice);
}
