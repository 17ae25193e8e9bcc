// Mends a path that looks for an item in the wrong module.
import { plainName } from "../../expand/hygiene.ts";
import type { Fix, TextEdit } from "../../model/diagnostic.ts";
import type { Db } from "../../resolve/inputs.ts";
import { isKeyword } from "../../resolve/names/paths.ts";
import { fileRange } from "../../resolve/spans.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { Importer, type PlannedImport } from "../imports/importer.ts";
import type { Precedents } from "../imports/precedents.ts";
import { touch } from "../imports/source-layout.ts";
import { candidatesFor, offerLimit } from "./candidates.ts";
import type { FaultyPath } from "./faulty-path.ts";
import { reexportsForPath } from "./reexport.ts";
import { removeImports } from "./remove-imports.ts";

export function pathFixes(db: Db, precedents: Precedents, use: FaultyPath): Fix[] {
  const { path, walk, scope } = use;
  const isMissing = walk.failure === "missing";
  const index = isMissing ? walk.steps.length : (walk.hidden.at(-1) ?? -1) + Number(isBehindPrivateModule(use));
  if (index < (use.import ? 0 : 1) || index >= path.segments.length || isKeyword(path.segments[index])) return [];
  const importer = new Importer(db, scope);
  const changes = candidatesFor(db, precedents, use, index)
    .filter(({ member }) => isMissing || member.id === walk.steps[index]?.id)
    .slice(0, offerLimit)
    .flatMap((candidate): Fix[] => {
      const planned = importer.plan(candidate);
      // Outside an import, edition 2015 finds another crate only from the root.
      const rooted =
        path.legacy && !use.import && candidate.library ? { ...planned, path: ["", ...planned.path] } : planned;
      const edits = planned.externCrate ? undefined : changePath(db, importer, use, index, rooted);
      return edits ? [{ title: `Change the path to \`${importer.spell(rooted)}\``, edits }] : [];
    });
  const exports = isMissing ? reexportsForPath(db, precedents, use, index) : [];
  return [...changes.slice(0, 1), ...exports.slice(0, 1), ...changes.slice(1), ...exports.slice(1)];
}

/** Then it is the item after that module that may have a public path. */
const isBehindPrivateModule = ({ walk, path }: FaultyPath): boolean =>
  walk.hidden.length > 0 && !walk.hidden.includes(path.segments.length - 1);

function changePath(
  db: Db,
  importer: Importer,
  use: FaultyPath,
  index: number,
  planned: PlannedImport,
): TextEdit[] | undefined {
  const { segments, syntax, path, import: import_ } = use;
  const ranges = segments.map((segment) => fileRange(db, segment));
  const { file, end } = ranges[index];
  const tree = import_ && syntax?.unit.tree;
  const own = tree && syntax ? tree.children(tree.first(syntax.node), Kind.Segment).length : segments.length;
  const shared = Math.max(segments.length - own, 0);
  const wanted = path.global && planned.path[0] === "" ? planned.path.slice(1) : planned.path;
  if (path.global && isKeyword(wanted[0])) return undefined;
  // The segments that a list shares may change only if it is one of them that is wrong.
  const from = index < shared ? 0 : shared;
  const keepsPrefix = path.segments.slice(0, from).every((segment, at) => segment === wanted[at]);
  if (keepsPrefix && from < wanted.length) {
    const { start } = ranges[from];
    const written = ranges[from].file === file && start < end && (index >= shared || !isNested(use, index));
    return written ? [{ file, start, end, text: importer.spell({ path: wanted.slice(from) }) }] : undefined;
  }
  if (import_?.form !== "single" || import_.visibility || index !== segments.length - 1) return undefined;
  const name = plainName(import_.name);
  const added = importer.edits([{ ...planned, alias: name === wanted.at(-1) ? undefined : name, scope: use.scope }]);
  const removed = removeImports(db, file, [ranges[index]]);
  const overlaps = added?.some((one) => removed.some((other) => touch(one, other)));
  return added && !overlaps ? [...added, ...removed] : undefined;
}

/** Whether a brace stands between an import's first segment and a later one. */
function isNested({ segments }: FaultyPath, index: number): boolean {
  const [first, later] = [segments[0], segments[index]];
  return "start" in first && "start" in later && later.start - first.start > 2 * index;
}
