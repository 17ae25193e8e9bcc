// Finds the variants that an enum cannot hold along each edge of a switch on its discriminant.
// MIR text labels an edge with a number but a downcast with a name. An edge is tied to a name by the downcasts that
// only it leads to, since a downcast to any other variant would be undefined behaviour.
import { forEachAccess, isWrite } from "../accesses.ts";
import { isUnwindEdge } from "../control-flow.ts";
import type { Block, BlockId, Body, Edge, Place } from "../ir.ts";
import { contains, isWhole } from "../places.ts";
import type { MovePath, MovePaths } from "./move-paths.ts";

export function inactiveVariants(body: Body, paths: MovePaths): Map<Edge, MovePath[]> {
  const entrances = new Uint32Array(body.blocks.length);
  for (const block of body.blocks) for (const { target } of takenEdges(block)) entrances[target]++;

  const inactive = new Map<Edge, MovePath[]>();
  for (const block of body.blocks) {
    const subject = switchedEnum(block);
    const variants = subject && paths.find(subject)[0]?.children;
    if (!subject || !variants) continue;
    const { edges } = block.terminator;
    const names = edges.map(({ target }) => variantUsedFrom(body, target, subject, entrances));
    edges.forEach((edge, index) => {
      const isInactive = ({ place }: MovePath) => {
        const step = place.projection.at(-1);
        if (step?.kind !== "downcast") return false;
        if (names[index] !== undefined && edge.label !== "otherwise") return names[index] !== step.variant;
        return names[index] !== step.variant && names.includes(step.variant);
      };
      inactive.set(edge, [...variants.values()].filter(isInactive));
    });
  }
  return inactive;
}

function takenEdges({ terminator }: Block): Edge[] {
  return terminator.edges.filter((edge) => edge.label !== "imaginary" && !isUnwindEdge(edge));
}

function switchedEnum({ statements, terminator }: Block): Place | undefined {
  if (terminator.kind !== "switchInt" || terminator.operand.kind === "const") return undefined;
  const last = statements.findLast(({ kind }) => kind !== "coverage");
  if (last?.kind !== "assign" || last.rvalue.kind !== "discriminant") return undefined;
  return isWhole(last.place) && last.place.local === terminator.operand.place.local ? last.rvalue.place : undefined;
}

function variantUsedFrom(body: Body, start: BlockId, subject: Place, entrances: Uint32Array): string | undefined {
  const pending = [start];
  for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
    if (entrances[id] !== 1 || id === 0) continue;
    const block = body.blocks[id];
    let variant: string | undefined;
    let stale = false;
    for (const instruction of [...block.statements, block.terminator]) {
      forEachAccess(instruction, (place, access) => {
        const step = place.projection[subject.projection.length];
        const base = { ...place, projection: place.projection.slice(0, subject.projection.length) };
        if (!stale && step?.kind === "downcast" && contains(subject, base)) variant ??= step.variant;
        stale ||= (isWrite(access) || access === "mutableBorrow") && contains(place, subject);
      });
    }
    if (variant !== undefined) return variant;
    const switched = switchedEnum(block);
    if (stale || (switched && contains(switched, subject))) continue;
    for (const { target } of takenEdges(block)) pending.push(target);
  }
  return undefined;
}
