// What checking a piece of code finds: errors, and the facts that the unused lints need.
import type { Diagnostic, Label, Note } from "../../model/diagnostic.ts";
import type { DefId } from "../ids.ts";
import type { Binding } from "../names/binding.ts";
import type { Span } from "../spans.ts";

export interface Finding extends Diagnostic<Span> {
  /**
   * When rustc reports it, which decides what it leaves out. It stops after expansion if there was a `fatal` error,
   * and gives no `late` errors after a `glob` one, which is an unresolved glob import.
   */
  readonly phase: "fatal" | "expansion" | "import" | "glob" | "late" | "lint";
}

export interface Extras {
  readonly label?: string;
  readonly secondary?: readonly Label<Span>[];
  readonly notes?: readonly Note<Span>[];
}

export function error(
  phase: Finding["phase"],
  code: string | undefined,
  message: string,
  span: Span,
  { label, secondary, notes }: Extras = {},
): Finding {
  return { phase, level: "error", code, message, primary: [{ span, text: label }], secondary, notes };
}

export const note = (message: string, span?: Span, text?: string): Note<Span> => ({
  level: "note",
  message,
  labels: span && [{ span, text }],
});
export const help = (message: string, span?: Span, replacement?: string): Note<Span> => ({
  level: "help",
  message,
  labels: span && [{ span }],
  replacement,
});

export class Findings {
  readonly errors: Finding[] = [];
  /** Imports, `extern crate` items and macros. */
  readonly used = new Set<string>();
  /** Something could not be expanded or parsed, and may use anything. */
  unsure = false;
  paths = 0;
  unknownPaths = 0;

  add(finding: Finding | undefined): void {
    if (finding) this.errors.push(finding);
  }

  use(steps: readonly Binding[]): void {
    for (const { via } of steps) if (via) for (const id of via) this.used.add(id);
  }

  count(target: Binding | undefined): void {
    this.paths++;
    if (target?.kind === "unknown") this.unknownPaths++;
  }
}

/** In `used`: a macro that an import names, and an `extern crate` whose `#[macro_use]` was needed. */
export const importedKey = (macro: DefId): string => `${macro} imported`;
export const macroUseKey = (item: DefId): string => `${item} macros`;
