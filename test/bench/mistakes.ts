// The two mistakes that are typed into a workload's file, and the test of a server's verdict on them.
import { readFileSync } from "node:fs";
import { type Diagnostic, DiagnosticSeverity, type Range } from "vscode-languageserver/node";
import type { Workload } from "./workloads.ts";

export type Place = "import" | "body";

const FORMS = {
  import: { before: "use std::collections::", stem: "Missing", code: "E0432" },
  body: { before: "let _ = ", stem: "missing", code: "E0425" },
};

/** Errors about names and macros. rust-analyzer's experimental type errors, which may be false, are not held against it. */
const ABOUT_NAMES = /^E04|^unresolved-|macro/;

export class Mistakes {
  readonly initialText: string;
  private readonly lines: Record<Place, number>;
  private readonly names = { import: FORMS.import.stem, body: FORMS.body.stem };
  private edits = 0;

  constructor(workload: Workload) {
    const lines = readFileSync(workload.file, "utf8").split("\n");
    const importLine = lines.findIndex((line) => line.startsWith("use "));
    lines.splice(importLine, 0, `${FORMS.import.before}${this.names.import};`);
    const bodyLine = lines.findIndex((line) => line.includes(workload.function) && line.endsWith("{")) + 1;
    if (importLine < 0 || bodyLine === 0) throw new Error(`${workload.file} has no place for the mistakes`);
    lines.splice(bodyLine, 0, `${FORMS.body.before}${this.names.body};`);
    this.lines = { import: importLine, body: bodyLine };
    this.initialText = lines.join("\n");
  }

  /** A name that was never seen, and whose length is not that of the last one, so that a stale answer is wrong. */
  retype(place: Place): { readonly text: string; readonly range: Range } {
    const range = this.rangeOf(place);
    const name = `${FORMS[place].stem}${String(++this.edits).padStart(5, "0")}`;
    this.names[place] = name.length === this.names[place].length ? `${name}x` : name;
    return { text: this.names[place], range };
  }

  /** Both mistakes have rustc's code and end where the name does, and no other name is said to be wrong. */
  areReportedBy(diagnostics: readonly Diagnostic[]): boolean {
    const found = diagnostics
      .filter(
        ({ severity, code }) => severity === DiagnosticSeverity.Error && ABOUT_NAMES.test(String(code ?? "macro")),
      )
      .map(({ code, range }) => describe(String(code), range));
    const expected = (["import", "body"] as const).map((place) => describe(FORMS[place].code, this.rangeOf(place)));
    return found.sort().join() === expected.sort().join();
  }

  private rangeOf(place: Place): Range {
    const [line, character] = [this.lines[place], FORMS[place].before.length];
    return { start: { line, character }, end: { line, character: character + this.names[place].length } };
  }
}

function describe(code: string, { end }: Range): string {
  return `${code} ${end.line}:${end.character}`;
}
