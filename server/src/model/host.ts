// All that analysis may ask of the outside world. Every call is synchronous.
import type { CrateGraph } from "./crate-graph.ts";

export interface Host {
  crateGraph(): CrateGraph;
  /** The editor's buffer if the file is open, else the file on disk without its byte-order mark. */
  readFile(path: string): FileContent;
  /** Whether `readFile` would give anything but `missing`. */
  fileExists(path: string): boolean;
  expandProcMacro(request: ProcMacroRequest): ProcMacroAnswer;
}

export type FileContent =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "missing" }
  /** Not UTF-8, too large or not readable. `reason` is a whole message that names the cause and the remedy. */
  | { readonly kind: "unreadable"; readonly reason: string };

export interface ProcMacroRequest {
  readonly library: { readonly path: string; readonly stamp: string };
  /** The derive's name, or the function's. */
  readonly name: string;
  readonly input: readonly ProcToken[];
  /** An attribute macro's arguments, without their delimiters. */
  readonly attribute?: readonly ProcToken[];
  /** The calling crate's environment. */
  readonly env: Readonly<Record<string, string>>;
}

export type ProcMacroAnswer =
  /** `transient`: the macro read a file, so this answer must not outlive the run. */
  | { readonly kind: "tokens"; readonly tokens: readonly ProcToken[]; readonly transient?: true }
  /** The macro itself failed, as it would in rustc. */
  | { readonly kind: "panicked"; readonly message: string }
  /** No answer this time: the macro hung, its server died, or there is no server. Never to be cached. */
  | { readonly kind: "unavailable"; readonly reason: string };

/** Spans are opaque numbers. These three are the global ones; those of input tokens start at `FirstInput`. */
export enum ProcSpan {
  DefSite = 0,
  CallSite = 1,
  MixedSite = 2,
  FirstInput = 3,
}

/**
 * One token of a flat, balanced stream. `text` is source text: `(`, `[`, `{` or the empty string for an invisible
 * delimiter (a `close` repeats its `open`'s text), `r#fn`, one punctuation character, or a whole literal with its
 * quotes and suffix. A lifetime is a joint `'` and an identifier.
 */
export interface ProcToken {
  readonly kind: "open" | "close" | "ident" | "punct" | "literal";
  readonly text: string;
  readonly span: number;
  readonly joint: boolean;
}
