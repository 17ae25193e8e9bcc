// Asks for the quick fixes at a fixture's cursor, and applies one.
import { expect } from "vitest";
import { fileDiagnostics } from "../../server/src/ide/diagnostics.ts";
import { type QuickFix, quickFixes } from "../../server/src/ide/fixes/quick-fixes.ts";
import { type Fixture, fixture } from "../harness/fixture.ts";

export function fixesAt({ db, path, offset }: Fixture): QuickFix[] {
  return quickFixes(db, { file: path, start: offset, end: offset });
}

export function titles(source: string | Fixture): string[] {
  return fixesAt(typeof source === "string" ? fixture(source) : source).map(({ title }) => title);
}

/** A file's text after the first fix, or the one with the title. No error may be left where the cursor was. */
export function fixed(source: string, title?: string, file?: string): string {
  const project = fixture(source);
  const fixes = fixesAt(project);
  const fix = fixes.find((offered) => title === undefined || offered.title === title);
  if (!fix) throw new Error(`the fix is not among: ${fixes.map((offered) => offered.title).join("; ")}`);
  project.apply(fix.edits);
  expect(fileDiagnostics(project.db, project.path).filter(({ level }) => level === "error")).toEqual([]);
  return project.text(file);
}
