// Asks the built server for sampled functions' MIR, and compares each answer with `cargo rustc -- --emit=mir`.
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Position } from "vscode-languageserver";
import { format, median } from "../../bench/figures.ts";
import { cargo } from "../../corpus/cargo.ts";
import type { Corpus, CorpusCrate } from "../../corpus/corpus.ts";
import { print, printRate, writeReport } from "../../corpus/report.ts";
import { LspClient } from "../../harness/lsp-client.ts";
import { cratesNamed, dumpedMir, sample } from "./emit.ts";

const CRATES = ["anyhow", "bytes", "http", "itertools", "matchit", "mio", "smallvec", "tracing"];
const FUNCTIONS_IN_EACH_CRATE = 25;

interface Question {
  readonly file: string;
  readonly position: Position;
  readonly expected: string;
}

export async function measureViews(corpus: Corpus): Promise<void> {
  const cache = mkdtempSync(join(tmpdir(), "ferrule-cache-"));
  const env = { ...corpus.toolchain.env, FERRULE_CACHE_DIR: cache };
  const client = await LspClient.start({ roots: [corpus.workspace], env, settings: { checkOnSave: false } });
  await client.status();
  const report: string[] = [];
  let [asked, fast, crates] = [0, 0, 0];
  for (const crate of cratesNamed(corpus, CRATES)) {
    const times: number[] = [];
    for (const { file, position, expected } of sample(
      questionsAbout(corpus, crate),
      FUNCTIONS_IN_EACH_CRATE,
      crate.name,
    )) {
      const start = performance.now();
      const answer = await client.requestAt<string>("rust-analyzer/viewMir", join(corpus.workspace, file), position);
      times.push(performance.now() - start);
      if (answer !== expected) report.push(`${file}:${position.line + 1}\n${answer}\nrustc:\n${expected}`);
    }
    const [first, second] = times;
    asked += times.length;
    crates++;
    if (second < first / 20) fast++;
    const share = (time: number) => `${format(time)} ms (${format((100 * time) / first)}%)`;
    print(
      `${crate.name}: first ${format(first)} ms, second ${share(second)}, median of the later ones ${share(median(times.slice(1)))}`,
    );
  }
  await client.stop();
  rmSync(cache, { recursive: true });
  printRate("Views that equal rustc's output", asked - report.length, asked, 100);
  printRate("Crates whose second question takes under 5% of the first one's time", fast, crates, 100);
  writeReport("mir-views", report);
}

/**
 * A second run of rustc, with spans, lists the same bodies in the same order, and gives each one's return type a line.
 * The cursor goes on the nearest `fn NAME` at or above that line. A macro's function has all its bodies there.
 */
function questionsAbout(corpus: Corpus, crate: CorpusCrate): Question[] {
  const plain = functionsIn(emittedByCargo(corpus, crate));
  const located = functionsIn(join(dumpedMir(corpus, crate, "spans", ["-Zmir-include-spans=yes"]), "emitted"));
  if (plain.length !== located.length) throw new Error(`the two builds of ${crate.name} differ in their functions`);
  const sources = new Map(
    crate.files.map((file) => [file, readFileSync(join(corpus.workspace, file), "utf8").split("\n")]),
  );
  const questions = new Map<string, Question>();
  located.forEach((body, index) => {
    const name = /^fn (?:[^(]*::)?(\w+)\(/.exec(body)?.[1];
    const [, file = "", returnLine] = /return place in scope 0 at (.*?):(\d+)/.exec(body) ?? [];
    const lines = sources.get(file)?.slice(0, Number(returnLine)) ?? [];
    const line = lines.findLastIndex((text) => /\bfn [\w$]/.test(text));
    const character = lines[line]?.search(new RegExp(`(?<=\\bfn )${name}\\b`)) ?? -1;
    if (name === undefined || character < 0 || /#\[derive|^\s*\/\//.test(lines[lines.length - 1] + lines[line])) return;
    const earlier = questions.get(`${file}:${line}`)?.expected;
    questions.set(`${file}:${line}`, {
      file,
      position: { line, character },
      expected: `${earlier ? `${earlier}\n` : ""}${plain[index]}`,
    });
  });
  return [...questions.values()];
}

function functionsIn(path: string): string[] {
  const text = readFileSync(path, "utf8");
  const starts = [...text.matchAll(/(?<!CTFE\n)^fn /gm)];
  return starts.map(({ index }) => text.slice(index, text.indexOf("\n}\n", index) + 3));
}

function emittedByCargo({ directory, workspace, toolchain }: Corpus, crate: CorpusCrate): string {
  const path = join(directory, "mir", `${crate.name}.cargo.mir`);
  if (existsSync(path)) return path;
  const selection = ["--package", crate.name, "--lib"];
  const targetDirectory = `--target-dir=${join(directory, "mir", "target")}`;
  cargo(
    [
      "rustc",
      "--quiet",
      "--offline",
      targetDirectory,
      ...selection,
      "--",
      "--cap-lints=allow",
      `--emit=mir=${path}.part`,
    ],
    workspace,
    toolchain.env,
  );
  renameSync(`${path}.part`, path);
  return path;
}
