// Picks the method of a receiver, or the associated item of a type, in rustc's order.
import type { Edition } from "../../model/crate-graph.ts";
import type { DefId } from "../../resolve/ids.ts";
import { crateOf } from "../../resolve/inputs.ts";
import { isVisibleFrom } from "../../resolve/names/visibility.ts";
import { substitute } from "../fold.ts";
import { genericsOf } from "../signatures/generics.ts";
import { implHeader } from "../signatures/impl-header.ts";
import { type AssociatedItem, nameOfItem } from "../signatures/members.ts";
import { signatureOf } from "../signatures/signatures.ts";
import { instantiateImpl } from "../solve/select.ts";
import type { Solver } from "../solve/solver.ts";
import { isVariable, pointer, reference, slice, type Type } from "../type.ts";
import { autoderef } from "./autoderef.ts";
import type { Candidate } from "./candidates.ts";

export interface Probe {
  readonly solver: Solver;
  readonly mode: "method" | "path";
  /** From `stepsOf`. */
  readonly steps: readonly Type[];
  /** Where the name is written, for privacy. */
  readonly scope: DefId;
  readonly edition: Edition;
}

export interface Pick {
  readonly candidate: Candidate;
  /** The receiver as it is passed, or the type before the `::`. */
  readonly adjusted: Type;
  /** It is private here, and nothing else applies. */
  readonly hidden?: true;
}

/** The types at which a lookup is tried. An array is tried as a slice too. */
export function stepsOf(solver: Solver, mode: Probe["mode"], type: Type): Type[] {
  if (mode === "path") return [solver.table.resolve(solver.known(type))];
  const steps = [...autoderef(solver, type)];
  const last = steps[steps.length - 1];
  return last.kind === "array" ? [...steps, slice(last.args[0])] : steps;
}

/** `inherent` are the candidates of all steps, and `fromTraits` the members of traits, all of one name. */
export function pick(
  probe: Probe,
  inherent: readonly Candidate[],
  fromTraits: readonly AssociatedItem[],
): Pick | undefined {
  const { solver, scope, mode } = probe;
  const usable = ({ item }: Candidate) => mode === "path" || item.kind === "method";
  const groups = [inherent, fromTraits.map((item): Candidate => ({ kind: "trait", item }))].map((group) =>
    group.filter(usable),
  );
  const all = groups.flat();
  const isVisible = ({ kind, item }: Candidate) => kind !== "inherent" || isVisibleFrom(item.visibility, scope);
  // An unstable item gives way to any other, so that the library can grow without breaking its users.
  const isStable = ({ item }: Candidate) => !item.unstable || crateOf(solver.db, solver.item).origin === "sysroot";
  const among = (test: (candidate: Candidate) => boolean) =>
    all.some(test)
      ? search(
          probe,
          groups.map((group) => group.filter(test)),
        )
      : undefined;
  const found =
    among((candidate) => isVisible(candidate) && isStable(candidate)) ??
    among((candidate) => isVisible(candidate) && !isStable(candidate));
  if (found) return found;
  const hidden = among((candidate) => !isVisible(candidate));
  return hidden && { ...hidden, hidden: true };
}

function search(probe: Probe, groups: readonly (readonly Candidate[])[]): Pick | undefined {
  for (const step of probe.steps) {
    if (step.kind === "unknown" || (isVariable(step) && probe.mode === "method")) break;
    for (const adjusted of adjustments(probe, step)) {
      for (const group of groups) {
        const candidate = choose(probe, group, adjusted);
        if (candidate) return { candidate, adjusted };
      }
    }
  }
  return undefined;
}

/** The ways to pass a step as the receiver, in the order that they are tried. */
export function adjustments({ mode }: Probe, step: Type): Type[] {
  if (mode === "path") return [step];
  const borrowed = [step, reference(step), reference(step, true)];
  return step.kind === "pointer" && step.mutable ? [...borrowed, pointer(step.args[0], false)] : borrowed;
}

function choose(probe: Probe, group: readonly Candidate[], adjusted: Type): Candidate | undefined {
  const { solver, mode } = probe;
  const applicable: Candidate[] = [];
  for (const candidate of group) {
    if (isSkipped(probe, candidate, adjusted)) continue;
    const answer = solver.ask(() => instantiate(solver, mode, candidate, adjusted) !== undefined);
    if (answer === "yes") applicable.unshift(candidate);
    else if (answer === "maybe") applicable.push(candidate);
  }
  const [first] = applicable;
  // Of several bounds with one trait, the arguments will choose.
  if (first?.kind === "bound" && applicable.length > 1)
    return { ...first, bound: openBound(solver, first.bound.id, first.bound.args[0]) };
  return first;
}

function openBound(solver: Solver, id: DefId, self: Type): { id: DefId; args: Type[] } {
  return { id, args: [self, ...solver.table.freshArguments(genericsOf(solver.db, id).parameters.length - 1)] };
}

/** `into_iter` keeps its old meaning on arrays before edition 2021, and on boxed slices before 2024. */
function isSkipped({ solver, mode, edition }: Probe, { kind, item }: Candidate, adjusted: Type): boolean {
  if (mode === "path" || kind !== "trait" || item.container !== solver.lang("iter::IntoIterator")) return false;
  if (adjusted.kind === "array") return edition < 2021;
  const isBox = adjusted.kind === "adt" && nameOfItem(solver.db, adjusted.id) === "Box";
  return isBox && edition < 2024 && adjusted.args[0]?.kind === "slice";
}

/** Makes a candidate's `self` or `Self` the given type. Gives the arguments of its impl or trait. */
export function instantiate(
  solver: Solver,
  mode: Probe["mode"],
  candidate: Candidate,
  adjusted: Type,
): readonly Type[] | undefined {
  const { db, table } = solver;
  const { id, container } = candidate.item;
  const declared = mode === "method" ? signatureOf(db, id).parameters[0] : undefined;
  if (declared?.kind === "unknown") return undefined;
  if (candidate.kind === "inherent") {
    const header = implHeader(db, container);
    return instantiateImpl(solver, header, [declared ?? header.selfType], [adjusted], 0);
  }
  const args =
    candidate.kind === "bound"
      ? candidate.bound.args
      : table.freshArguments(genericsOf(db, container).parameters.length);
  if (!table.unify(declared ? solver.normalize(substitute(declared, args)) : args[0], adjusted)) return undefined;
  solver.require({ id: container, args });
  return args;
}
