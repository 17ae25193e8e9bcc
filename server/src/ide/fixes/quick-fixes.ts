// The quick fixes for a range of a file. They are found from the text alone, whatever diagnostics the editor has.
import type { Diagnostic, FileRange, Fix } from "../../model/diagnostic.ts";
import type { Db } from "../../resolve/inputs.ts";
import { type PlacedFinding, placedFindings } from "../diagnostics.ts";
import { Precedents } from "../imports/precedents.ts";
import { moduleFileFixes } from "./create-module.ts";
import { type FaultyPath, faultyPath } from "./faulty-path.ts";
import { importFixes } from "./import-name.ts";
import { privatePathFixes } from "./make-public.ts";
import { pathFixes } from "./repair-path.ts";
import { suggestedFixes } from "./suggestions.ts";
import { unusedImportFixes } from "./unused-imports.ts";

export interface QuickFix extends Fix {
  /** Ferrule's diagnostic that it mends. Absent for a mistake that only the compiler reports. */
  readonly diagnostic?: Diagnostic;
}

/** How many diagnostics of a selection get their fixes. */
const diagnosticLimit = 50;

/** The likeliest first for each diagnostic. No two make the same change. */
export function quickFixes(db: Db, range: FileRange): QuickFix[] {
  const findings = placedFindings(db, range.file);
  const touched = ({ start, end }: FileRange) => start <= range.end && range.start <= end;
  const fixes = findings
    .filter(({ diagnostic }) => diagnostic.primary.some(({ span }) => touched(span)))
    .slice(0, diagnosticLimit)
    .flatMap((placed) =>
      fixesOf(db, placed, findings, touched).map((fix) => ({ ...fix, diagnostic: placed.diagnostic })),
    );
  const seen = new Set<string>();
  return fixes.filter(({ edits, create }) => {
    const change = JSON.stringify([edits.map(({ file, start, end, text }) => [file, start, end, text]), create]);
    return !seen.has(change) && seen.add(change);
  });
}

function fixesOf(
  db: Db,
  { finding, diagnostic }: PlacedFinding,
  all: readonly PlacedFinding[],
  touched: (range: FileRange) => boolean,
): Fix[] {
  const paths = finding.primary.flatMap(
    ({ span }, index) => (touched(diagnostic.primary[index].span) && faultyPath(db, finding, span)) || [],
  );
  const others = () => all.flatMap((other) => faultyPath(db, other.finding, other.finding.primary[0].span) ?? []);
  const diagnostics = all.map((other) => other.diagnostic);
  return [
    ...paths.flatMap((path) => fixesOfPath(db, path, others())),
    ...suggestedFixes(diagnostic),
    ...moduleFileFixes(db, finding),
    ...unusedImportFixes(db, diagnostic, diagnostics),
  ];
}

function fixesOfPath(db: Db, path: FaultyPath, others: readonly FaultyPath[]): Fix[] {
  const precedents = new Precedents(db, path.scope);
  return [
    ...importFixes(db, precedents, path, others),
    ...privatePathFixes(db, path),
    ...pathFixes(db, precedents, path),
  ];
}
