// Draws source lines with their underlines and labels, as rustc does.
import type { Label } from "../../model/diagnostic.ts";
import type { SourceLines } from "../location.ts";
import { displayWidth, type Paint, printable, type Style } from "./style.ts";

/** Longer lines are cut around their first mark. */
const LONGEST_LINE = 240;
const KEPT_BEFORE_MARK = 40;
/** How many lines are shown after the first of a span that runs over several. */
const INNER_LINES = 3;
const ELLIPSIS = "...";

export interface Annotation extends Label {
  /** The diagnostic's level for a primary span, and `margin` for a secondary one. */
  readonly style: Style;
}

/** A line of the drawing: a source line if it has a number, `...` if it is a gap. */
export interface Row {
  readonly line?: number | "gap";
  readonly text: string;
}

interface Mark {
  readonly firstLine: number;
  readonly lastLine: number;
  /** Counted in code points from 0, on the first and on the last line. */
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly style: Style;
}

/** All the annotations are in the one file that `lines` holds. */
export function drawSnippet(annotations: readonly Annotation[], lines: SourceLines, paint: Paint): Row[] {
  const marks = annotations.map((annotation) => markOf(annotation, lines));
  // Each span over several lines has a lane to the left of the source, the outermost first.
  const lanes = marks
    .filter((mark) => mark.lastLine > mark.firstLine)
    .sort((a, b) => a.firstLine - b.firstLine || b.lastLine - a.lastLine);
  const open = new Set<Mark>();
  const laneWidth = lanes.length === 0 ? 0 : lanes.length + 1;
  const newRow = () => {
    const row = new Canvas();
    for (const mark of open) row.put(lanes.indexOf(mark), "|", mark.style);
    return row;
  };

  const rows: Row[] = [];
  const add = (canvas: Canvas) => rows.push({ text: canvas.toText(paint) });
  let previous: number | undefined;
  for (const line of shownLines(marks)) {
    if (previous !== undefined && line > previous + 1) rows.push({ line: "gap", text: newRow().toText(paint) });
    previous = line;
    const inline = marks.filter((mark) => mark.firstLine === line && mark.lastLine === line);
    const view = viewOf(lines.lineText(line), Math.min(...inline.map((mark) => mark.start)));
    const columnOf = (index: number) => laneWidth + view.columnOf(index);
    const opening = lanes.filter((mark) => mark.firstLine === line);
    const fromIndent = opening.filter((mark) => inline.length === 0 && view.isIndent(mark.start));

    const source = newRow();
    for (const mark of fromIndent) source.put(lanes.indexOf(mark), "/", mark.style);
    rows.push({ line, text: source.toText(paint, laneWidth) + view.text });
    for (const mark of fromIndent) open.add(mark);
    const connectors = opening
      .filter((mark) => !open.has(mark))
      .map((mark) => {
        const row = connector(newRow(), lanes.indexOf(mark), columnOf(mark.start), mark);
        open.add(mark);
        return row;
      });
    // The underlines share the last connector's row.
    const labels = inline.length > 0 ? drawLabels(inline, columnOf, newRow, connectors.pop()) : [];
    [...connectors, ...labels].forEach(add);
    for (const mark of lanes.filter((mark) => mark.lastLine === line).reverse()) {
      const column = columnOf(Math.max(mark.end - 1, 0));
      add(connector(newRow(), lanes.indexOf(mark), column, mark).put(column + 2, mark.text, mark.style));
      open.delete(mark);
    }
  }
  return rows;
}

function markOf({ span, text = "", style }: Annotation, lines: SourceLines): Mark {
  const [first, last] = [lines.placeOf(span.start), lines.placeOf(span.end)];
  const [start, end] = [first.column - 1, last.column - 1];
  return { firstLine: first.line, lastLine: last.line, start, end, text: printable(text), style };
}

