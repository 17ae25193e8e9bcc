// Chooses whose passes rustc dumps. It writes over a hundred files for each body, so a large crate cannot have them all.
// `-Zdump-mir` takes alternatives parted by `|`, each of texts parted by `&` that a body's path must all contain.
import { MirRefusal } from "../../mir/options.ts";
import type { OutlineEntry } from "../../mir/outline.ts";
import type { CrateId } from "../../model/crate-graph.ts";
import { type Db, fileInput } from "../../resolve/inputs.ts";
import { crateFiles } from "../diagnostics.ts";
import { SourceFile } from "./source-file.ts";
import type { SourceItem } from "./source-items.ts";

const SMALL_CRATE_LENGTH = 16 * 1024;

/** No command line holds a longer filter on every platform. */
const FILTER_LIMIT = 24 * 1024;

/**
 * For a first compile, before rustc has named the bodies: every written item of a small crate, and else the items
 * whose passes are asked for. A filter that misses costs a second compile.
 */
export function speculativeFilter(
  db: Db,
  crate: CrateId,
  source: SourceFile,
  asked: readonly SourceItem[],
): string | undefined {
  const files = source.text.length <= SMALL_CRATE_LENGTH ? crateFiles(db, crate) : undefined;
  if (!files || totalLength(db, files) > SMALL_CRATE_LENGTH)
    return filterOf(asked.map((item) => narrowFilter(item, source)));
  const items = files.flatMap((path) => new SourceFile(db, path).items);
  return filterOf(items.map(({ name }) => name).filter((name) => name !== "_"));
}

function totalLength(db: Db, files: readonly string[]): number {
  const contents = files.map((path) => fileInput(db, path));
  return contents.reduce((sum, content) => sum + (content.kind === "text" ? content.text.length : 0), 0);
}

/** A name alone, such as `poll`, may be part of a thousand paths. */
function narrowFilter({ name, implOffset, paths: [path] }: SourceItem, source: SourceFile): string {
  if (implOffset !== undefined) return `${source.moduleName ?? ""} & .rs:${source.lineOf(implOffset)}: & >::${name}`;
  return [source.moduleName, ...path].filter((segment) => segment !== undefined).join("::");
}

export function filterForEntries(entries: readonly OutlineEntry[]): string {
  const filter = filterOf(entries.map(({ name }) => name));
  if (filter === undefined)
    throw new MirRefusal(`${entries.length} bodies are too many to dump the passes of; choose one`);
  return filter;
}

function filterOf(alternatives: readonly string[]): string | undefined {
  const filter = [...new Set(alternatives)].filter((text) => text !== "").join("|");
  return filter === "" || filter.length > FILTER_LIMIT ? undefined : filter;
}
