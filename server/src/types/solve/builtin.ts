// The impls that the compiler provides.
import type { DefId } from "../../resolve/ids.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { substitute, substitutePredicate } from "../fold.ts";
import { traitOutline } from "../signatures/bounds.ts";
import { superPredicates } from "../signatures/predicates.ts";
import { signatureOf } from "../signatures/signatures.ts";
import {
  isUnsized,
  type Signature,
  signatureIn,
  type TraitRef,
  type Type,
  tuple,
  unitType,
  unknownType,
  usizeType,
} from "../type.ts";
import type { Selection } from "./select.ts";
import type { Solver } from "./solver.ts";

const markerPaths = ["MetaSized", "PointeeSized", "Destruct", "Tuple", "Unsize", "DiscriminantKind"].map(
  (name) => `marker::${name}`,
);
export const callPaths: readonly string[] = ["ops::FnOnce", "ops::FnMut", "ops::Fn"];
export const asyncCallPaths: readonly string[] = ["ops::AsyncFnOnce", "ops::AsyncFnMut", "ops::AsyncFn"];

export const isOneOf = (solver: Solver, id: DefId, paths: readonly string[]): boolean =>
  paths.some((path) => solver.lang(path) === id);

/** Auto traits and markers neither choose a method nor fix a type in code that compiles, so they are taken to hold. */
export function holdsForAnyType(solver: Solver, trait: DefId, self: Type): boolean {
  if (trait === solver.lang("marker::Sized")) return !isUnsized(self);
  return traitOutline(solver.db, trait).isAuto || isOneOf(solver, trait, markerPaths);
}

export function builtinRule(solver: Solver, goal: TraitRef, depth: number): Selection | undefined {
  const { id, args } = goal;
  const [self] = args;
  if (definitionOf(solver.db, id).kind === "trait-alias") {
    const bounds = superPredicates(solver.db, id).map((bound) => substitutePredicate(bound, args));
    return { kind: "builtin", nested: bounds.map((bound) => solver.normalizePredicate(bound, depth + 1)) };
  }
  if (id === solver.lang("ptr::Pointee")) return { kind: "builtin", output: metadataOf(self) };
  if (self.kind === "future" && id === solver.lang("future::Future")) return { kind: "builtin", output: self.args[0] };
  if (self.kind === "function-pointer" && id === solver.lang("marker::FnPtr")) return { kind: "builtin" };
  if (self.kind !== "tuple" && !isCallable(self)) return undefined;
  if (id === solver.lang("clone::Clone") || id === solver.lang("marker::Copy"))
    return { kind: "builtin", nested: self.kind === "tuple" ? self.args.map((part) => ({ id, args: [part] })) : [] };
  const isAsync = isOneOf(solver, id, asyncCallPaths);
  const signature = isAsync || isOneOf(solver, id, callPaths) ? callableSignature(solver, self, depth) : undefined;
  if (signature === undefined) return undefined;
  const awaited = isAsync ? solver.lang("future::Future::Output") : undefined;
  return {
    kind: "builtin",
    args: [self, tuple(signature.parameters)],
    output: awaited ? { kind: "projection", id: awaited, args: [signature.result] } : signature.result,
  };
}

function metadataOf(pointee: Type): Type {
  if (pointee.kind === "dyn" || pointee.kind === "parameter" || pointee.kind === "projection") return unknownType;
  return isUnsized(pointee) ? usizeType : unitType;
}

const isCallable = ({ kind }: Type): boolean =>
  kind === "function" || kind === "closure" || kind === "function-pointer";

/** For a function, a constructor, a closure or a function pointer. */
export function callableSignature(solver: Solver, type: Type, depth = 0): Signature | undefined {
  if (type.kind !== "function") return isCallable(type) ? signatureIn(type) : undefined;
  const { parameters, result } = signatureOf(solver.db, type.id);
  const instantiate = (declared: Type) => solver.normalize(substitute(declared, type.args), depth + 1);
  return { parameters: parameters.map(instantiate), result: instantiate(result) };
}
