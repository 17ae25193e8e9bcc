// Chooses the reason why a trait is implemented: a bound in scope, a rule of the language, or an impl.
import { type DefId, rootOf } from "../../resolve/ids.ts";
import { contains, hasUnknown, sameConstructor, sameTypes, substitute } from "../fold.ts";
import { canName, homesOf, traitImplsIn } from "../impls/impl-search.ts";
import { blanketKey, keyOf } from "../impls/type-key.ts";
import { type ImplHeader, implHeader } from "../signatures/impl-header.ts";
import { declaredBounds, dynPredicates, elaborate } from "../signatures/predicates.ts";
import {
  floatNames,
  integerNames,
  isFloat,
  isInteger,
  isUnsized,
  isVariable,
  type Predicate,
  type TraitRef,
  type Type,
  unknownType,
} from "../type.ts";
import { builtinRule, holdsForAnyType } from "./builtin.ts";
import type { Solver } from "./solver.ts";

export type Selection =
  | { readonly kind: "impl"; readonly id: DefId; readonly header: ImplHeader }
  /** A where clause, or a bound of an associated, opaque or `dyn` type. */
  | { readonly kind: "bound"; readonly bound: Predicate }
  /** `args` are what the goal's must be, and `output` is the trait's associated type. */
  | {
      readonly kind: "builtin";
      readonly args?: readonly Type[];
      readonly nested?: readonly Predicate[];
      readonly output?: Type;
    }
  /** A type in the goal is unknown, so nothing can be said. */
  | { readonly kind: "unknown" };

export function select(solver: Solver, { id, args }: TraitRef, depth: number): Selection | "maybe" | "no" {
  const { table } = solver;
  const goal = { id, args: args.map((argument) => table.resolve(argument)) };
  const [self] = goal.args;
  if (self.kind === "unknown") return { kind: "unknown" };
  if (holdsForAnyType(solver, id, self)) return { kind: "builtin" };
  if (isVariable(self)) return "maybe";
  const bounds = matchingBounds(solver, goal, depth);
  // As in rustc, a bound wins over an impl unless it mentions no parameter.
  const generic = bounds.filter((bound) => bound.args.some((argument) => contains(argument, isAbstract)));
  if (generic.length > 0) return agree(solver, goal, generic) ? { kind: "bound", bound: generic[0] } : "maybe";
  const builtin = builtinRule(solver, goal, depth);
  if (builtin) return builtin;
  const impl = selectImpl(solver, goal, depth);
  if (impl === "no" && bounds.length > 0) return { kind: "bound", bound: bounds[0] };
  return typeof impl === "string" && goal.args.some(hasUnknown) ? { kind: "unknown" } : impl;
}

const isAbstract = ({ kind }: Type): boolean =>
  kind === "parameter" || kind === "projection" || kind === "opaque" || kind === "dyn";

/** Makes the goal agree with a selection and requires what that needs. For an impl, gives its arguments. */
export function confirm(
  solver: Solver,
  goal: TraitRef,
  selection: Selection,
  depth: number,
): readonly Type[] | undefined {
  const { table } = solver;
  switch (selection.kind) {
    case "impl": {
      const { header } = selection;
      return instantiateImpl(solver, header, header.trait?.args ?? [header.selfType], goal.args, depth);
    }
    case "bound":
      return table.unifyAll(selection.bound.args, goal.args) ? goal.args : undefined;
    case "builtin":
      if (selection.args && !table.unifyAll(selection.args, goal.args)) return undefined;
      for (const predicate of selection.nested ?? []) solver.require(predicate, depth + 1);
      return goal.args;
    case "unknown":
      for (const argument of goal.args) table.unify(argument, unknownType);
      return goal.args;
  }
}

/** Finds an impl's arguments by making `patterns`, which are in its terms, equal to `types`. */
export function instantiateImpl(
  solver: Solver,
  { parameters, predicates }: ImplHeader,
  patterns: readonly Type[],
  types: readonly Type[],
  depth: number,
): readonly Type[] | undefined {
  const { table } = solver;
  const args = table.freshArguments(parameters.length);
  const instantiated = patterns.map((pattern) => solver.normalize(substitute(pattern, args), depth + 1));
  if (!table.unifyAll(instantiated, types)) return undefined;
  if (parameters.some(({ maybeUnsized }, index) => !maybeUnsized && isUnsized(table.shallow(args[index]))))
    return undefined;
  solver.requireAll(predicates, args, depth + 1);
  return args;
}

