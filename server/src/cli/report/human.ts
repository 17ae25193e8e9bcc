// A diagnostic in rustc's `human` and `short` formats.
import type { Diagnostic, Note, TextEdit } from "../../model/diagnostic.ts";
import { type Annotation, drawSnippet, type Row } from "./snippet.ts";
import type { Sources } from "./sources.ts";
import { displayWidth, type Paint, printable, type Style } from "./style.ts";

/** A line of the report, before the width of the margin is known. */
type Line =
  | (Row & { readonly kind: "source"; readonly sign?: "+" | "-" })
  | { readonly kind: "heading"; readonly text: string }
  | { readonly kind: "file"; readonly arrow: "-->" | ":::"; readonly text: string }
  | { readonly kind: "footnote"; readonly note: Note };

const BLANK: Line = { kind: "source", text: "" };

export function renderHuman(diagnostic: Diagnostic, sources: Sources, paint: Paint): string {
  const annotations = [
    ...diagnostic.primary.map((label) => ({ ...label, style: diagnostic.level })),
    ...(diagnostic.secondary ?? []).map((label) => ({ ...label, style: "margin" as const })),
  ];
  const lines: Line[] = [
    { kind: "heading", text: heading(diagnostic, paint) },
    ...snippets(annotations, sources, paint),
  ];
  const notes = diagnostic.notes ?? [];
  if (notes.length > 0) lines.push(BLANK);
  // rustc prints suggestions after all other notes.
  for (const note of notes.toSorted((a, b) => Number("replacement" in a) - Number("replacement" in b))) {
    lines.push(...noteLines(note, sources, paint));
  }
  const margin = Math.max(
    1,
    ...lines.map((line) => ("line" in line && line.line !== "gap" ? `${line.line}`.length : 0)),
  );
  return `${lines.map((line) => layOut(line, margin, paint)).join("\n")}\n\n`;
}

export function renderShort(diagnostic: Diagnostic, sources: Sources, paint: Paint): string {
  const labels = diagnostic.primary.flatMap(({ text }) => (text ? [text] : [])).join(", ");
  const place = sources.describe(diagnostic.primary[0].span);
  const text = printable(`${diagnostic.message}${labels && `: ${labels}`}`);
  return `${printable(place)}: ${paint(diagnostic.level, title(diagnostic))}: ${text}\n`;
}

function heading(diagnostic: Diagnostic, paint: Paint): string {
  return paint(diagnostic.level, title(diagnostic)) + paint("strong", `: ${printable(diagnostic.message)}`);
}

/** Error codes are shown, and the names of lints are not. */
function title({ level, code = "" }: Diagnostic): string {
  return /^E\d{4}$/.test(code) ? `${level}[${code}]` : level;
}

function snippets(annotations: readonly Annotation[], sources: Sources, paint: Paint): Line[] {
  const files = [...new Set(annotations.map(({ span }) => span.file))];
  return files.flatMap((file, index): Line[] => {
    const inFile = annotations.filter(({ span }) => span.file === file);
    const text = printable(sources.describe(inFile[0].span));
    const rows = drawSnippet(inFile, sources.lines(file), paint).map((row): Line => ({ kind: "source", ...row }));
    if (index === 0) return [{ kind: "file", arrow: "-->", text }, BLANK, ...rows];
    return [BLANK, { kind: "file", arrow: ":::", text }, BLANK, ...rows];
  });
}

function noteLines(note: Note, sources: Sources, paint: Paint): Line[] {
  const { level, labels = [], replacement } = note;
  if (labels.length === 0) return [{ kind: "footnote", note }];
  const title: Line = { kind: "heading", text: `${paint(level, level)}: ${printable(note.message)}` };
  if (replacement !== undefined)
    return [title, BLANK, ...patch({ ...labels[0].span, text: replacement }, sources, paint)];
  const annotations = labels.map((label) => ({ ...label, style: level }));
  return [title, ...snippets(annotations, sources, paint)];
}

/** The lines that a suggestion adds, or changes from and to. */
function patch(edit: TextEdit, sources: Sources, paint: Paint): Line[] {
  const lines = sources.lines(edit.file);
  const { text: replacement, ...span } = asInsertion(edit, lines.text) ?? edit;
  const [first, last] = sources.places(span);
  const signed = (sign: "+" | "-", text: string): Line[] =>
    text.split(/\r?\n/).map((line, index) => {
      const style: Style = sign === "+" ? "added" : "removed";
      return { kind: "source", sign, line: first.line + index, text: paint(style, printable(line)) };
    });
  const before = [...lines.lineText(first.line)].slice(0, first.column - 1).join("");
  const after = [...lines.lineText(last.line)].slice(last.column - 1).join("");
  const old = lines.text.slice(span.start, span.end);

  if (old === "" && /\n\s*$/.test(replacement)) return [...signed("+", before + replacement.trimEnd()), BLANK];
  if (old === "" && !replacement.includes("\n")) {
    const pluses = " ".repeat(displayWidth(before)) + paint("added", "+".repeat(displayWidth(replacement.trimEnd())));
    const text = printable(before) + paint("added", printable(replacement)) + printable(after);
    return [
      { kind: "source", line: first.line, text },
      { kind: "source", text: pluses },
    ];
  }
  const changed = before + replacement + after;
  return [
    ...signed("-", (before + old + after).trimEnd()),
    ...(changed.trim() === "" ? [] : signed("+", changed)),
    BLANK,
  ];
}

/** The same edit as an insertion, if it only adds text at one place. */
function asInsertion({ file, start, end, text }: TextEdit, source: string): TextEdit | undefined {
  const old = source.slice(start, end);
  let kept = 0;
  while (kept < old.length && old[kept] === text[kept]) kept++;
  if (text.length <= old.length || !text.endsWith(old.slice(kept))) return undefined;
  return { file, start: start + kept, end: start + kept, text: text.slice(kept, kept + text.length - old.length) };
}

function layOut(line: Line, margin: number, paint: Paint): string {
  const indent = " ".repeat(margin);
  switch (line.kind) {
    case "heading":
      return line.text;
    case "file":
      return `${indent}${paint("margin", line.arrow)} ${line.text}`;
    case "footnote": {
      const { level, message } = line.note;
      const text = printable(message).replaceAll("\n", `\n${indent}${" ".repeat(` = ${level}: `.length)}`);
      return `${indent} ${paint("margin", "=")} ${paint("strong", level)}: ${text}`;
    }
    case "source": {
      if (line.line === "gap") return `${paint("margin", "...")}${indent}${line.text}`.trimEnd();
      const bar = line.sign ? paint(line.sign === "+" ? "added" : "removed", line.sign) : paint("margin", "|");
      return `${paint("margin", `${line.line ?? ""}`.padStart(margin))} ${bar} ${line.text}`.trimEnd();
    }
  }
}
