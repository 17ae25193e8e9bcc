// Tries imports out in a draft of the file, to see what inference makes of the module with them.
import type { Host } from "../../model/host.ts";
import type { Database } from "../../query/database.ts";
import { fileReport } from "../../resolve/check/report.ts";
import type { DefId } from "../../resolve/ids.ts";
import { type Db, fileInput } from "../../resolve/inputs.ts";
import { fileModuleOf, moduleAround } from "../../resolve/items/ancestry.ts";
import { tokensOf } from "../../resolve/items/units.ts";
import { inferItem } from "../../types/infer/infer-item.ts";
import { withDraft } from "../draft.ts";
import type { Importer, PlannedImport } from "../imports/importer.ts";
import { spliced } from "../imports/source-layout.ts";

/** Nothing if the imports take more than one edit. */
export function withImports<T>(
  db: Database<Host>,
  importer: Importer,
  imports: readonly PlannedImport[],
  ask: () => T,
): T | undefined {
  const edits = importer.edits(imports);
  const content = edits?.length === 1 ? fileInput(db, edits[0].file) : undefined;
  return edits && content?.kind === "text"
    ? withDraft(db, edits[0].file, spliced(content.text, edits[0]), ask)
    : undefined;
}

/** The items of a module that call methods or name associated items, in the module's own file. */
export function itemsUsingMembers(db: Db, module: DefId): DefId[] {
  const uses = fileReport(db, fileModuleOf(db, module)).associated;
  return [...new Set(uses.filter(({ scope }) => moduleAround(db, scope) === module).map(({ item }) => item))];
}

/** How many items are inferred to judge one import. */
const itemLimit = 30;

/** How many types disagree and how many members are not found, first in the items that mention the name. */
export function troubleIn(db: Db, module: DefId, name: string): number {
  const mentions = (item: DefId) => Number(tokensOf(db, item).texts.includes(name));
  const items = itemsUsingMembers(db, module).sort((one, other) => mentions(other) - mentions(one));
  return items.slice(0, itemLimit).reduce((sum, item) => {
    const { mismatches, units } = inferItem(db, item);
    return [...units.values()].reduce((count, { failures }) => count + failures.size, sum + mismatches.length);
  }, 0);
}
