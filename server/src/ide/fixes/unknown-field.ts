// A field's name in a struct expression or pattern that inference does not find. It is no failure of a lookup.
import type { FileRange } from "../../model/diagnostic.ts";
import type { Db } from "../../resolve/inputs.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { fileTokenAt, namesAt } from "../symbols/names-at.ts";
import { type Occurrence, occurrencesOf } from "../symbols/occurrences.ts";

/** The name at the start of a range, if it is one. */
export function unknownFieldAt(db: Db, { file, start }: FileRange): FileRange | undefined {
  const written = fileTokenAt(db, file, start);
  const isField = written !== undefined && occurrencesOf(db, written.unit, written.token).some(namesField);
  return isField && namesAt(db, file, start).length === 0 ? written.range : undefined;
}

function namesField({ unit: { tree }, node }: Occurrence): boolean {
  return tree.kind(node) === Kind.Name && [Kind.FieldValue, Kind.FieldPattern].includes(tree.kind(tree.parent(node)));
}
