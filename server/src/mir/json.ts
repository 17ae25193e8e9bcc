// The JSON export, which docs/mir-json.md describes. A change that breaks a reader must raise the version.
import { statesOf } from "./dataflow/analyses.ts";
import type { Solution } from "./dataflow/framework.ts";
import type { Explanation } from "./explain.ts";
import type { Body, Declaration, FileItem, Instruction } from "./ir.ts";
import type { DataflowName } from "./options.ts";
import { printInstruction } from "./print-code.ts";
import { TypeTable } from "./type-table.ts";

export const JSON_SCHEMA = { schema: "ferrule-mir", version: 1 } as const;

interface ExportedBody {
  readonly body: Body;
  readonly solution?: Solution;
  readonly explanations?: readonly Explanation[];
}

export function exportJson(
  bodies: readonly ExportedBody[],
  items: readonly FileItem[],
  dataflow?: DataflowName,
): string {
  const types = new TypeTable();
  return JSON.stringify({
    ...JSON_SCHEMA,
    bodies: bodies.map(({ body, solution, explanations }) => ({
      ...exportBody(body, types),
      dataflow: solution && exportDataflow(solution, dataflow),
      explanations,
    })),
    constants: items.flatMap((item) => (item.kind === "constant" ? [{ name: item.name, text: item.text }] : [])),
    types: types.entries,
  });
}

function exportBody({ kind, name, argumentCount, locals, declarations, blocks }: Body, types: TypeTable) {
  const declared = <Kind extends Declaration["kind"]>(wanted: Kind) =>
    declarations.filter((each): each is Declaration & { kind: Kind } => each.kind === wanted);
  const lets = new Map(declared("let").map((each) => [each.local, each]));
  const instruction = (each: Instruction) => {
    const { trivia, ...code } = each;
    return { ...exportNode(code, types), text: printInstruction(each), scope: trivia?.scope, span: trivia?.span };
  };
  return {
    name,
    kind,
    argumentCount,
    locals: locals.map((type, local) => {
      const { mutable, scope = 0, trivia } = lets.get(local) ?? {};
      return type === "" ? null : { type: types.indexOf(type), mutable, scope, span: trivia?.span };
    }),
    scopes: declared("scope").map(({ id, scope, inlined, trivia }) => ({
      id,
      parent: scope,
      inlined,
      span: trivia?.span,
    })),
    debugInfo: declared("debug").map(({ name, value, scope, trivia }) => ({
      name,
      value: exportNode(value, types),
      scope,
      span: trivia?.span,
    })),
    opaqueDeclarations: declared("opaque").map(({ text }) => text),
    blocks: blocks.map(({ cleanup, statements, terminator }) => ({
      cleanup,
      statements: statements.map(instruction),
      terminator: instruction(terminator),
    })),
  };
}

/** The node as it is, with each `type` turned into an index of the table, and without marks of how it was spelled. */
function exportNode(node: object, types: TypeTable): object {
  const convert = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(convert);
    return typeof value === "object" && value !== null ? exportNode(value, types) : value;
  };
  const entries = Object.entries(node).filter(([key]) => key !== "bare");
  return Object.fromEntries(
    entries.map(([key, value]) => [key, key === "type" ? types.indexOf(value) : convert(value)]),
  );
}

function exportDataflow(solution: Solution, analysis: DataflowName | undefined) {
  const blocks = statesOf(solution).map((states, block) => {
    const { gen, kill } = solution.transfer(block);
    return { states, gen: solution.names(gen), kill: solution.names(kill) };
  });
  return { analysis, direction: solution.analysis.direction, blocks };
}
