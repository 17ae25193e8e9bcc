// Resolves a method name or a type-relative path segment, and records what it is or why it is nothing.
import type { DefId } from "../../resolve/ids.ts";
import type { Node } from "../../syntax/tree.ts";
import { hasUnknown, mapArguments, substitute } from "../fold.ts";
import { inherentCandidates, traitItemsInScope } from "../lookup/candidates.ts";
import { instantiate, type Probe, pick, stepsOf } from "../lookup/probe.ts";
import type { Failure, Member } from "../results.ts";
import { implHeader } from "../signatures/impl-header.ts";
import { predicatesOf } from "../signatures/predicates.ts";
import { lowerArguments } from "../signatures/type-paths.ts";
import { isVariable, type Type, unknownType } from "../type.ts";
import type { Inference } from "./inference.ts";

/** An item and all its generic arguments. */
export interface Instance {
  readonly id: DefId;
  readonly args: readonly Type[];
}

/** `holder` is the node with the member's own generic arguments. */
export function resolveMember(
  inference: Inference,
  mode: Probe["mode"],
  receiver: Type,
  token: number,
  holder: Node,
  scope: DefId,
): Instance | undefined {
  const { db, solver, tree, unit } = inference;
  const name = tree.tokens.text(token);
  solver.solve();
  const steps = stepsOf(solver, mode, receiver);
  const picked = pick(
    { solver, mode, steps, scope, edition: tree.tokens.context(token).edition },
    steps.flatMap((step) => inherentCandidates(solver, step, name)),
    traitItemsInScope(db, { item: inference.item, scope }, name),
  );
  const outer = picked && instantiate(solver, mode, picked.candidate, picked.adjusted);
  if (!picked || !outer) {
    noteFailure(inference, token, { syntax: mode, receiver, scope }, steps);
    return undefined;
  }
  const { kind, item } = picked.candidate;
  const { id, container } = item;
  const instance = instantiateItem(inference, id, holder, outer);
  if (kind === "inherent") {
    const selfType = substitute(implHeader(db, container).selfType, outer);
    const hidden: Member = { kind: "item", id, impl: container, selfType };
    unit.members.set(token, hidden);
    if (picked.hidden) noteFailure(inference, token, { syntax: mode, receiver, scope, hidden }, steps);
  } else inference.traitUses.push({ ...instance, unit, token, needsImport: kind === "trait" });
  return instance;
}

/** Completes an item's arguments from those written in `holder`, and requires its predicates. */
export function instantiateItem(inference: Inference, id: DefId, holder: Node, given: readonly Type[]): Instance {
  const { db, solver, lowering } = inference;
  const args = lowerArguments(lowering, id, holder, given, true).map((argument, index) =>
    index < given.length ? argument : solver.normalize(argument),
  );
  solver.requireAll(predicatesOf(db, id), args);
  return { id, args };
}

export function noteFailure(
  inference: Inference,
  token: number,
  failure: Omit<Failure, "certain" | "steps">,
  steps: readonly Type[],
): void {
  const isKnown = (step: Type) => step.kind !== "variable" && !hasUnknown(step);
  const certain = inference.mismatches.length === 0 && steps.every(isKnown);
  const keepNumeric = (type: Type): Type => (isVariable(type) ? unknownType : mapArguments(type, keepNumeric));
  inference.unit.failures.set(token, { ...failure, certain, steps: steps.map(keepNumeric) });
  if (!failure.hidden) inference.table.tainted.push(failure.receiver);
}
