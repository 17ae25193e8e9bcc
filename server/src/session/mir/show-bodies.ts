// Takes the chosen bodies at the stage that was asked for.
import { isPromoted } from "../../ide/mir/body-names.ts";
import { DROP_STAGE } from "../../mir/dataflow/analyses.ts";
import { PEEK_STAGE, peekCalls } from "../../mir/dataflow/peek.ts";
import { bodyIn, type History, stageNamed } from "../../mir/history.ts";
import type { Body, FileItem } from "../../mir/ir.ts";
import { MirRefusal } from "../../mir/options.ts";
import type { OutlineEntry } from "../../mir/outline.ts";
import { bodiesOf, parseMir } from "../../mir/parse/file.ts";
import { type Background, present } from "../../mir/present.ts";
import { returnPlaceSpan, separated } from "../../mir/print.ts";
import { CompileFailure } from "../../toolchain/mir/failures.ts";
import { listPasses } from "./pass-lists.ts";
import { asksForPasses, type MirAnswer, type MirQuestion } from "./question.ts";
import type { Selection } from "./selection.ts";

/** From this pass on, a function that must not unwind has no way to. */
const ABORTING_STAGE = "AbortUnwindingCalls";

export function needsHistory(selection: Selection, entry: OutlineEntry, question: MirQuestion): boolean {
  return !isPromoted(entry) && (question.listPasses || passFor(selection, entry, question) !== undefined);
}

/** Of a crate with errors, only the bodies whose `rustc_peek` calls are to be answered can be shown. */
export function withoutFailedBodies(selection: Selection, question: MirQuestion): Selection {
  const { errors } = selection.compiled.index;
  if (errors === undefined) return selection;
  const entries = selection.entries.filter((entry) => peeks(selection, entry, question));
  if (entries.length === 0) throw new CompileFailure(errors);
  return { ...selection, entries, isWholeCrate: false };
}

export async function showBodies(selection: Selection, question: MirQuestion): Promise<MirAnswer> {
  const { compiled, pathOf } = selection;
  const entries = selection.entries.filter(
    (entry) => !asksForPasses(question) || (!isPromoted(entry) && compiled.historyOf(entry)),
  );
  if (entries.length === 0) throw new MirRefusal("rustc dumped no passes for this body");
  const names = entries.map(({ name }) => name);
  if (question.listPasses) return { ...listPasses(compiled, entries, question), names, pathOf };

  const backgrounds = new Map<Body, Background>();
  const isFinal = entries.every((entry) => !needsHistory(selection, entry, question));
  const items =
    selection.isWholeCrate && isFinal
      ? wholeCrate(selection, backgrounds)
      : separated(staged(selection, entries, question, backgrounds));
  return { ...(await present({ items, plain: true, backgrounds }, question)), names, pathOf };
}

/** All that rustc wrote, allocations included. */
function wholeCrate({ compiled, background }: Selection, backgrounds: Map<Body, Background>): readonly FileItem[] {
  const file = parseMir(compiled.text());
  for (const body of bodiesOf(file)) backgrounds.set(body, background({ ...body, anchor: returnPlaceSpan(body) }));
  return file.items;
}

/** A constant or a constructor goes through fewer passes than a function, and is left out of the others. */
function staged(
  selection: Selection,
  entries: readonly OutlineEntry[],
  question: MirQuestion,
  backgrounds: Map<Body, Background>,
): FileItem[] {
  const refusals: { readonly error: MirRefusal; readonly stageCount: number }[] = [];
  const items = entries.flatMap((entry): FileItem[] => {
    const background = selection.background(entry);
    const pass = passFor(selection, entry, question);
    const history = pass === undefined ? undefined : selection.compiled.historyOf(entry);
    if (pass === undefined || !history) {
      const item = selection.compiled.itemOf(entry);
      if (item.kind === "body") backgrounds.set(item.body, background);
      return [item];
    }
    try {
      const { body, hasAborts, ...known } = atStage(history, pass, question);
      backgrounds.set(body, { ...background, ...known, mustNotUnwind: hasAborts && background.mustNotUnwind });
      return [{ kind: "body", body }];
    } catch (error) {
      if (!(error instanceof MirRefusal)) throw error;
      refusals.push({ error, stageCount: history.stages.length });
      return [];
    }
  });
  const [fullest] = refusals.sort((left, right) => right.stageCount - left.stageCount);
  if (fullest && items.length === 0) throw fullest.error;
  return items;
}

function atStage(history: History, pass: string, { before, diff }: MirQuestion) {
  const stage = stageNamed(history, pass);
  const passed = history.stages.slice(0, history.stages.indexOf(stage) + (before ? 0 : 1));
  return {
    body: bodyIn(history, before ? stage.before : stage.after),
    earlier: diff ? { body: bodyIn(history, stage.before), pass: stage.name } : undefined,
    awaitsDrops: history.stages[passed.length]?.name === DROP_STAGE,
    hasAborts: passed.some(({ name }) => name === ABORTING_STAGE),
  };
}

function passFor(selection: Selection, entry: OutlineEntry, question: MirQuestion): string | undefined {
  return question.pass ?? (peeks(selection, entry, question) ? PEEK_STAGE : undefined);
}

function peeks(
  { compiled, background }: Selection,
  entry: OutlineEntry,
  { dataflow, ignoresPeeks }: MirQuestion,
): boolean {
  const item = !ignoresPeeks && (dataflow || background(entry).peek) ? compiled.itemOf(entry) : undefined;
  return item?.kind === "body" && peekCalls(item.body).length > 0;
}
