// The fields that a type has itself, without dereferencing.
import type { DefId } from "../../resolve/ids.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { isVisibleFrom } from "../../resolve/names/visibility.ts";
import { substitute } from "../fold.ts";
import type { FieldMember } from "../results.ts";
import { fieldsOf } from "../signatures/signatures.ts";
import type { Solver } from "../solve/solver.ts";
import type { Type } from "../type.ts";

export interface FoundField {
  readonly name: string;
  readonly type: Type;
  /** Absent for a part of a tuple. */
  readonly member?: FieldMember;
  readonly visible: boolean;
}

/** Those of a name, or all of them. */
export function ownFields(solver: Solver, type: Type, scope: DefId, name?: string): FoundField[] {
  if (type.kind === "tuple") {
    const parts = type.args.map((part, index) => ({ name: String(index), type: part, visible: true }));
    return parts.filter((part) => name === undefined || part.name === name);
  }
  if (type.kind !== "adt") return [];
  const { kind } = definitionOf(solver.db, type.id);
  return kind === "struct" || kind === "union" ? fieldsIn(solver, type.id, type, scope, name) : [];
}

/** `owner` is the data type `selfType`, or a variant of it. */
export function fieldsIn(solver: Solver, owner: DefId, selfType: Type, scope: DefId, name?: string): FoundField[] {
  const found: FoundField[] = [];
  for (const [index, field] of fieldsOf(solver.db, owner).entries()) {
    if (name !== undefined && field.name !== name) continue;
    found.push({
      name: field.name,
      type: solver.normalize(substitute(field.type, selfType.args)),
      member: { kind: "field", owner, index, selfType },
      visible: isVisibleFrom(field.visibility, scope),
    });
  }
  return found;
}
