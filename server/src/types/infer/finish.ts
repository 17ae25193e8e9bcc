// Ends inference: applies the fallbacks, settles which impl each use of a trait means, and removes all variables.

import { definitionOf } from "../../resolve/items/units.ts";
import { contains } from "../fold.ts";
import type { ItemMember, ItemTypes, Member, UnitTypes } from "../results.ts";
import { genericsOf } from "../signatures/generics.ts";
import { associatedItem, containerOf, nameOfItem } from "../signatures/members.ts";
import { select } from "../solve/select.ts";
import { isVariable, primitive, type Type, type TypeOf, unitType, unknownType } from "../type.ts";
import { tryCoerce } from "./coerce.ts";
import type { Inference, TraitUse } from "./inference.ts";

export function finish(inference: Inference): ItemTypes {
  applyFallbacks(inference);
  const { table, solver } = inference;
  const close = (type: Type): Type => {
    const resolved = table.resolve(type, unknownType);
    return contains(resolved, ({ kind }) => kind === "projection") ? solver.normalizeAlone(resolved) : resolved;
  };
  for (const use of inference.traitUses) use.unit.members.set(use.token, settle(inference, use, close));
  for (const unit of inference.units.values()) closeUnit(unit, close);
  const mismatches = inference.mismatches.map(({ span, types }) => ({ span, types: types.map(close) }));
  return { units: inference.units, mismatches };
}

function applyFallbacks(inference: Inference): void {
  const { table, solver } = inference;
  const assignOpen = (type: Type, value: Type): void => {
    const known = table.shallow(type);
    if (known.kind === "variable") table.assign(known, value);
  };
  solver.solve();
  for (const { from, to } of inference.casts) {
    if (table.shallow(from).kind !== "variable" || isVariable(table.shallow(from))) tryCoerce(inference, from, to);
    solver.solve();
  }
  const conversion = solver.lang("ops::FromResidual");
  for (const { from, to } of inference.residuals) {
    if (!conversion || ![from, to].some((type) => contains(table.resolve(type), (inner) => isVariable(inner))))
      continue;
    solver.require({ id: conversion, args: [to, inference.libraryProjection("ops::Try::Residual", [from])] });
    solver.solve();
  }
  const tainted: TypeOf<"variable">[] = [];
  for (const type of table.tainted) table.collectOpen(type, tainted);
  for (const variable of tainted) assignOpen(variable, unknownType);
  for (const variable of table.numeric) assignOpen(variable, primitive(variable.sort === "integer" ? "i32" : "f64"));
  solver.solve();
  for (const variable of inference.diverging) assignOpen(variable, unitType);
  solver.solve();
}

function settle({ db, solver }: Inference, use: TraitUse, close: (type: Type) => Type): ItemMember {
  const trait = containerOf(db, use.id);
  const args = use.args.slice(0, genericsOf(db, use.id).inherited).map(close);
  const selected = solver.isolated(() => select(solver, { id: trait, args }, 0));
  const impl = typeof selected !== "string" && selected.kind === "impl" ? selected.id : undefined;
  const isType = definitionOf(db, use.id).kind === "type-alias";
  const id = (impl && associatedItem(db, impl, nameOfItem(db, use.id), isType)?.id) ?? use.id;
  return { kind: "item", id, trait, declaration: use.id, impl, selfType: args[0], needsImport: use.needsImport };
}

function closeUnit({ types, locals, members, calls, failures }: UnitTypes, close: (type: Type) => Type): void {
  const closeMember = (member: Member): Member =>
    member.kind === "variant" ? member : { ...member, selfType: close(member.selfType) };
  for (const [node, type] of types) types.set(node, close(type));
  for (const [token, type] of locals) locals.set(token, close(type));
  for (const [token, member] of members) members.set(token, closeMember(member));
  for (const [node, { id, parameters, result }] of calls)
    calls.set(node, { id, parameters: parameters.map(close), result: close(result) });
  for (const [token, failure] of failures)
    failures.set(token, {
      ...failure,
      receiver: close(failure.receiver),
      hidden: failure.hidden && members.get(token),
    });
}
