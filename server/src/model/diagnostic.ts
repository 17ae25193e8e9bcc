// A diagnostic in rustc's shape. `Span` is a range of a file here; the resolver uses the same shape over tokens.

/** Offsets count UTF-16 units of the text that the host gives. */
export interface FileRange {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

export interface Diagnostic<Span = FileRange> {
  readonly level: "error" | "warning";
  /** rustc's error code or lint name. */
  readonly code?: string;
  readonly message: string;
  /** Never empty. An editor shows one diagnostic for each. */
  readonly primary: readonly Label<Span>[];
  readonly secondary?: readonly Label<Span>[];
  readonly notes?: readonly Note<Span>[];
  /** The code is unused: editors fade it. */
  readonly unnecessary?: boolean;
}

export interface Label<Span = FileRange> {
  readonly span: Span;
  readonly text?: string;
}

export interface Note<Span = FileRange> {
  readonly level: "note" | "help";
  readonly message: string;
  readonly labels?: readonly Label<Span>[];
  /** Text to put in place of the first label's span. */
  readonly replacement?: string;
}

export interface TextEdit extends FileRange {
  readonly text: string;
}

/** A change that an editor can apply in one step. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** Empty files to create before the edits. */
  readonly create?: readonly string[];
  readonly preferred?: boolean;
}
