// Reads `//~` annotations, and holds a list of diagnostics against them.
import { type Verdict, verdictKey } from "../verdict.ts";
import { appliesTo, type UiCrate } from "./test-file.ts";

interface Annotation {
  /** Absent for `//~?`, which stands for a diagnostic in another file. */
  readonly line?: number;
  readonly kind: string;
  readonly text: string;
}

type Subject = Pick<UiCrate, "path" | "text" | "revision" | "errorPatterns" | "checkPass">;

export const annotationPattern = /\/\/(?:\[([\w\s,-]*)\])?~(\||\?|\^+|v+)?\s*(\S*)\s*(.*)/;

/** The faults that are diagnostics without an annotation. */
export function unannotated(test: Subject, verdicts: readonly Verdict[]): string[] {
  return checkAnnotations(test, verdicts).filter((fault) => fault.startsWith("not annotated"));
}

/** Returns one line for each fault. Every error and warning must be annotated; notes and helps may be. */
export function checkAnnotations(test: Subject, verdicts: readonly Verdict[]): string[] {
  const distinct = [...new Map(verdicts.map((verdict) => [verdictKey(verdict), verdict])).values()];
  const unclaimed = new Set(distinct);
  const faults: string[] = [];
  for (const annotation of readAnnotations(test)) {
    const isThere = ({ file, line }: Verdict) => (file === test.path ? line : undefined) === annotation.line;
    const isRemark = annotation.kind === "NOTE" || annotation.kind === "HELP";
    const found = [...(isRemark ? distinct : unclaimed)]
      .filter(isThere)
      .find((verdict) => textsOf(verdict, annotation.kind).some((text) => text.includes(annotation.text)));
    if (!found) faults.push(`not reported: line ${annotation.line ?? "?"}: ${annotation.kind} ${annotation.text}`);
    else if (!isRemark) unclaimed.delete(found);
  }
  for (const verdict of unclaimed) faults.push(`not annotated: ${verdictKey(verdict)}`);
  const everything = distinct.flatMap((verdict) => [headline(verdict), verdict.label ?? "", ...verdict.remarks]);
  for (const pattern of test.errorPatterns) {
    if (!everything.some((text) => text.includes(pattern))) faults.push(`error-pattern not found: ${pattern}`);
  }
  const hasErrors = distinct.some(({ level }) => level === "error");
  if (test.checkPass && hasErrors) faults.push("a check-pass test has errors");
  if (!test.checkPass && !hasErrors) faults.push("no error was reported, and the test is not check-pass");
  return faults;
}

/** The first line of the message, and the code: what an `ERROR` or `WARN` annotation is a part of. */
export function headline({ message, code }: Verdict): string {
  return message.split("\n")[0] + (code ? ` [${code}]` : "");
}

function textsOf(verdict: Verdict, kind: string): readonly string[] {
  if (kind === "HELP") return verdict.remarks.filter((remark) => remark.startsWith("help: "));
  if (kind === "NOTE") return [verdict.label ?? "", ...verdict.remarks.filter((text) => !text.startsWith("help: "))];
  return verdict.level === (kind === "ERROR" ? "error" : "warning") ? [headline(verdict)] : [];
}

function readAnnotations({ path, text: source, revision }: Subject): Annotation[] {
  const annotations: Annotation[] = [];
  let previous: { readonly line?: number } | undefined;
  for (const [index, content] of source.split(/\r?\n/).entries()) {
    const match = annotationPattern.exec(content);
    if (!match) continue;
    const [, revisions, pointer = "", kind, text] = match;
    if (!["ERROR", "WARN", "NOTE", "HELP"].includes(kind)) {
      throw new Error(`${path}:${index + 1}: an annotation starts with ERROR, WARN, NOTE or HELP`);
    }
    if (pointer === "?") previous = {};
    else if (pointer !== "|") previous = { line: index + 1 + (pointer[0] === "^" ? -1 : 1) * pointer.length };
    if (!previous) throw new Error(`${path}:${index + 1}: \`//~|\` follows no annotation`);
    if (appliesTo(revisions, revision)) annotations.push({ line: previous.line, kind, text: text.trim() });
  }
  return annotations;
}
