// The seeded sequence of mistakes of each kind, each with rustc's answer.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isLint, type Verdict } from "../harness/verdict.ts";
import type { Corpus } from "./corpus.ts";
import { applyEdit, type Edit, type MistakeKind, mistakeKinds, mutate } from "./mutator.ts";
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
  const mistakeAt = mistakeMaker(corpus, seed);
  for (let index = 0, found = 0; found < count; index++) {
    const mistake = mistakeAt(kind, index);
    if (!mistake) continue;
    if (mistake.errors.length > 0) found++;
    yield mistake;
  }
}

export function mistakeById(corpus: Corpus, id: string, seed: string): Mistake {
  const kind = mistakeKinds.find((name) => new RegExp(`^${name}-\\d+$`).test(id));
  const mistake = kind && mistakeMaker(corpus, seed)(kind, Number(id.slice(kind.length + 1)));
  if (!mistake) throw new Error(`there is no mistake ${id}`);
  return mistake;
}

function mistakeMaker(corpus: Corpus, seed: string): (kind: MistakeKind, index: number) => Mistake | undefined {
  const pickFile = filePicker(corpus);
  return (kind, index) => {
    const random = seededRandom(`${seed} ${kind} ${index}`);
    const { crate, file } = pickFile(random);
    const original = readFileSync(join(corpus.workspace, file), "utf8");
    const edit = mutate(kind, original, random);
    if (!edit) return undefined;
    const text = applyEdit(original, edit);
    const errors = askRustc(corpus, crate, { [file]: text }, "resolution").filter(isHardError);
    return { id: `${kind}-${index}`, kind, crate, file, original, edit, text, errors };
  };
}

/** Its id, place and edit, on one line. */
export function describeMistake({ id, file, original, edit }: Mistake): string {
  const shorten = (text: string) => JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}...` : text);
  const change = `${shorten(original.slice(edit.start, edit.end))} -> ${shorten(edit.text)}`;
  return `${id} ${file}:${lineAt(original, edit.start)}: ${change}`;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** An error that is not a denied lint. */
export function isHardError(verdict: Verdict): boolean {
  return verdict.level === "error" && !isLint(verdict);
}
