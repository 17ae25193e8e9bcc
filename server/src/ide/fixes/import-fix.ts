// A planned import as a fix, with its title.
import type { Fix } from "../../model/diagnostic.ts";
import type { Importer, PlannedImport } from "../imports/importer.ts";

export function importFix(importer: Importer, planned: PlannedImport, preferred = false): Fix[] {
  const edits = importer.edits([planned]);
  return edits ? [{ title: `Import \`${importer.spell(planned)}\``, edits, preferred }] : [];
}

export function importAllFix(importer: Importer, all: readonly PlannedImport[], noun: string): Fix[] {
  const edits = all.length > 1 ? importer.edits(all) : undefined;
  return edits ? [{ title: `Import all ${all.length} missing ${noun}`, edits }] : [];
}
