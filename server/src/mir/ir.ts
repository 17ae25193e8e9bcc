// Ferrule's form of a MIR body. Types, paths and constants stay as rustc printed them. Values are never mutated.

export type Local = number & { readonly id?: "local" };
export type BlockId = number & { readonly id?: "block" };

export const RETURN_PLACE: Local = 0;

/** Lines and columns count from 1, columns in code points. */
export interface Span {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** What surrounds the code of one line. */
export interface Trivia {
  /** The blank lines, comment lines and indentation before the code, where they are not rustc's usual ones. */
  readonly before?: string;
  /** The white space after the code, where it is not rustc's usual alignment. */
  readonly padding?: string;
  /** From `//` on, with the comment lines that continue it. */
  readonly comment?: string;
  /** Read from the comment, as is `scope`. */
  readonly span?: Span;
  readonly scope?: number;
}

export interface Line {
  readonly trivia?: Trivia;
}

export type Projection =
  | { readonly kind: "deref" }
  | { readonly kind: "field"; readonly index: number; readonly type: string }
  | { readonly kind: "index"; readonly local: Local }
  | { readonly kind: "constantIndex"; readonly offset: number; readonly minLength: number; readonly fromEnd: boolean }
  | { readonly kind: "subslice"; readonly from: number; readonly to: number; readonly fromEnd: boolean }
  | { readonly kind: "downcast"; readonly variant: string }
  | { readonly kind: "cast"; readonly type: string }
  | { readonly kind: "unwrapBinder" };

export interface Place {
  readonly local: Local;
  readonly projection: readonly Projection[];
}

/** A `bare` operand has no keyword: a function item, a run-time check, or a copy as rustc wrote it before 1.82. */
export type Operand =
  | { readonly kind: "copy" | "move"; readonly place: Place; readonly bare?: true }
  | { readonly kind: "const"; readonly text: string; readonly bare?: true };

export type BorrowKind = "shared" | "mut" | "fake" | "fake shallow" | "raw const" | "raw mut" | "raw const (fake)";

export type Aggregate = {
  readonly kind: "aggregate";
  readonly shape: "array" | "tuple" | "adt" | "closure" | "rawPointer";
  /** The variant's path, or the closure's, coroutine's or pointer's type. */
  readonly name: string;
  readonly fields?: readonly string[];
  readonly operands: readonly Operand[];
};

export type Rvalue =
  | { readonly kind: "use"; readonly operand: Operand }
  | { readonly kind: "repeat"; readonly operand: Operand; readonly count: string }
  | { readonly kind: "borrow"; readonly borrow: BorrowKind; readonly region?: string; readonly place: Place }
  | { readonly kind: "threadLocal"; readonly name: string }
  | { readonly kind: "cast"; readonly operand: Operand; readonly type: string; readonly cast: string }
  | { readonly kind: "binary" | "unary"; readonly operator: string; readonly operands: readonly Operand[] }
  | { readonly kind: "nullary"; readonly operator: string; readonly argument: string }
  | { readonly kind: "discriminant" | "len" | "copyForDeref"; readonly place: Place }
  | { readonly kind: "shallowInitBox" | "wrapBinder"; readonly operand: Operand; readonly type: string }
  | Aggregate;

/** A construct that Ferrule does not know. It may do anything to the locals that it names. */
export type Opaque = { readonly kind: "opaque"; readonly text: string; readonly locals: readonly Local[] };

export type Assign = { readonly kind: "assign"; readonly place: Place; readonly rvalue: Rvalue };

export type Statement = Line &
  (
    | Assign
    | { readonly kind: "storageLive" | "storageDead"; readonly local: Local }
    | { readonly kind: "setDiscriminant"; readonly place: Place; readonly variant: number }
    | { readonly kind: "deinit" | "placeMention" | "dropHint"; readonly place: Place }
    | { readonly kind: "fakeRead" | "retag" | "ascribeUserType"; readonly place: Place; readonly detail: string }
    | { readonly kind: "assume" | "copyNonOverlapping"; readonly operands: readonly Operand[] }
    | { readonly kind: "coverage"; readonly detail: string }
    | { readonly kind: "constEvalCounter" | "nop" }
    /** `// DBG: _1 = &place;` tells debuggers about an assignment that was optimised away. It does not run. */
    | { readonly kind: "debugValue"; readonly local: Local; readonly place?: Place }
    | Opaque
  );

export interface Edge {
  /** rustc's label: a switch value, `otherwise`, `return`, `success`, `unwind`, `real` and so on. Empty for `goto`. */
  readonly label: string;
  readonly target: BlockId;
}

export interface AsmOperand {
  /** `in(reg)`, `lateout("ax")`, or the whole of an operand that names no place. */
  readonly text: string;
  readonly input?: Operand;
  /** `null` is an output that is thrown away. */
  readonly output?: Place | null;
}

export type Action =
  | { readonly kind: "goto" | "return" | "unreachable" | "resume" | "coroutineDrop" | "falseEdge" | "falseUnwind" }
  | { readonly kind: "terminate"; readonly reason: string }
  | { readonly kind: "switchInt"; readonly operand: Operand }
  | { readonly kind: "drop"; readonly place: Place }
  | {
      readonly kind: "call";
      readonly destination: Place;
      readonly callee: Operand;
      readonly operands: readonly Operand[];
    }
  | { readonly kind: "tailCall"; readonly callee: Operand; readonly operands: readonly Operand[] }
  | {
      readonly kind: "assert";
      readonly operand: Operand;
      readonly expected: boolean;
      readonly message: string;
      readonly operands: readonly Operand[];
    }
  | { readonly kind: "yield"; readonly destination: Place; readonly operand: Operand }
  | { readonly kind: "inlineAsm"; readonly template: string; readonly arguments: readonly AsmOperand[] }
  | Opaque;

export type Terminator = Line &
  Action & {
    readonly edges: readonly Edge[];
    /** What unwinding does where no `unwind` edge leads to a cleanup block: `continue`, `unreachable`, `terminate(…)`. */
    readonly unwind?: string;
  };

export type Instruction = Statement | Terminator;

export interface Block extends Line {
  readonly cleanup: boolean;
  readonly statements: readonly Statement[];
  readonly terminator: Terminator;
  readonly end?: Trivia;
}

/** The lines before the first block, in order: `scope` opens a scope and `end` closes it. */
export type Declaration = Line & { readonly scope: number } & (
    | { readonly kind: "let"; readonly local: Local; readonly mutable: boolean; readonly userTypes: string }
    /** `name` is `(pair: (u8, u8)).0` for a piece of a variable. */
    | { readonly kind: "debug"; readonly name: string; readonly value: Operand }
    | { readonly kind: "scope"; readonly id: number; readonly inlined?: string }
    | { readonly kind: "end" }
    | Opaque
  );

export interface Body {
  readonly kind: "fn" | "const" | "static";
  readonly name: string;
  /** The text through the opening brace. */
  readonly header: string;
  readonly argumentCount: number;
  /** Each local's type; empty for a number that is not declared. */
  readonly locals: readonly string[];
  readonly declarations: readonly Declaration[];
  readonly blocks: readonly Block[];
  readonly end?: Trivia;
}

/** An index past the block's statements is its terminator. */
export interface Location {
  readonly block: BlockId;
  readonly index: number;
}

export type FileItem =
  | { readonly kind: "body"; readonly body: Body }
  /** A constant so simple that rustc prints its value in place of a body. */
  | { readonly kind: "constant"; readonly name: string; readonly text: string }
  /** Comments, allocations, and whatever else stands between bodies. */
  | { readonly kind: "text"; readonly text: string };

export interface MirFile {
  readonly items: readonly FileItem[];
  readonly lineEnd: "\n" | "\r\n";
}
