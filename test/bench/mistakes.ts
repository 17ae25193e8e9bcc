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

/** The import's line starts empty: a server may skip work on a file with a failed import, which would flatter it. */
export class Mistakes {
  readonly initialText: string;
  private readonly lines: Record<Place, number>;
  private readonly names = { import: "", body: FORMS.body.stem };
  private edits = 0;

  constructor(workload: Workload) {
    const lines = readFileSync(workload.file, "utf8").split("\n");
    const importLine = lines.findIndex((line) => line.startsWith("use "));
    lines.splice(importLine, 0, this.lineAt("import"));
    const bodyLine = lines.findIndex((line) => line.includes(workload.function) && line.endsWith("{")) + 1;
    if (importLine < 0 || bodyLine === 0) throw new Error(`${workload.file} has no place for the mistakes`);
    lines.splice(bodyLine, 0, this.lineAt("body"));
    this.lines = { import: importLine, body: bodyLine };
    this.initialText = lines.join("\n");
  }

  /** A name that was never seen, and whose length is not that of the last one, so that a stale answer is wrong. */
  retype(place: Place): { readonly text: string; readonly range: Range } {
    const line = this.lines[place];
    const range = { start: { line, character: 0 }, end: { line, character: this.lineAt(place).length } };
    const name = `${FORMS[place].stem}${String(++this.edits).padStart(5, "0")}`;
    this.names[place] = name.length === this.names[place].length ? `${name}x` : name;
    return { text: this.lineAt(place), range };
  }

  /** Each mistake has rustc's code and ends where its name does, and no other name is said to be wrong. */
  areReportedBy(diagnostics: readonly Diagnostic[]): boolean {
    const found = diagnostics
      .filter(
        ({ severity, code }) => severity === DiagnosticSeverity.Error && ABOUT_NAMES.test(String(code ?? "macro")),
      )
      .map(({ code, range: { end } }) => `${code} ${end.line}:${end.character}`);
    const expected = (["import", "body"] as const)
      .filter((place) => this.names[place] !== "")
      .map((place) => `${FORMS[place].code} ${this.lines[place]}:${this.lineAt(place).indexOf(";")}`);
    return found.sort().join() === expected.sort().join();
  }

  private lineAt(place: Place): string {
    return this.names[place] === "" ? "" : `${FORMS[place].before}${this.names[place]};`;
  }
}
