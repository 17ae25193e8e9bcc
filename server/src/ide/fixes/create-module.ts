// Creates the file that a `mod` item lacks.

import { relative, sep } from "node:path";
import { directoryOf } from "../../model/crate-graph.ts";
import type { Fix } from "../../model/diagnostic.ts";
import type { Finding } from "../../resolve/check/findings.ts";
import { crateOf, type Db, fileExists } from "../../resolve/inputs.ts";
import { hasOwnFile } from "../../resolve/items/ancestry.ts";
import { moduleFile } from "../../resolve/items/module-files.ts";
import { definitionOf } from "../../resolve/items/units.ts";

export function moduleFileFixes(db: Db, { primary: [{ span }] }: Finding): Fix[] {
  if (!("definition" in span) || !hasOwnFile(definitionOf(db, span.definition))) return [];
  const crate = crateOf(db, span.definition);
  const { path, problem, candidates = [] } = moduleFile(db, span.definition);
  const named = path !== undefined && !fileExists(db, crate, path) ? [path] : [];
  const files = problem === "not-found" ? candidates : named;
  const folder = directoryOf(crate);
  return files.map((file, rank) => ({
    title: `Create \`${relative(folder, file).replaceAll(sep, "/")}\``,
    edits: [],
    create: [file],
    preferred: rank === 0,
  }));
}
