// Chooses whose passes rustc dumps. It writes over a hundred files for each body, so a large crate cannot have them all.
// `-Zdump-mir` takes alternatives parted by `|`, each a text that a body's path (or a pass's name) must contain.
import type { OutlineEntry } from "../../mir/outline.ts";
import type { CrateId } from "../../model/crate-graph.ts";
import { type Db, fileInput } from "../../resolve/inputs.ts";
import { crateFiles } from "../diagnostics.ts";
import { SourceFile } from "./source-file.ts";

const SMALL_CRATE_LENGTH = 16 * 1024;

/** For a first compile: every written item of a small crate, and else `asked`, if passes are asked for. */
export function speculativeFilter(
  db: Db,
  crate: CrateId,
  source: SourceFile,
  asked: string | undefined,
): string | undefined {
  const names = asked === undefined ? [] : [asked];
  const files = source.text.length <= SMALL_CRATE_LENGTH ? crateFiles(db, crate) : [];
  const length = files.reduce((sum, path) => {
    const content = fileInput(db, path);
    return sum + (content.kind === "text" ? content.text.length : 0);
  }, 0);
  if (length <= SMALL_CRATE_LENGTH)
    names.push(...files.flatMap((path) => new SourceFile(db, path).items.map(({ name }) => name)));
  return filterOf(names);
}

export function filterForEntries(entries: readonly OutlineEntry[]): string {
  return filterOf(entries.map(({ name }) => name)) ?? "all";
}

/** No command line holds a longer filter on every platform. */
const FILTER_LIMIT = 16 * 1024;

function filterOf(names: readonly string[]): string | undefined {
  const filter = [...new Set(names)].filter((name) => name !== "" && name !== "_").join("|");
  return filter === "" || filter.length > FILTER_LIMIT ? undefined : filter;
}
