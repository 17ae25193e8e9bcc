// Turns rustc's JSON diagnostics into Ferrule's, with its suggestions as fixes.
import type { Diagnostic, FileRange, Fix, Label, Note, TextEdit } from "../model/diagnostic.ts";
import type { RustcDiagnostic, RustcSpan } from "./cargo/messages.ts";
import { textOf } from "./files.ts";

export interface Finding {
  readonly diagnostic: Diagnostic;
  readonly fixes: readonly Fix[];
  /** The saved text of each file that it names, which its offsets count in. An open buffer may have moved on. */
  readonly texts: Readonly<Record<string, string>>;
}

export interface FileNames {
  /** The absolute path for a name that rustc prints. */
  readonly pathOf: (name: string) => string;
  /** Whether the user edits this file, as against a library's or a generated one. */
  readonly isOwn: (path: string) => boolean;
}

interface Source {
  readonly text: string;
  readonly lineStarts: readonly number[];
}

const fadedLints =
  /^(unused_(imports|variables|macros|macro_rules|labels|extern_crates)|dead_code|unreachable_(code|patterns))$/;
const summary = /^(aborting due to|\d+ warnings? emitted)/;

/** Reads the diagnostics of one run; each file is read once. */
export class FindingReader {
  private readonly sources = new Map<string, Source | undefined>();

  constructor(private readonly names: FileNames) {}

  /** One with no place of its own goes to the top of `crateRoot`. Closing summaries give nothing. */
  read(raw: RustcDiagnostic, crateRoot: string): Finding | undefined {
    const level = raw.level.startsWith("error") ? "error" : raw.level === "warning" ? "warning" : undefined;
    if (level === undefined || (raw.spans.length === 0 && summary.test(raw.message))) return undefined;
    const marked = raw.spans.filter((span) => span.is_primary);
    const placed = this.labelsOf(marked);
    const primary = placed.length > 0 ? placed : [{ span: { file: this.names.pathOf(crateRoot), start: 0, end: 0 } }];
    const secondary = [...this.labelsOf(raw.spans.filter((span) => !span.is_primary)), ...this.invocationsOf(marked)];
    const notes = raw.children.map((child) => this.noteOf(child));
    const fixes = raw.children.flatMap((child) => this.fixesOf(child));
    const code = raw.code?.code;
    const diagnostic: Diagnostic = {
      level,
      ...(code && { code }),
      message: raw.message,
      primary,
      secondary,
      notes,
      ...(fadedLints.test(code ?? "") && { unnecessary: true }),
    };
    const ranges = [
      ...[...primary, ...secondary, ...notes.flatMap((note) => note.labels ?? [])].map((label) => label.span),
      ...fixes.flatMap((fix) => fix.edits),
    ];
    const texts = Object.fromEntries(ranges.map(({ file }) => [file, this.sourceOf(file)?.text ?? ""]));
    return { diagnostic, fixes, texts };
  }

  /** A span inside a library's macro moves out to the user's call of it. */
  private labelsOf(spans: readonly RustcSpan[]): Label[] {
    return spans.flatMap((span) => {
      const ranges = backtraceOf(span).flatMap((step) => this.rangeOf(step) ?? []);
      const range = ranges.find(({ file }) => this.names.isOwn(file)) ?? ranges[0];
      return range ? [{ span: range, ...(span.label && { text: span.label }) }] : [];
    });
  }

  /** For a span inside the user's own macro, the call that it came from. */
  private invocationsOf(spans: readonly RustcSpan[]): Label[] {
    return spans.flatMap((span) => {
      const own = backtraceOf(span).flatMap((step) => this.ownRangeOf(step) ?? []);
      const [inner, outer] = [own[0], own[own.length - 1]];
      const encloses = inner?.file === outer?.file && outer?.start <= inner?.start && inner?.end <= outer?.end;
      return own.length > 1 && !encloses ? [{ span: outer, text: "in this macro invocation" }] : [];
    });
  }

  private noteOf(child: RustcDiagnostic): Note {
    const level = child.level === "help" ? "help" : "note";
    const [only, ...others] = child.spans;
    const replacement = others.length === 0 ? (only?.suggested_replacement ?? undefined) : undefined;
    return { level, message: child.message, labels: this.labelsOf(child.spans), ...(replacement && { replacement }) };
  }

  /** rustc lists alternative suggestions one after the other; a new one starts where an edit would overlap. */
  private fixesOf({ message, spans }: RustcDiagnostic): Fix[] {
    const alternatives: TextEdit[][] = [];
    for (const span of spans) {
      if (span.suggested_replacement === null) continue;
      const range = this.ownRangeOf(span);
      if (range === undefined) return [];
      const usesCarriageReturns = this.sourceOf(range.file)?.text.includes("\r\n");
      const text = usesCarriageReturns
        ? span.suggested_replacement.replace(/\r?\n/g, "\r\n")
        : span.suggested_replacement;
      const current = alternatives.at(-1);
      if (current && !current.some((edit) => overlap(edit, range))) current.push({ ...range, text });
      else alternatives.push([{ ...range, text }]);
    }
    const isCertain = spans.every((span) => span.suggestion_applicability === "MachineApplicable");
    return alternatives.map((edits) => ({
      title: titleOf(message, edits),
      edits,
      preferred: isCertain && alternatives.length === 1,
    }));
  }

  private ownRangeOf(span: RustcSpan): FileRange | undefined {
    const range = this.rangeOf(span);
    return range && this.names.isOwn(range.file) ? range : undefined;
  }

  private rangeOf(span: RustcSpan): FileRange | undefined {
    const file = this.names.pathOf(span.file_name);
    const source = this.sourceOf(file);
    if (source === undefined) return undefined;
    const start = offsetOf(source, span.line_start, span.column_start);
    return { file, start, end: offsetOf(source, span.line_end, span.column_end) };
  }

  private sourceOf(path: string): Source | undefined {
    if (!this.sources.has(path)) {
      const text = textOf(path);
      const lineStarts = [0, ...Array.from(text?.matchAll(/\n/g) ?? [], (match) => match.index + 1)];
      this.sources.set(path, text === undefined ? undefined : { text, lineStarts });
    }
    return this.sources.get(path);
  }
}

/** The span, then each macro call that led to it, innermost first. */
function backtraceOf(span: RustcSpan): RustcSpan[] {
  const steps = [span];
  for (let step = span.expansion; step; step = step.span.expansion) steps.push(step.span);
  return steps;
}

function offsetOf({ text, lineStarts }: Source, line: number, column: number): number {
  let offset = lineStarts[line - 1] ?? text.length;
  for (let skipped = 1; skipped < column && offset < text.length; skipped++) {
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }
  // rustc reads CRLF as one character, so a span that takes in a line's end takes in both.
  return text[offset - 1] === "\r" && text[offset] === "\n" ? offset + 1 : offset;
}

function overlap(left: FileRange, right: FileRange): boolean {
  const same = left.start === right.start && left.end === right.end;
  return left.file === right.file && (same || (left.start < right.end && right.start < left.end));
}

const quotedLengthLimit = 60;

function titleOf(message: string, edits: readonly TextEdit[]): string {
  const title = message.charAt(0).toUpperCase() + message.slice(1);
  const text = edits.length === 1 ? edits[0].text.trim() : "";
  return text === "" || text.length > quotedLengthLimit || text.includes("\n") ? title : `${title}: \`${text}\``;
}
