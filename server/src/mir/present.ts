// Turns MIR into what the user asked to see: runs passes and analyses on each body, and gives it the chosen form.
import { solve, stateNotes } from "./dataflow/analyses.ts";
import type { Solution } from "./dataflow/framework.ts";
import { answerPeeks } from "./dataflow/peek.ts";
import { diffLines } from "./diff.ts";
import { type Explanation, explainCopies, explanationLines, printLocation } from "./explain.ts";
import { type FreezeOracle, oracleFor } from "./freeze.ts";
import { drawDot, drawSvg } from "./graph.ts";
import type { Body, FileItem, Span } from "./ir.ts";
import { exportJson } from "./json.ts";
import type { DataflowName, Format, PassName } from "./options.ts";
import { runPasses } from "./passes/run.ts";
import { instructionAt } from "./places.ts";
import { type PrintedLine, printLines } from "./print.ts";
import { printInstruction } from "./print-code.ts";
import type { Problem } from "./validate/problem.ts";
import { danglingNames } from "./validate/structure.ts";
import { validate } from "./validate/validate.ts";

export interface Treatment {
  readonly run?: readonly PassName[];
  /** Shows what `run` changed or, without it, what rustc's pass did. */
  readonly diff?: boolean;
  readonly explain?: boolean;
  readonly validate?: boolean;
  readonly dataflow?: DataflowName;
  readonly format?: Format;
}

/** What is known of a body beyond its text. */
export interface Background {
  readonly earlier?: { readonly body: Body; readonly pass: string };
  readonly mustNotUnwind?: boolean;
  /** The body is the input of rustc's drop elaboration. */
  readonly awaitsDrops?: boolean;
  readonly isFreeze?: FreezeOracle;
  /** The analysis by which the source asks for its `rustc_peek` calls to be answered. */
  readonly peek?: DataflowName;
}

interface Material {
  readonly items: readonly FileItem[];
  /** Whether rustc's comments are left out. */
  readonly plain: boolean;
  readonly backgrounds?: ReadonlyMap<Body, Background>;
}

export interface Finding {
  readonly message: string;
  /** The body and the instruction, in words. */
  readonly context: string;
  readonly span?: Span;
}

export interface Presentation {
  readonly text: string;
  /** For each line of a text or a diff, the source that it came from. */
  readonly spans: readonly (Span | undefined)[];
  /** The two sides of a diff. */
  readonly sides?: { readonly before: string; readonly after: string };
  readonly explanations: readonly Explanation[];
  readonly findings: readonly Finding[];
}

interface Treated {
  readonly body: Body;
  readonly earlier?: Background["earlier"];
  readonly solution?: Solution;
  readonly explanations?: readonly Explanation[];
  readonly findings: readonly Finding[];
}

export async function present(material: Material, treatment: Treatment): Promise<Presentation> {
  const treated = new Map<Body, Treated>();
  for (const item of material.items)
    if (item.kind === "body") treated.set(item.body, treat(item.body, material, treatment));
  const all = [...treated.values()];
  const shared = {
    explanations: all.flatMap((each) => each.explanations ?? []),
    findings: all.flatMap((each) => each.findings),
  };
  const layOut = (linesOf: (each: Treated) => readonly PrintedLine[]) => joinItems(material.items, treated, linesOf);
  const { plain } = material;
  switch (treatment.format ?? "text") {
    case "json":
      return { ...shared, spans: [], text: `${exportJson(all, material.items, treatment.dataflow)}\n` };
    case "dot":
      return { ...shared, spans: [], text: drawDot(all) };
    case "svg":
      return { ...shared, spans: [], text: await drawSvg(all) };
    case "text": {
      const side = (pick: (each: Treated) => Body) => layOut((each) => printLines(pick(each), { plain })).text;
      const sides = treatment.diff
        ? { before: side(({ earlier, body }) => earlier?.body ?? body), after: side(({ body }) => body) }
        : undefined;
      return { ...shared, sides, ...layOut((each) => textLines(each, plain, treatment)) };
    }
  }
}

function treat(input: Body, { backgrounds }: Material, treatment: Treatment): Treated {
  const { run = [], dataflow, explain } = treatment;
  const background = backgrounds?.get(input) ?? {};
  const peek = dataflow ?? background.peek;
  const isAnalysed = run.length > 0 || explain || peek || treatment.validate;
  const dangling = isAnalysed ? danglingNames(input) : [];
  if (dangling.length > 0) return { body: input, findings: dangling.map((problem) => findingOf(input, problem)) };

  const oracle = background.isFreeze && oracleFor(input, background.isFreeze);
  const body = runPasses(input, run, oracle);
  const solution = peek && solve(body, peek, background.awaitsDrops);
  const problems = [
    ...(solution ? answerPeeks(solution) : []),
    ...(treatment.validate ? validate(body, background) : []),
  ];
  return {
    body,
    earlier: run.length > 0 ? { body: input, pass: run.join(",") } : background.earlier,
    solution: dataflow && solution,
    explanations: explain ? explainCopies(body, oracle) : undefined,
    findings: problems.map((problem) => findingOf(body, problem)),
  };
}

function findingOf(body: Body, { location, message }: Problem): Finding {
  if (!location) return { message, context: `in \`${body.name}\`` };
  const instruction = instructionAt(body, location);
  const context = `in \`${body.name}\` at ${printLocation(location)}: ${printInstruction(instruction)}`;
  return { message, context, span: instruction.trivia?.span };
}

function textLines(
  { body, earlier, solution, explanations }: Treated,
  plain: boolean,
  { diff, dataflow }: Treatment,
): PrintedLine[] {
  const own = printLines(body, { plain, notes: solution && dataflow && stateNotes(solution, dataflow) });
  const lines = diff && earlier ? diffLines(printLines(earlier.body, { plain }), own, body.name, earlier.pass) : own;
  return explanations ? [...lines, { text: "" }, ...explanationLines(body, explanations)] : lines;
}

/** A body starts on the line at which the text before it ends. */
function joinItems(
  items: readonly FileItem[],
  treated: ReadonlyMap<Body, Treated>,
  linesOf: (each: Treated) => readonly PrintedLine[],
): Pick<Presentation, "text" | "spans"> {
  const linesOfItem = (item: FileItem): readonly PrintedLine[] => {
    if (item.kind !== "body") return item.text.split("\n").map((text) => ({ text }));
    const each = treated.get(item.body);
    return each ? linesOf(each) : [];
  };
  const parts: string[] = [];
  const spans: (Span | undefined)[] = [undefined];
  for (const item of items) {
    const lines = linesOfItem(item);
    parts.push(lines.map(({ text }) => text).join("\n"));
    lines.forEach(({ span }, index) => {
      if (index > 0) spans.push(span);
      else spans[spans.length - 1] ??= span;
    });
  }
  return { text: parts.join(""), spans };
}
