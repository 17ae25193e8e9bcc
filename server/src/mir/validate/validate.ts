// Checks a body against the rules of MIR.
import type { Body } from "../ir.ts";
import { overlapProblems } from "./overlap.ts";
import type { Problem } from "./problem.ts";
import { storageProblems } from "./storage.ts";
import { danglingNames, edgeProblems } from "./structure.ts";
import { unwindProblems } from "./unwinding.ts";

interface ValidationOptions {
  /** MIR text does not show a function's ABI, so whoever knows the source says whether it forbids unwinding. */
  readonly mustNotUnwind?: boolean;
}

export function validate(body: Body, { mustNotUnwind = false }: ValidationOptions = {}): Problem[] {
  const dangling = danglingNames(body);
  if (dangling.length > 0) return dangling;
  return [
    ...edgeProblems(body),
    ...unwindProblems(body, mustNotUnwind),
    ...storageProblems(body),
    ...overlapProblems(body),
  ];
}
