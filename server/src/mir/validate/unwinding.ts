// Checks the rules that keep cleanup blocks apart from the rest, and that no unwinding leaves a function that forbids it.
import { isUnwindEdge } from "../control-flow.ts";
import type { Block, Body, Terminator } from "../ir.ts";
import type { Problem } from "./problem.ts";

const MAY_UNWIND: readonly Terminator["kind"][] = ["call", "drop", "assert", "falseUnwind", "inlineAsm", "opaque"];

export function unwindProblems(body: Body, mustNotUnwind: boolean): Problem[] {
  const contained = mustNotUnwind || abortsForItsAbi(body);
  const problems: Problem[] = body.blocks.flatMap((each, block) => {
    const location = { block, index: each.statements.length };
    return [...faultsOf(body, each, contained)].map((message) => ({ location, message }));
  });
  if (body.blocks[0].cleanup)
    problems.push({ location: { block: 0, index: 0 }, message: "the start block is a cleanup block" });
  return problems;
}

/** rustc writes `terminate(abi)` only into a function that must not unwind, from where inlining may copy it. */
function abortsForItsAbi({ blocks, declarations }: Body): boolean {
  const aborts = ({ terminator }: Block) =>
    terminator.unwind === "terminate(abi)" || (terminator.kind === "terminate" && terminator.reason === "abi");
  return blocks.some(aborts) && !declarations.some((each) => each.kind === "scope" && each.inlined !== undefined);
}

function* faultsOf(body: Body, { cleanup, terminator }: Block, contained: boolean): Generator<string> {
  const { kind, edges, unwind } = terminator;
  for (const edge of edges) {
    const toCleanup = body.blocks[edge.target].cleanup;
    if (isUnwindEdge(edge)) {
      if (!toCleanup) yield `unwind edge to bb${edge.target}, which is not a cleanup block`;
      if (cleanup) yield "unwind edge out of a cleanup block";
    } else if (toCleanup !== cleanup) {
      yield cleanup
        ? `edge from a cleanup block to bb${edge.target}, which is not one`
        : `normal edge to the cleanup block bb${edge.target}`;
    }
  }
  if ((unwind !== undefined || edges.some(isUnwindEdge)) && !MAY_UNWIND.includes(kind))
    yield `\`${kind}\` cannot unwind`;
  if (cleanup && unwind === "continue") yield "`unwind continue` in a cleanup block";
  if (!cleanup && unwind === "terminate(cleanup)") yield "`unwind terminate(cleanup)` outside a cleanup block";
  if (!cleanup && (kind === "resume" || kind === "terminate")) yield `\`${kind}\` outside a cleanup block`;
  if (cleanup && (kind === "return" || kind === "tailCall" || kind === "yield")) yield `\`${kind}\` in a cleanup block`;
  if (contained && (kind === "resume" || unwind === "continue")) {
    yield `\`${kind === "resume" ? kind : "unwind continue"}\` in a function that must not unwind`;
  }
}
