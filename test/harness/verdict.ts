// What must agree between rustc and Ferrule about a diagnostic: level, code, message and primary spans.
import { basename, dirname, resolve } from "node:path";
import lineColumn from "line-column";
import type { Diagnostic, FileRange } from "../../server/src/model/diagnostic.ts";

/** One primary span of one diagnostic. Lines and columns count from 1, and columns in code points, as in rustc. */
export interface Verdict {
  readonly level: "error" | "warning";
  readonly code?: string;
  readonly message: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly label?: string;
  /** The labels of secondary spans, and the notes and helps as `note: ...`. They are not part of `verdictKey`. */
  readonly remarks: readonly string[];
}

export function verdictKey(verdict: Verdict): string {
  const { file, line, column, endLine, endColumn, level, code, message } = verdict;
  return `${file}:${line}:${column}-${endLine}:${endColumn}: ${level}${code ? `[${code}]` : ""}: ${message}`;
}

/** Whether a diagnostic comes from a lint, at whatever level. */
export function isLint({ code }: Verdict): boolean {
  return code !== undefined && !/^E\d{4}$/.test(code);
}

const ferrulesLints = new Set(["unused_imports", "unused_macros"]);

/** Every error of rustc's, and the warnings of the lints that Ferrule has. */
export function isFerrulesToReport({ level, code = "" }: Verdict): boolean {
  return level === "error" || ferrulesLints.has(code);
}

export function labelledKey(verdict: Verdict): string {
  return verdictKey(verdict) + (verdict.label ? ` (${verdict.label})` : "");
}

/** One line for each verdict that only one side gives. Compares sets, since rustc prints a repeated diagnostic once. */
export function describeDisagreement(rustc: readonly Verdict[], ferrule: readonly Verdict[]): string[] {
  const [wanted, given] = [new Set(rustc.map(verdictKey)), new Set(ferrule.map(verdictKey))];
  return [
    ...[...wanted].filter((key) => !given.has(key)).map((key) => `only rustc:   ${key}`),
    ...[...given].filter((key) => !wanted.has(key)).map((key) => `only Ferrule: ${key}`),
  ];
}

export function ferruleVerdicts(diagnostics: readonly Diagnostic[], textOf: (file: string) => string): Verdict[] {
  return diagnostics.flatMap(({ level, code, message, primary, secondary = [], notes = [] }) => {
    const remarks = [
      ...secondary.flatMap((label) => label.text ?? []),
      ...notes.map((note) => `${note.level}: ${note.message}`),
    ];
    return primary.map(({ span, text }) => ({
      level,
      code,
      message,
      ...locate(span, textOf(span.file)),
      label: text,
      remarks,
    }));
  });
}

function locate({ file, start, end }: FileRange, text: string) {
  // line-column has no position for the end of the text.
  const finder = lineColumn(`${text} `);
  const position = (offset: number) => {
    const found = finder.fromIndex(offset);
    if (!found) throw new Error(`a diagnostic's offset ${offset} lies outside ${file}`);
    return { line: found.line, column: [...text.slice(offset - found.col + 1, offset)].length + 1 };
  };
  const last = position(end);
  return { file, ...position(start), endLine: last.line, endColumn: last.column };
}

interface RustcDiagnostic {
  readonly level: string;
  readonly message: string;
  readonly code: { readonly code: string } | null;
  readonly spans: readonly RustcSpan[];
  readonly children: readonly RustcDiagnostic[];
}

interface RustcSpan {
  readonly file_name: string;
  readonly line_start: number;
  readonly line_end: number;
  readonly column_start: number;
  readonly column_end: number;
  readonly is_primary: boolean;
  readonly label: string | null;
  readonly expansion: { readonly span: RustcSpan } | null;
}

/**
 * Reads the output of `rustc --error-format=json` or `cargo --message-format=json`, run in `directory`. A span inside
 * a macro from outside that directory, or from an auxiliary crate, moves to the macro's call, where the user can act.
 */
export function rustcVerdicts(output: string, directory: string): Verdict[] {
  const isLocal = (span: RustcSpan) =>
    resolve(directory, span.file_name).startsWith(directory) && basename(dirname(span.file_name)) !== "auxiliary";
  const localSpan = (span: RustcSpan): RustcSpan =>
    isLocal(span) || !span.expansion ? span : localSpan(span.expansion.span);
  return output.split("\n").flatMap((line): Verdict[] => {
    if (!line.startsWith("{")) return [];
    const parsed = JSON.parse(line);
    const diagnostic = (parsed.reason ? parsed.message : parsed) as RustcDiagnostic | undefined;
    const level = diagnostic?.level;
    if (!diagnostic || (level !== "error" && level !== "warning")) return [];
    const remarks = [
      ...diagnostic.spans.flatMap((span) => (span.is_primary ? [] : span.label || [])),
      ...diagnostic.children.map((child) => `${child.level}: ${child.message}`),
    ];
    return diagnostic.spans
      .filter((span) => span.is_primary)
      .map((primary) => {
        const span = localSpan(primary);
        return {
          level,
          code: diagnostic.code?.code,
          message: diagnostic.message,
          file: resolve(directory, span.file_name),
          line: span.line_start,
          column: span.column_start,
          endLine: span.line_end,
          endColumn: span.column_end,
          label: primary.label || undefined,
          remarks,
        };
      });
  });
}
