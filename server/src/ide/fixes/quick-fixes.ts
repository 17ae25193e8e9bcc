// The quick fixes for a range of a file. They are found from the text alone, whatever diagnostics the editor has.
import type { Diagnostic, FileRange, Fix } from "../../model/diagnostic.ts";
import type { Host } from "../../model/host.ts";
import type { Database } from "../../query/database.ts";
import { unitOfFile } from "../../resolve/file-units.ts";
import { crateOf } from "../../resolve/inputs.ts";
import { fileRange } from "../../resolve/spans.ts";
import { type PlacedFinding, placedFindings } from "../diagnostics.ts";
import { Precedents } from "../imports/precedents.ts";
import { touch } from "../imports/source-layout.ts";
import { moduleFileFixes } from "./create-module.ts";
import { type FaultyPath, faultyPath } from "./faulty-path.ts";
import { importFixes, lacksImport } from "./import-name.ts";
import { privatePathFixes } from "./make-public.ts";
import { memberFailuresAt } from "./member-failures.ts";
import { memberFixes } from "./member-fixes.ts";
import { misfittingTypeAt } from "./misfitting-type.ts";
import { privateNamesakeFixes } from "./private-namesakes.ts";
import { pathFixes } from "./repair-path.ts";
import { similarNameFixes } from "./similar-name.ts";
import { suggestedFixes } from "./suggestions.ts";
import { unknownFieldAt } from "./unknown-field.ts";
import { unusedImportFixes } from "./unused-imports.ts";

export interface QuickFix extends Fix {
  /** Ferrule's diagnostic that it mends. Absent for a mistake that only the compiler reports. */
  readonly diagnostic?: Diagnostic;
}

/** How many mistakes of a selection get their fixes. */
const mistakeLimit = 50;

/** The likeliest first for each mistake. No two make the same change. */
export function quickFixes(db: Database<Host>, range: FileRange): QuickFix[] {
  const unit = unitOfFile(db, range.file);
  if (unit === undefined || crateOf(db, unit).frozen) return [];
  const search = new FixSearch(db, range);
  const seen = new Set<string>();
  const fixes = [...search.ofMembers(), ...search.ofFindings(), ...search.ofType(), ...search.ofField()];
  return fixes.filter(({ title, edits, create }) => {
    const change = JSON.stringify([edits.map(({ file, start, end, text }) => [file, start, end, text]), create]);
    // A selection may hold one missing name many times, but each unused import has the same title.
    const keys = title.startsWith("Import") ? [change, title] : [change];
    const isNew = !keys.some((key) => seen.has(key));
    for (const key of keys) seen.add(key);
    return isNew;
  });
}

const undeclaredCodes: ReadonlySet<string | undefined> = new Set(["E0261", "E0426"]);

class FixSearch {
  private readonly findings: readonly PlacedFinding[];
  private readonly touched: readonly PlacedFinding[];
  private allPaths: readonly FaultyPath[] | undefined;

  constructor(
    private readonly db: Database<Host>,
    private readonly range: FileRange,
  ) {
    this.findings = placedFindings(db, range.file);
    this.touched = this.findings.filter(({ diagnostic }) => diagnostic.primary.some(({ span }) => touch(span, range)));
  }

  ofFindings(): QuickFix[] {
    return this.touched
      .slice(0, mistakeLimit)
      .flatMap((placed) => this.ofFinding(placed).map((fix) => ({ ...fix, diagnostic: placed.diagnostic })));
  }

  ofMembers(): QuickFix[] {
    const failures = memberFailuresAt(this.db, this.range).slice(0, mistakeLimit);
    return failures.flatMap((failure) => {
      const { range, certain, hidden } = failure;
      const found = this.touched.find(({ diagnostic }) => touch(diagnostic.primary[0].span, range));
      const fixes = memberFixes(this.db, failure);
      const similar = fixes.length === 0 && certain && !hidden ? this.similarTo(range) : [];
      return [...fixes, ...similar].map((fix) => ({ ...fix, diagnostic: found?.diagnostic }));
    });
  }

  ofType(): QuickFix[] {
    const path = misfittingTypeAt(this.db, this.range);
    return path ? importFixes(this.db, new Precedents(this.db, path.scope), path, []) : [];
  }

  ofField(): QuickFix[] {
    const name = unknownFieldAt(this.db, this.range);
    return name ? this.similarTo(name) : [];
  }

  private ofFinding({ finding, diagnostic }: PlacedFinding): Fix[] {
    const { db, range } = this;
    const paths = finding.primary.flatMap(
      ({ span }, index) => (touch(diagnostic.primary[index].span, range) && faultyPath(db, finding, span)) || [],
    );
    const suggested = suggestedFixes(diagnostic);
    const misspelt = [
      ...paths.flatMap(({ walk, segments }) => (walk.failure === "missing" && segments[walk.steps.length]) || []),
      ...(undeclaredCodes.has(finding.code) ? [finding.primary[0].span] : []),
    ];
    // Declaring a lifetime is always suggested, though it may only be misspelt.
    const isRespelled = suggested.length > 0 && finding.code !== "E0261";
    const diagnostics = this.findings.map((other) => other.diagnostic);
    return [
      ...paths.flatMap((path) => this.ofPath(path)),
      ...(isRespelled ? [] : misspelt.flatMap((span) => this.similarTo(fileRange(db, span)))),
      ...suggested,
      ...moduleFileFixes(db, finding),
      ...unusedImportFixes(db, diagnostic, diagnostics),
    ];
  }

  private ofPath(path: FaultyPath): Fix[] {
    const { db } = this;
    const precedents = new Precedents(db, path.scope);
    this.allPaths ??= this.findings.flatMap(({ finding }) => faultyPath(db, finding, finding.primary[0].span) ?? []);
    return [
      ...importFixes(db, precedents, path, this.allPaths),
      ...(lacksImport(path) ? privateNamesakeFixes(db, path) : []),
      ...privatePathFixes(db, path),
      ...pathFixes(db, precedents, path),
    ];
  }

  private similarTo(name: FileRange): Fix[] {
    return name.file === this.range.file ? similarNameFixes(this.db, name) : [];
  }
}
