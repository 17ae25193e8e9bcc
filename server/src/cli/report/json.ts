// A diagnostic as `rustc --error-format=json` prints it.
import type { Diagnostic, Label, Note } from "../../model/diagnostic.ts";
import { renderHuman } from "./human.ts";
import type { Sources } from "./sources.ts";
import type { Paint } from "./style.ts";

export function renderJson(diagnostic: Diagnostic, sources: Sources, paint: Paint): string {
  const { message, code, level, primary, secondary = [], notes = [] } = diagnostic;
  const json = {
    $message_type: "diagnostic",
    message,
    code: code === undefined ? null : { code, explanation: null },
    level,
    spans: [
      ...primary.map((label) => spanOf(label, true, sources)),
      ...secondary.map((label) => spanOf(label, false, sources)),
    ],
    children: notes.map((note) => childOf(note, sources)),
    rendered: renderHuman(diagnostic, sources, paint),
  };
  return `${JSON.stringify(json)}\n`;
}

function childOf({ level, message, labels = [], replacement }: Note, sources: Sources) {
  const spans = labels.map((label, index) => spanOf(label, true, sources, index === 0 ? replacement : undefined));
  return { message, code: null, level, spans, children: [], rendered: null };
}

function spanOf({ span, text }: Label, isPrimary: boolean, sources: Sources, replacement?: string) {
  const [start, end] = sources.places(span);
  const lines = Array.from({ length: end.line - start.line + 1 }, (_, index) => {
    const line = start.line + index;
    const source = sources.lines(span.file).lineText(line);
    return {
      text: source,
      highlight_start: line === start.line ? start.column : 1,
      highlight_end: line === end.line ? end.column : [...source].length + 1,
    };
  });
  return {
    file_name: sources.name(span.file),
    byte_start: sources.byteOffset(span.file, span.start),
    byte_end: sources.byteOffset(span.file, span.end),
    line_start: start.line,
    line_end: end.line,
    column_start: start.column,
    column_end: end.column,
    is_primary: isPrimary,
    text: lines,
    label: text ?? null,
    suggested_replacement: replacement ?? null,
    suggestion_applicability: replacement === undefined ? null : "MaybeIncorrect",
    expansion: null,
  };
}
