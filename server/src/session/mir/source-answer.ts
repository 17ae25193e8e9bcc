// Answers a question about the MIR of Rust source.
import { join, resolve } from "node:path";
import { crateFiles, cratesOfFile } from "../../ide/diagnostics.ts";
import { backgroundOf } from "../../ide/mir/background.ts";
import { BodyFinder } from "../../ide/mir/body-finder.ts";
import { entriesNamed } from "../../ide/mir/body-names.ts";
import { filterForEntries, speculativeFilter } from "../../ide/mir/dump-filter.ts";
import { bodiesNamed } from "../../ide/mir/named-bodies.ts";
import { SourceFile } from "../../ide/mir/source-file.ts";
import { MirRefusal } from "../../mir/options.ts";
import type { OutlineEntry } from "../../mir/outline.ts";
import type { Crate } from "../../model/crate-graph.ts";
import { realFile } from "../../toolchain/mir/sources.ts";
import { userPath } from "../../toolchain/spelling.ts";
import type { Session } from "../session.ts";
import { type CompiledCrate, IncompleteCache } from "./compiled-crate.ts";
import { type Activity, CrateCompiler } from "./compiler.ts";
import { checkQuestion, type MirAnswer, type MirQuestion } from "./question.ts";
import { needsHistory, type Selection, showBodies, withoutFailedBodies } from "./show-bodies.ts";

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
  const wantsPasses = question.listPasses || question.pass !== undefined;
  const asked = wantsPasses
    ? source.items.filter((each) => each === item || each.name === name?.split("::").at(-1))
    : [];
  const builds = buildsOf(session, path, item?.isTestOnly ?? false);
  for (const crate of builds) {
    const compiler = new CrateCompiler(session, crate, profile, source.text.includes("rustc_peek"), activity);
    const first = await compiler.compiled(() => speculativeFilter(session.db, crate.id, source, asked), trustCache);
    let selection = select(session, crate, first, source, question);
    if (selection.entries.length === 0) continue;
    const lacking = selection.entries.filter(
      (entry) => needsHistory(selection, entry, question) && !first.historyOf(entry),
    );
    if (lacking.length > 0) {
      selection = select(session, crate, await compiler.withDumps(first, filterForEntries(lacking)), source, question);
    }
    return showBodies(selection, question);
  }
  if (name !== undefined)
    throw new MirRefusal(`rustc built no body named \`${name}\`${offset === undefined ? "" : " here"}`);
  if (item) throw new MirRefusal(`rustc built no body for \`${item.name}\`; a \`cfg\` or a macro may leave it out`);
  if (offset === undefined) throw new MirRefusal("rustc built no body from this file");
  throw new MirRefusal("no body has its source here; for one that a macro makes, try the macro's definition");
}

/** The builds to look in, in order: a test build only serves code that the normal one lacks. */
function buildsOf(session: Session, path: string, isTestOnly: boolean): Crate[] {
  const crates = cratesOfFile(session.db, path);
  if (crates.length === 0)
    throw new MirRefusal("no crate includes this file, so rustc builds nothing from it; add a `mod` for it");
  const { workspaces } = session.project;
  const isForHost = (crate: Crate) => workspaces.some(({ units }) => units[crate.id]?.forHost);
  const ordered = crates.toSorted((left, right) => Number(isForHost(left)) - Number(isForHost(right)));
  const builds = [ordered.find(({ isTest }) => !isTest), ordered.find(({ isTest }) => isTest)];
  return (isTestOnly ? builds.reverse() : builds).filter((crate) => crate !== undefined);
}

function select(
  session: Session,
  crate: Crate,
  compiled: CompiledCrate,
  source: SourceFile,
  question: MirQuestion,
): Selection {
  const { path, offset, name } = question;
  const pathOf = spanPaths(session, crate, compiled.index.cwd);
  const realPathOf = memoized((file) => realFile(pathOf(file)));
  const finderFor = (file: SourceFile, realPath: string) =>
    new BodyFinder(compiled, file, (spelled) => realPathOf(spelled) === realPath);
  const finder = finderFor(source, realFile(path));
  const finderOf = memoized((file) => {
    const isInCrate = crateFiles(session.db, crate.id).includes(pathOf(file));
    return isInCrate ? finderFor(new SourceFile(session.db, pathOf(file)), realPathOf(file)) : undefined;
  });
  // A test build has a `main` even where the file has no body at all.
  const isWholeCrate =
    offset === undefined &&
    name === undefined &&
    compiled.index.fileCount === 1 &&
    (!crate.isTest || source.items.length > 0);
  let entries: readonly OutlineEntry[];
  if (offset !== undefined) entries = name === undefined ? finder.at(offset) : entriesNamed(finder.at(offset), name);
  else if (name !== undefined) entries = bodiesNamed(name, finder, finderOf);
  else entries = isWholeCrate ? compiled.entries : finder.inFile();
  const background: Selection["background"] = (body) =>
    backgroundOf(session.db, crate.id, body, finder.itemAround(body));
  return withoutFailedBodies({ compiled, entries, isWholeCrate, pathOf, background }, question);
}

function memoized<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, { readonly value: T }>();
  return (key) => {
    const entry = known.get(key) ?? { value: compute(key) };
    known.set(key, entry);
    return entry.value;
  };
}

/** Spans in the standard library name the place where it was built. */
function spanPaths({ project }: Session, crate: Crate, cwd: string): (file: string) => string {
  const workspace = project.workspaces.find(({ units }) => crate.id in units);
  const stdSource = (workspace?.toolchain ?? project.toolchain)?.stdSource;
  const realRoot = realFile(crate.root);
  return (file) => {
    const inStd = /^(?:\/rustc\/\w+|\/usr\/src\/rustc-[^/]+)[/\\]library[/\\](.*)/.exec(file)?.[1];
    if (inStd && stdSource) return join(stdSource, inStd);
    const path = resolve(cwd, file);
    if (path === realRoot) return crate.root;
    return workspace ? userPath(workspace.spelling, path) : path;
  };
}
