// Draws control-flow graphs: as Graphviz source, and as SVG through Graphviz built to WebAssembly.
import { isUnwindEdge } from "./control-flow.ts";
import { printSet } from "./dataflow/analyses.ts";
import type { BitSet } from "./dataflow/bit-set.ts";
import type { Solution } from "./dataflow/framework.ts";
import type { Block, BlockId, Body } from "./ir.ts";
import { MirRefusal } from "./options.ts";
import { printInstruction } from "./print-code.ts";

interface DrawnBody {
  readonly body: Body;
  readonly solution?: Solution;
}

/** Graphviz's layout takes minutes past these sizes, and cannot be interrupted. */
const SVG_BLOCK_LIMIT = 1000;
const SVG_STATEMENT_LIMIT = 20_000;
const LINE_WIDTH = 100;

export function drawDot(bodies: readonly DrawnBody[]): string {
  const lines = [
    "digraph mir {",
    '  graph [fontname="Courier", labelloc="t"];',
    '  node [fontname="Courier", shape="plain"];',
    '  edge [fontname="Courier"];',
  ];
  bodies.forEach(({ body, solution }, index) => {
    const node = (block: BlockId) => (bodies.length === 1 ? `bb${block}` : `body${index}_bb${block}`);
    if (bodies.length > 1) lines.push(`  subgraph cluster_${index} {`);
    lines.push(`  label=<${markup(body.header.replace(/\s*=?\s*\{$/, ""))}>;`);
    body.blocks.forEach((block, id) => {
      const kind = block.cleanup ? "cleanup" : "block";
      lines.push(`  ${node(id)} [id="${node(id)}", class="${kind}", label=<${table(block, id, solution)}>];`);
      for (const edge of block.terminator.edges) {
        const style = isUnwindEdge(edge) ? ', class="unwind", style="dashed", color="red", fontcolor="red"' : "";
        const label = edge.label.replace(/[^\w-]/g, "");
        lines.push(`  ${node(id)} -> ${node(edge.target)} [label="${label}"${style}];`);
      }
    });
    if (bodies.length > 1) lines.push("  }");
  });
  return `${lines.join("\n")}\n}\n`;
}

export async function drawSvg(bodies: readonly DrawnBody[]): Promise<string> {
  const blocks = bodies.flatMap(({ body }) => body.blocks);
  const statements = blocks.reduce((sum, block) => sum + block.statements.length, 0);
  if (blocks.length > SVG_BLOCK_LIMIT || statements > SVG_STATEMENT_LIMIT) {
    throw new MirRefusal(
      `${blocks.length} blocks with ${statements} statements are too many to lay out (the limits are ${SVG_BLOCK_LIMIT} ` +
        `and ${SVG_STATEMENT_LIMIT}); choose one function, or the \`dot\` format`,
    );
  }
  const viz = await (await import("@viz-js/viz")).instance();
  return viz.renderString(drawDot(bodies), { format: "svg" });
}

function table({ cleanup, statements, terminator }: Block, id: BlockId, solution: Solution | undefined): string {
  const row = (lines: readonly string[]) =>
    `<tr><td align="left" balign="left">${lines.map(markup).join("")}</td></tr>`;
  const title = `bb${id}${cleanup ? " (cleanup)" : ""}`;
  const rows = [`<tr><td bgcolor="${cleanup ? "lightblue" : "lightgray"}">${title}</td></tr>`];
  const fact = (name: string, state: BitSet) => `${name}: ${printSet(solution?.names(state) ?? [])}`;
  if (solution) rows.push(row([fact("entry", solution.entries[id])]));
  if (statements.length > 0) rows.push(row(statements.map(printInstruction)));
  rows.push(row([printInstruction(terminator)]));
  const transfer = solution?.transfer(id);
  if (transfer) rows.push(row([fact("gen", transfer.gen), fact("kill", transfer.kill)]));
  return `<table border="0" cellborder="1" cellspacing="0" cellpadding="4">${rows.join("")}</table>`;
}

/** Left-aligned lines of an HTML-like label. Graphviz reads `\N` and its like even there. */
function markup(text: string): string {
  const lines =
    text
      .replace(/[\p{Cc}\ufffe\uffff]/gu, " ")
      .match(new RegExp(`.{1,${LINE_WIDTH}}(?: |$)|.{1,${LINE_WIDTH}}`, "gsu")) ?? [];
  const escaped = (line: string) =>
    line.replace(/[&<>"]/g, (character) => ENTITIES[character]).replaceAll("\\", "\\\\");
  return lines.map((line, index) => `${index > 0 ? "    " : ""}${escaped(line)}<br align="left"/>`).join("");
}

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