/** The assumptions and declared bounds for the trait or associated type `id` that a goal may be an instance of. */
export function matchingBounds(solver: Solver, { id, args }: TraitRef, depth: number): Predicate[] {
  const { table } = solver;
  const self = table.shallow(args[0]);
  const matches = (bound: Predicate) => bound.id === id && table.trial(() => table.unifyAll(bound.args, args));
  const assumed = solver.assumptions.filter((bound) => bound.args[0].kind !== "unknown" && matches(bound));
  if (assumed.length > 0 || !isAbstract(self)) return assumed;
  return boundsOfType(solver, self)
    .filter((bound) => bound.id === id && sameConstructor(table.shallow(bound.args[0]), self))
    .map((bound) => ({
      ...bound,
      args: bound.args.map((argument, index) => (index === 0 ? argument : solver.normalize(argument, depth + 1))),
    }))
    .filter(matches);
}

/** What is declared of an associated, opaque or `dyn` type, and of the associated types that it is a part of. */
function boundsOfType(solver: Solver, type: Type): Predicate[] {
  if (type.kind === "dyn") return dynPredicates(solver.db, type);
  const bounds: Predicate[] = [];
  for (let at: Type = type; at.kind === "projection" || at.kind === "opaque"; at = solver.table.shallow(at.args[0])) {
    bounds.push(...declaredBounds(solver.db, at));
    if (at.kind === "opaque") break;
  }
  return elaborate(solver.db, bounds);
}

/** Whether it makes no difference to the goal which of some matching bounds is taken. */
export function agree(solver: Solver, goal: TraitRef, bounds: readonly Predicate[]): boolean {
  const { table } = solver;
  const isClosed = (type: Type) => !contains(table.resolve(type), ({ kind }) => kind === "variable");
  return (
    bounds.length === 1 || goal.args.every(isClosed) || bounds.every(({ args }) => sameTypes(args, bounds[0].args))
  );
}

function selectImpl(solver: Solver, goal: TraitRef, depth: number): Selection | "maybe" | "no" {
  const candidates: (Selection & { kind: "impl" })[] = [];
  for (const id of implsToTry(solver, goal)) {
    const header = implHeader(solver.db, id);
    if (header.negative || !header.trait?.args.every((pattern, index) => mayMatch(pattern, goal.args[index]))) continue;
    candidates.push({ kind: "impl", id, header });
  }
  if (candidates.length <= 1) return candidates[0] ?? "no";
  const isOpen = goal.args.some((argument) => contains(argument, ({ kind }) => kind === "variable"));
  const applicable: Selection[] = [];
  for (const candidate of candidates) {
    const answer = solver.ask(() => confirm(solver, goal, candidate, depth) !== undefined);
    if (answer === "no") continue;
    // Impls overlap only by specialization, and the more special are tried first.
    if (!isOpen && answer === "yes" && !goal.args.some(hasUnknown)) return candidate;
    if (applicable.push(candidate) > 1) return "maybe";
  }
  return applicable[0] ?? "no";
}

/** The impls for the goal's own type, then the blanket ones, from each index that the orphan rule allows. */
export function implsToTry(solver: Solver, { id, args }: TraitRef): DefId[] {
  const { db, item } = solver;
  const homes = new Set(homesOf(db, id));
  const visit = (type: Type): boolean => {
    if (type.kind === "adt" || type.kind === "dyn") for (const home of homesOf(db, type.id)) homes.add(home);
    // Whatever a variable turns out to be, it is most likely the user's own type.
    else if (isVariable(type)) homes.add(rootOf(item));
    return false;
  };
  for (const argument of args) contains(argument, visit);
  for (const home of solver.localHomes) homes.add(home);
  const tables = [...homes].filter((home) => canName(db, home, id)).map((home) => traitImplsIn(db, `${home} ${id}`));
  const [self] = args;
  const own = self.kind === "variable" ? (self.sort === "integer" ? integerNames : floatNames) : [keyOf(self)];
  const keys = own[0] === blanketKey ? own : [...own, blanketKey];
  return keys.flatMap((key) => tables.flatMap((table) => table[key] ?? []));
}

/** A quick test that never refuses a pair that would unify. */
function mayMatch(pattern: Type, type: Type | undefined): boolean {
  if (type === undefined || pattern.kind === "unknown") return false;
  if (pattern.kind === "parameter" || pattern.kind === "projection" || type.kind === "unknown") return true;
  if (type.kind === "variable")
    return type.sort === "any" || (type.sort === "integer" ? isInteger(pattern) : isFloat(pattern));
  return sameConstructor(pattern, type) && pattern.args.every((inner, index) => mayMatch(inner, type.args[index]));
}
