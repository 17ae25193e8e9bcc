// The `mod` items that declare the module around a place.
import type { FileRange } from "../model/diagnostic.ts";
import { unitsOfFile } from "../resolve/file-units.ts";
import { type DefId, isCallId, isRoot } from "../resolve/ids.ts";
import type { Db } from "../resolve/inputs.ts";
import { moduleAround } from "../resolve/items/ancestry.ts";
import { unitSyntax } from "../resolve/items/units.ts";
import { fileRange, headOf, nameOf } from "../resolve/spans.ts";
import { tokenBefore } from "../syntax/lexer.ts";
import { Kind } from "../syntax/node-kind.ts";
import { manifestOf } from "./manifest.ts";
import { siteOf } from "./symbols/early-paths.ts";
import { occurrencesOf } from "./symbols/occurrences.ts";

/** One for each place that takes the file in. A crate's root is declared by its manifest. */
export function parentModules(db: Db, path: string, offset: number): FileRange[] {
  const found = new Map<string, FileRange>();
  for (const unit of unitsOfFile(db, path)) {
    const range = placeTakingIn(db, unit, moduleAt(db, unit, offset));
    if (range) found.set(`${range.start} ${range.file}`, range);
  }
  return [...found.values()];
}

function placeTakingIn(db: Db, unit: DefId, module: DefId): FileRange | undefined {
  const isIncluded = isCallId(unit) && module === moduleAround(db, unit);
  if (isIncluded) return fileRange(db, headOf(unit));
  return isRoot(module) ? manifestOf(db, module) : fileRange(db, nameOf(module));
}

/** On the head of a `mod` item, the place is still in the module around it. */
function moduleAt(db: Db, id: DefId, offset: number): DefId {
  const unit = unitSyntax(db, id);
  const lexed = unit.file?.lexed;
  const token = lexed ? tokenBefore(lexed, offset) : -1;
  if (!lexed || token < 0) return moduleAround(db, id);
  const [at] = occurrencesOf(db, unit, token);
  if (at === undefined) return moduleAround(db, id);
  const { tree } = at.unit;
  const isPast = offset >= lexed.ends[token] && at.token === tree.end(at.node) - 1;
  let node = at.node;
  if (tree.kind(node) === Kind.Name || (isPast && tree.kind(node) === Kind.ItemList)) node = tree.parent(node);
  return moduleAround(db, siteOf(db, at.unit, tree.kind(node) === Kind.Module ? tree.parent(node) : node).parent);
}
