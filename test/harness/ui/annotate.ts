// Writes a new test's `ERROR` and `WARN` annotations from what rustc reports.
import { writeFileSync } from "node:fs";
import { verdictKey } from "../verdict.ts";
import { annotationPattern, headline } from "./annotations.ts";
import { rustcDiagnostics } from "./rustc.ts";
import { readRevisions } from "./test-file.ts";

/** Leaves a file that has any annotation alone, and says whether it wrote. */
export function annotate(path: string, env: NodeJS.ProcessEnv): boolean {
  const tests = readRevisions(path);
  if (annotationPattern.test(tests[0].text)) return false;
  const found = new Map<string, { line?: number; column: number; text: string; revisions: Set<string | undefined> }>();
  for (const test of tests) {
    for (const verdict of rustcDiagnostics(test, env)) {
      const entry = found.get(verdictKey(verdict)) ?? {
        line: verdict.file === path ? verdict.line : undefined,
        column: verdict.column,
        text: `${verdict.level === "error" ? "ERROR" : "WARN"} ${headline(verdict)}`,
        revisions: new Set(),
      };
      entry.revisions.add(test.revision);
      found.set(verdictKey(verdict), entry);
    }
  }
  const comments = (line: number | undefined, pointerOf: (index: number) => string) =>
    [...found.values()]
      .filter((entry) => entry.line === line)
      .sort((left, right) => left.column - right.column)
      .map(({ text, revisions }, index) => {
        const scope = revisions.size < tests.length ? `[${[...revisions].join(",")}]` : "";
        return `//${scope}~${pointerOf(index)} ${text}`;
      });
  const lines = tests[0].text
    .trimEnd()
    .split("\n")
    .flatMap((line, index) => {
      const [beside, ...more] = comments(index + 1, () => "");
      if (beside && more.length === 0 && line.length + beside.length < 120) return [`${line} ${beside}`];
      const indent = /^\s*/.exec(line)?.[0];
      return [line, ...comments(index + 1, (nth) => (nth === 0 ? "^" : "|")).map((comment) => indent + comment)];
    });
  writeFileSync(path, `${[...lines, ...comments(undefined, () => "?")].join("\n")}\n`);
  return true;
}