function shownLines(marks: readonly Mark[]): number[] {
  const shown = new Set<number>();
  for (const { firstLine, lastLine } of marks) {
    for (let line = firstLine; line <= Math.min(lastLine, firstLine + INNER_LINES); line++) shown.add(line);
    shown.add(lastLine);
  }
  // One line takes no more room than the dots that would stand for it.
  for (const line of [...shown]) if (shown.has(line + 2)) shown.add(line + 1);
  return [...shown].sort((a, b) => a - b);
}

/** The part of a source line that is shown, and where its characters fall on the screen. */
function viewOf(text: string, firstMark: number) {
  const characters = [...text];
  const isCut = characters.length > LONGEST_LINE && Number.isFinite(firstMark) && firstMark > KEPT_BEFORE_MARK;
  const from = isCut ? firstMark - KEPT_BEFORE_MARK : 0;
  const to = from + LONGEST_LINE;
  const upTo = (index: number) => (isCut ? ELLIPSIS : "") + characters.slice(from, Math.min(index, to)).join("");
  return {
    text: printable(upTo(to)) + (characters.length > to ? ELLIPSIS : ""),
    columnOf: (index: number) => displayWidth(upTo(index)),
    isIndent: (index: number) => upTo(index).trim() === "",
  };
}

/** The underlines of one line. The rightmost label follows them if nothing is in its way; the others hang below. */
function drawLabels(
  marks: readonly Mark[],
  columnOf: (index: number) => number,
  newRow: () => Canvas,
  connectorRow?: Canvas,
): Canvas[] {
  const underlines = connectorRow ?? newRow();
  const endOf = (mark: Mark) => Math.max(columnOf(mark.end), columnOf(mark.start) + 1);
  for (const mark of marks.toSorted((a, b) => b.end - b.start - (a.end - a.start) || rank(a) - rank(b))) {
    const start = columnOf(mark.start);
    for (let column = start; column < endOf(mark); column++) underlines.put(column, symbolOf(mark), mark.style);
  }

  const hanging = marks.filter((mark) => mark.text !== "").sort((a, b) => b.start - a.start);
  const [rightmost] = hanging;
  if (rightmost && !connectorRow && marks.every((mark) => mark === rightmost || mark.end <= rightmost.start)) {
    underlines.put(endOf(rightmost) + 1, rightmost.text, rightmost.style);
    hanging.shift();
  }
  const rows = [underlines];
  const bars = (count: number) => {
    const row = newRow();
    for (const mark of hanging.slice(count)) row.put(columnOf(mark.start), "|", mark.style);
    return row;
  };
  if (hanging.length > 0) rows.push(bars(0));
  return rows.concat(hanging.map((mark, index) => bars(index + 1).put(columnOf(mark.start), mark.text, mark.style)));
}

/** `___^`, from a lane to the place where its span starts or ends. */
function connector(row: Canvas, lane: number, column: number, mark: Mark): Canvas {
  for (let between = lane + 1; between < column; between++) row.put(between, "_", mark.style);
  return row.put(column, symbolOf(mark), mark.style);
}

function symbolOf(mark: Mark): string {
  return mark.style === "margin" ? "-" : "^";
}

function rank(mark: Mark): number {
  return mark.style === "margin" ? 0 : 1;
}

/** One row of styled cells. A label takes one cell, as nothing is drawn to its right. */
class Canvas {
  private readonly cells: ({ readonly text: string; readonly style: Style } | undefined)[] = [];

  put(column: number, text: string, style: Style): this {
    if (text !== "") this.cells[column] = { text, style };
    return this;
  }

  toText(paint: Paint, width = 0): string {
    const runs: { text: string; style?: Style }[] = [];
    for (let column = 0; column < Math.max(width, this.cells.length); column++) {
      const cell = this.cells[column] ?? { text: " ", style: undefined };
      const last = runs.at(-1);
      if (last && last.style === cell.style) last.text += cell.text;
      else runs.push({ ...cell });
    }
    return runs.map(({ text, style }) => (style ? paint(style, text) : text)).join("");
  }
}
