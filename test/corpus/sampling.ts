// Seeded choices among the corpus's files.
import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { join } from "node:path";
import type { Corpus, CorpusCrate } from "./corpus.ts";

export interface Random {
  /** In `[0, 1)`. */
  fraction(): number;
  pick<T>(choices: readonly T[]): T | undefined;
}

export function seededRandom(seed: string): Random {
  let draws = 0;
  const fraction = () => createHash("sha256").update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
  return { fraction, pick: (choices) => choices[Math.floor(fraction() * choices.length)] };
}

export interface CorpusFile {
  readonly crate: CorpusCrate;
  /** Relative to the workspace. */
  readonly file: string;
}

/**
 * A file's chance grows with the square root of its size, so that generated tables do not crowd out the rest, and is
 * three times as high in the crates that the application names.
 */
export function filePicker(corpus: Corpus): (random: Random) => CorpusFile {
  let total = 0;
  const files = corpus.crates.flatMap((crate) =>
    crate.files.map((file) => {
      total += Math.sqrt(statSync(join(corpus.workspace, file)).size) * (crate.direct ? 3 : 1);
      return { crate, file, below: total };
    }),
  );
  return (random) => {
    const point = random.fraction() * total;
    const { crate, file } = files.find(({ below }) => point < below) ?? files[0];
    return { crate, file };
  };
}
