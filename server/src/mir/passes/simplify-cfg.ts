// Tidies the control-flow graph: skips empty blocks, joins straight lines, and drops `nop`s and unreachable blocks.
import { reversePostorder } from "../control-flow.ts";
import type { Block, BlockId, Body, Statement, Terminator } from "../ir.ts";
import { mapInstructions } from "../rewrite.ts";

export function simplifyCfg(body: Body): Body {
  let current = mapInstructions(body, (statement) => (statement.kind === "nop" ? undefined : statement));
  for (;;) {
    const next = removeUnreachable(joinStraightLines(removeUnreachable(skipEmptyBlocks(current))));
    if (next.blocks.length === current.blocks.length) return next;
    current = next;
  }
}

function skipEmptyBlocks(body: Body): Body {
  const ends = new Int32Array(body.blocks.length).fill(-1);
  const endOfChain = (start: BlockId): BlockId => {
    const chain: BlockId[] = [];
    let block = start;
    // Marking a block as its own end stops a cycle of empty blocks there.
    for (; ends[block] < 0; block = gotoTarget(body.blocks[block]) ?? block) {
      ends[block] = block;
      if (body.blocks[block].statements.length > 0) break;
      chain.push(block);
    }
    const end = ends[block];
    for (const skipped of chain) ends[skipped] = end;
    return end;
  };
  return mapInstructions(
    body,
    (statement) => statement,
    (terminator) => withoutNeedlessSwitch(retarget(terminator, endOfChain)),
  );
}

function withoutNeedlessSwitch(terminator: Terminator): Terminator {
  const { kind, edges, trivia } = terminator;
  if (kind !== "switchInt" || edges.length === 0 || edges.some(({ target }) => target !== edges[0].target))
    return terminator;
  return { kind: "goto", edges: [{ label: "", target: edges[0].target }], trivia };
}

/** Every block must be reachable. Those that are joined to their predecessor are left unreachable. */
function joinStraightLines(body: Body): Body {
  const entrances = new Uint32Array(body.blocks.length);
  entrances[0] = 1;
  for (const { terminator } of body.blocks) for (const { target } of terminator.edges) entrances[target]++;
  const blocks = [...body.blocks];
  const joined = new Set<BlockId>();
  for (const first of reversePostorder(body)) {
    if (joined.has(first)) continue;
    const parts: (readonly Statement[])[] = [blocks[first].statements];
    let last = blocks[first];
    for (let next = gotoTarget(last); next !== undefined && entrances[next] === 1; next = gotoTarget(last)) {
      joined.add(next);
      last = blocks[next];
      parts.push(last.statements);
    }
    if (parts.length > 1) blocks[first] = { ...blocks[first], statements: parts.flat(), terminator: last.terminator };
  }
  return { ...body, blocks };
}

function removeUnreachable(body: Body): Body {
  const kept = reversePostorder(body).sort((left, right) => left - right);
  if (kept.length === body.blocks.length) return body;
  const numbers = new Int32Array(body.blocks.length);
  kept.forEach((block, number) => {
    numbers[block] = number;
  });
  const blocks = kept.map((id) => ({
    ...body.blocks[id],
    terminator: retarget(body.blocks[id].terminator, (target) => numbers[target]),
  }));
  return { ...body, blocks };
}

function gotoTarget({ terminator }: Block): BlockId | undefined {
  return terminator.kind === "goto" ? terminator.edges[0]?.target : undefined;
}

function retarget(terminator: Terminator, map: (block: BlockId) => BlockId): Terminator {
  return { ...terminator, edges: terminator.edges.map(({ label, target }) => ({ label, target: map(target) })) };
}
