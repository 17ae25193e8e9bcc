// Answers a question about the MIR of Rust source.
import { filterForEntries, speculativeFilter } from "../../ide/mir/dump-filter.ts";
import { SourceFile } from "../../ide/mir/source-file.ts";
import type { SourceItem } from "../../ide/mir/source-items.ts";
import { MirRefusal } from "../../mir/options.ts";
import type { Session } from "../session.ts";
import { buildsOf } from "./builds.ts";
import { type CompiledCrate, IncompleteCache } from "./compiled-crate.ts";
import { type Activity, CrateCompiler } from "./compiler.ts";
import { asksForPasses, checkQuestion, type MirAnswer, type MirQuestion } from "./question.ts";
import { select } from "./selection.ts";
import { needsHistory, showBodies, withoutFailedBodies } from "./show-bodies.ts";

/** Throws a `CompileFailure` with rustc's errors, or a `MirRefusal`. */
export async function answerFromSource(
  session: Session,
  question: MirQuestion,
  activity: Activity,
): Promise<MirAnswer> {
  checkQuestion(question);
  try {
    return await answer(session, question, activity, true);
  } catch (error) {
    if (!(error instanceof IncompleteCache)) throw error;
    return answer(session, question, activity, false);
  }
}

async function answer(
  session: Session,
  question: MirQuestion,
  activity: Activity,
  trustCache: boolean,
): Promise<MirAnswer> {
  const { path, offset, name, profile = "dev" } = question;
  const source = new SourceFile(session.db, path);
  const cursor = offset === undefined ? undefined : source.pastIndentation(offset);
  const item = cursor === undefined ? undefined : (source.itemAt(cursor) ?? source.itemOnLine(cursor));
  if (cursor !== undefined && !item && !source.mayGenerateBodies(cursor)) {
    throw new MirRefusal("there is no function, closure, constant or static here");
  }
  const isAsked = (each: SourceItem) => each === item || each.name === name?.split("::").at(-1);
  const asked = asksForPasses(question) ? source.items.filter(isAsked) : [];
  for (const crate of buildsOf(session, path, item?.isTestOnly ?? false)) {
    const selectFrom = (compiled: CompiledCrate) =>
      withoutFailedBodies(select(session, crate, compiled, source, question), question);
    const compiler = new CrateCompiler(session, crate, profile, source.text.includes("rustc_peek"), activity);
    const compiled = await compiler.compiled(() => speculativeFilter(session.db, crate.id, source, asked), trustCache);
    const selection = selectFrom(compiled);
    if (selection.entries.length === 0) continue;
    const lacking = selection.entries.filter(
      (entry) => needsHistory(selection, entry, question) && !compiled.historyOf(entry),
    );
    if (lacking.length === 0) return showBodies(selection, question);
    return showBodies(selectFrom(await compiler.withDumps(compiled, filterForEntries(lacking))), question);
  }
  throw new MirRefusal(whyNoBody(question, item));
}

function whyNoBody({ offset, name }: MirQuestion, item: SourceItem | undefined): string {
  if (name !== undefined) return `rustc built no body named \`${name}\`${offset === undefined ? "" : " here"}`;
  if (item) return `rustc built no body for \`${item.name}\`; a \`cfg\` or a macro may leave it out`;
  if (offset === undefined) return "rustc built no body from this file";
  return "no body has its source here; for one that a macro makes, try the macro's definition";
}
