// The bodies of a compiled crate that a question is about.
import { join, resolve } from "node:path";
import { crateFiles } from "../../ide/diagnostics.ts";
import { backgroundOf } from "../../ide/mir/background.ts";
import { BodyFinder } from "../../ide/mir/body-finder.ts";
import { entriesNamed } from "../../ide/mir/body-names.ts";
import { bodiesNamed } from "../../ide/mir/named-bodies.ts";
import { SourceFile } from "../../ide/mir/source-file.ts";
import type { OutlineEntry } from "../../mir/outline.ts";
import type { Background } from "../../mir/present.ts";
import type { Crate } from "../../model/crate-graph.ts";
import { realFile } from "../../toolchain/mir/sources.ts";
import { userPath } from "../../toolchain/spelling.ts";
import type { Session } from "../session.ts";
import { toolsOf } from "./builds.ts";
import type { CompiledCrate } from "./compiled-crate.ts";
import type { MirQuestion } from "./question.ts";

export interface Selection {
  readonly compiled: CompiledCrate;
  readonly entries: readonly OutlineEntry[];
  /** The file is all of the crate, and all of it was asked for. */
  readonly isWholeCrate: boolean;
  pathOf(file: string): string;
  background(body: Pick<OutlineEntry, "kind" | "name" | "anchor">): Background;
}

export function select(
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
  return { compiled, entries, isWholeCrate, pathOf, background };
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
  const { workspace, toolchain } = toolsOf(project, crate);
  const stdSource = toolchain?.stdSource;
  const realRoot = realFile(crate.root);
  return (file) => {
    const inStd = /^(?:\/rustc\/\w+|\/usr\/src\/rustc-[^/]+)[/\\]library[/\\](.*)/.exec(file)?.[1];
    if (inStd && stdSource) return join(stdSource, inStd);
    const path = resolve(cwd, file);
    if (path === realRoot) return crate.root;
    return workspace ? userPath(workspace.spelling, path) : path;
  };
}
