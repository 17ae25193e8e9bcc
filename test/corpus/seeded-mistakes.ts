// The seeded sequence of mistakes of each kind, each with rustc's answer.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isLint, type Verdict } from "../harness/verdict.ts";
import type { Corpus } from "./corpus.ts";
import { applyEdit, type Edit, type MistakeKind, mutate } from "./mutator.ts";
import { askRustc } from "./rustc-oracle.ts";
import { type CorpusFile, filePicker, seededRandom } from "./sampling.ts";

export interface Mistake extends CorpusFile {
  /** Such as `typo-17`. */
  readonly id: string;
  readonly kind: MistakeKind;
  readonly original: string;
  readonly edit: Edit;
  /** The file's text with the mistake in it. */
  readonly text: string;
  /** What rustc reports in the whole crate by the end of name resolution. */
  readonly errors: readonly Verdict[];
}

/**
 * Goes on until `count` mistakes have drawn a resolution error. The others are given too: they fell in inactive code
 * or on a name that only types resolve, and Ferrule must be as quiet about them as rustc's resolver.
 */
export function* seededMistakes(corpus: Corpus, kind: MistakeKind, count: number, seed: string): Generator<Mistake> {
  const pickFile = filePicker(corpus);
  for (let index = 0, found = 0; found < count; index++) {
    const random = seededRandom(`${seed} ${kind} ${index}`);
    const { crate, file } = pickFile(random);
    const original = readFileSync(join(corpus.workspace, file), "utf8");
    const edit = mutate(kind, original, random);
    if (!edit) continue;
    const text = applyEdit(original, edit);
    const errors = askRustc(corpus, crate, { [file]: text }, "resolution").filter(isHardError);
    if (errors.length > 0) found++;
    yield { id: `${kind}-${index}`, kind, crate, file, original, edit, text, errors };
  }
}

/** An error that is not a denied lint. */
export function isHardError(verdict: Verdict): boolean {
  return verdict.level === "error" && !isLint(verdict);
}
