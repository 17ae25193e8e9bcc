// What the compiler found at the last save, kept in step with the edits since.
import type { Diagnostic, FileRange, Fix, Label } from "../model/diagnostic.ts";
import type { Host } from "../model/host.ts";
import type { Finding } from "../toolchain/cargo-check.ts";

export type CompilerFinding = Pick<Finding, "diagnostic" | "fixes">;

interface Entry extends CompilerFinding {
  /**
   * The primary labels that Ferrule has reported too. It knows better than the last save when they are mended, so
   * they stay hidden once its own diagnostic has gone.
   */
  readonly covered: Set<number>;
}

export class Findings {
  private entries: readonly Entry[];
  /** The text that the offsets count in, for each file that a finding names. */
  private readonly texts = new Map<string, string>();

  constructor(
    private readonly host: Pick<Host, "readFile">,
    findings: readonly Finding[],
  ) {
    this.entries = findings.map(({ diagnostic, fixes }) => ({ diagnostic, fixes, covered: new Set() }));
    for (const { texts } of findings) for (const file in texts) this.texts.set(file, texts[file]);
    for (const file of this.texts.keys()) this.fileChanged(file);
  }

  /** The files that have findings. */
  files(): string[] {
    return [...new Set(this.entries.flatMap(({ diagnostic }) => diagnostic.primary.map(({ span }) => span.file)))];
  }

  /** All in the file, for one whose own diagnostics are not shown. */
  inFile(path: string): CompilerFinding[] {
    return this.entries.filter(({ diagnostic }) => diagnostic.primary.some(({ span }) => span.file === path));
  }

  /** Those in the file that say something which Ferrule's own diagnostics of it do not. */
  beyond(own: readonly Diagnostic[], path: string): CompilerFinding[] {
    return this.entries.flatMap(({ diagnostic, fixes, covered }) => {
      const primary = diagnostic.primary.filter(({ span }, index) => {
        if (span.file !== path) return false;
        const isSame = (mine: Diagnostic) =>
          mine.code === diagnostic.code && mine.primary.some((label) => touches(label.span, span));
        if (own.some(isSame)) covered.add(index);
        return !covered.has(index);
      });
      return primary.length === 0 ? [] : [{ diagnostic: { ...diagnostic, primary }, fixes }];
    });
  }

  /** Moves what lies after the changed text, and drops what the change has reached. */
  fileChanged(path: string): void {
    const before = this.texts.get(path);
    if (before === undefined) return;
    const content = this.host.readFile(path);
    const after = content.kind === "text" ? content.text : "";
    if (after === before) return;
    this.texts.set(path, after);
    const move = mover(path, before, after);
    this.entries = this.entries.flatMap((entry) => moveEntry(entry, move));
  }
}

export function touches(a: FileRange, b: FileRange): boolean {
  return a.file === b.file && a.start <= b.end && b.start <= a.end;
}

/** Gives the range at its new place, or nothing if its text has changed. */
type Move = <Range extends FileRange>(range: Range) => Range[];

function mover(path: string, before: string, after: string): Move {
  const shorter = Math.min(before.length, after.length);
  let prefix = 0;
  while (prefix < shorter && before[prefix] === after[prefix]) prefix++;
  let suffix = 0;
  while (suffix < shorter - prefix && before[before.length - 1 - suffix] === after[after.length - 1 - suffix]) suffix++;
  const growth = after.length - before.length;
  return (range) => {
    if (range.file !== path || range.end <= prefix) return [range];
    return range.start >= before.length - suffix
      ? [{ ...range, start: range.start + growth, end: range.end + growth }]
      : [];
  };
}

function moveEntry({ diagnostic, fixes, covered }: Entry, move: Move): Entry[] {
  const moveLabels = (labels: readonly Label[] = []) =>
    labels.flatMap((label) => move(label.span).map((span) => ({ ...label, span })));
  const primary = moveLabels(diagnostic.primary);
  if (primary.length < diagnostic.primary.length) return [];
  const notes = diagnostic.notes?.map((note) => ({ ...note, labels: moveLabels(note.labels) }));
  const moveFix = (fix: Fix) => {
    const edits = fix.edits.flatMap(move);
    return edits.length === fix.edits.length ? [{ ...fix, edits }] : [];
  };
  const moved = { ...diagnostic, primary, secondary: moveLabels(diagnostic.secondary), notes };
  return [{ diagnostic: moved, fixes: fixes.flatMap(moveFix), covered }];
}
