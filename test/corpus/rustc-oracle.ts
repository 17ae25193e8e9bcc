// Asks rustc about a corpus crate with some of its files changed, and remembers the answers.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { rustcVerdicts, type Verdict } from "../harness/verdict.ts";
import { remembered } from "./answers.ts";
import type { Corpus, CorpusCrate } from "./corpus.ts";

/** `resolution` stops rustc once names are resolved, which takes a fraction of a `full` check's time. */
export type Depth = "resolution" | "full";

/** `changes` maps paths relative to the workspace to new texts. The verdicts name files of the workspace itself. */
export function askRustc(
  corpus: Corpus,
  crate: CorpusCrate,
  changes: Readonly<Record<string, string>>,
  depth: Depth,
): Verdict[] {
  return remembered(corpus, "rustc", [crate.name, changes, depth], () => {
    const copy = mkdtempSync(join(tmpdir(), "ferrule-corpus-"));
    try {
      cpSync(join(corpus.workspace, crate.folder), join(copy, crate.folder), { recursive: true });
      for (const [file, text] of Object.entries(changes)) writeFileSync(join(copy, file), text);
      const verdicts = rustcVerdicts(runRustc(corpus, crate, copy, depth), copy);
      return verdicts.map((verdict) => ({ ...verdict, file: verdict.file.replace(copy, corpus.workspace) }));
    } finally {
      rmSync(copy, { recursive: true });
    }
  });
}

function runRustc({ toolchain }: Corpus, { command }: CorpusCrate, directory: string, depth: Depth): string {
  const output = join(directory, "output");
  mkdirSync(output);
  const args = command.args.map((argument, index) => (command.args[index - 1] === "--out-dir" ? output : argument));
  const stopsEarly = depth === "resolution";
  const { status, stderr, error } = spawnSync("rustc", stopsEarly ? [...args, "-Zno-analysis"] : args, {
    cwd: directory,
    env: { ...toolchain.env, ...command.env, RUSTC_BOOTSTRAP: stopsEarly ? "1" : undefined },
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  if (status !== 0 && status !== 1) throw new Error(`rustc did not finish:\n${stderr}`, { cause: error });
  return stderr;
}
