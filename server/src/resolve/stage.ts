// Expansion and import resolution need each other. They reach their fixed point in stages, each on demand.
//
// A scope at stage N holds the output of the calls whose macros resolve at an earlier stage; at stage 0 it holds no
// macro's output. So no query of one stage needs a later one, and no result depends on the order of the questions.
// Taking the first answer is sound, since rustc calls it ambiguous when a later expansion would change it.
import type { DefId } from "./ids.ts";

export type Stage = number;

/** Also the longest chain of macros in which each is found only through the output of the one before. */
export const finalStage: Stage = 9;

/** A query's key: an id, its stage as one digit, and perhaps more. */
export type StagedKey = `${string} ${string}`;

export const staged = (id: DefId, stage: Stage, rest = ""): StagedKey => `${id} ${stage}${rest}`;

export function unstaged(key: StagedKey): { id: DefId; stage: Stage; rest: string } {
  const space = key.indexOf(" ");
  return { id: key.slice(0, space) as DefId, stage: Number(key[space + 1]), rest: key.slice(space + 2) };
}
