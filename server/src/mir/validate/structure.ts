// Checks that every local and block that is named exists, and that each terminator has the edges of its kind.
import { forEachAccess, forEachDeclaredAccess, forEachInstruction } from "../accesses.ts";
import { isUnwindEdge } from "../control-flow.ts";
import type { Action, Body, Location, Place, Terminator } from "../ir.ts";
import type { Problem } from "./problem.ts";

/** Analyses and passes may run only on a body that has none of these. */
export function danglingNames(body: Body): Problem[] {
  const problems: Problem[] = body.locals[0] ? [] : [{ message: "the return place `_0` is not declared" }];
  const check = (location?: Location) => (place: Place) => {
    if (place.local > 0 && !body.locals[place.local]) {
      problems.push({ location, message: `\`_${place.local}\` is not declared` });
    }
  };
  forEachDeclaredAccess(body, check());
  forEachInstruction(body, (instruction, location) => {
    forEachAccess(instruction, check(location));
    for (const { target } of "edges" in instruction ? instruction.edges : []) {
      if (!body.blocks[target]) problems.push({ location, message: `jump to bb${target}, which does not exist` });
    }
  });
  return problems;
}

/** The least and the most edges, unwinding aside. */
const EDGE_COUNTS: Record<Action["kind"], readonly [number, number]> = {
  goto: [1, 1],
  return: [0, 0],
  unreachable: [0, 0],
  resume: [0, 0],
  terminate: [0, 0],
  coroutineDrop: [0, 0],
  tailCall: [0, 0],
  falseEdge: [2, 2],
  falseUnwind: [1, 1],
  switchInt: [1, Infinity],
  drop: [1, 2],
  call: [0, 1],
  assert: [1, 1],
  yield: [1, 2],
  inlineAsm: [0, Infinity],
  opaque: [0, Infinity],
};

export function edgeProblems(body: Body): Problem[] {
  return body.blocks.flatMap(({ statements, terminator }, block) =>
    [...faultsOf(terminator)].map((message) => ({ location: { block, index: statements.length }, message })),
  );
}

function* faultsOf({ kind, edges }: Terminator): Generator<string> {
  const [least, most] = EDGE_COUNTS[kind];
  const count = edges.filter((edge) => !isUnwindEdge(edge)).length;
  if (count < least || count > most) yield `\`${kind}\` cannot have ${count} normal edge${count === 1 ? "" : "s"}`;
  if (edges.some(({ target }) => target === 0)) yield "jump to bb0: the start block must have no predecessors";
  if (kind !== "switchInt") return;
  if (edges.at(-1)?.label !== "otherwise") yield "`switchInt` must end with an `otherwise` edge";
  if (new Set(edges.map(({ label }) => label)).size < edges.length) yield "`switchInt` lists a value twice";
}
