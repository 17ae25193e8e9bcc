// What a summary says of each item: names and structure, with no positions and no bodies. All of it is JSON data.
import type { HygienicName } from "../../expand/hygiene.ts";
import type { Entry } from "../../syntax/parse.ts";
import type { Mark } from "../../syntax/tokens.ts";
import type { DefId } from "../ids.ts";

/** A path without generic arguments. `$crate` is `$` and the crate's id. */
export interface SimplePath {
  readonly segments: readonly HygienicName[];
  /** Written with a leading `::`. */
  readonly global?: true;
  /** Written in edition 2015, where imports and `::` start at the crate's root. */
  readonly legacy?: true;
}

/** `pub`, or the path in `pub(...)`. Absent for private. */
export type WrittenVisibility = "pub" | SimplePath | undefined;

interface Common {
  readonly id: DefId;
  /** The module, block, enum, trait, impl or item around it. A macro's output has the call's. A root has its own id. */
  readonly parent: DefId;
  readonly name: HygienicName;
  readonly visibility?: WrittenVisibility;
  /** The latest definition of its unit that could put a `macro_rules!` in textual scope here. */
  readonly after?: DefId;
  readonly doc?: "hidden" | "inline" | "no_inline";
  readonly unstable?: true;
  readonly deprecated?: true;
}

export type Shape = "record" | "tuple" | "unit";

export interface ModuleDefinition extends Common {
  readonly kind: "module";
  readonly inline?: true;
  readonly path?: string;
  readonly macroUse?: true;
  readonly noImplicitPrelude?: true;
}

/** A block with items or statement macros, which makes it an unnamed module. */
export interface BlockDefinition extends Common {
  readonly kind: "block";
}

/** An item with a signature or a body. Its tokens are a unit of their own; those of a trait's or impl's members are not in it. */
export interface ItemDefinition extends Common {
  readonly kind:
    | "struct"
    | "union"
    | "enum"
    | "trait"
    | "trait-alias"
    | "impl"
    | "type-alias"
    | "function"
    | "const"
    | "static";
  readonly shape?: Shape;
  /** A tuple or unit struct's constructor is no more visible than any of these. */
  readonly constructorLimits?: readonly (SimplePath | "pub" | "private")[];
  readonly derives?: readonly SimplePath[];
  readonly hasSelf?: true;
  /** How many lifetime parameters a type or a trait has, if any. */
  readonly lifetimes?: number;
  /** An impl's trait, and its type if that is a path. */
  readonly trait?: SimplePath;
  readonly selfType?: SimplePath;
  /** What an impl's type is, where its syntax alone tells. `parameter` is one of the impl's own. */
  readonly selfForm?: "parameter" | "reference" | "pointer" | "tuple" | "slice" | "array" | "function-pointer";
  /** Its tokens may declare a module or an exported macro. */
  readonly nests?: true;
}

export interface VariantDefinition extends Common {
  readonly kind: "variant";
  readonly shape: Shape;
  readonly nonExhaustive?: true;
}

export type MacroKind = "macro" | "attribute-macro" | "derive-macro";

export interface MacroDefinition extends Common {
  readonly kind: MacroKind;
  readonly form: "rules" | "item" | "procedural";
  readonly transparency?: Mark["transparency"];
  /** The name by which the compiler knows a macro that it implements. */
  readonly builtin?: string;
  readonly exported?: true;
  readonly localInnerMacros?: true;
  readonly helpers?: readonly string[];
}

export interface CallDefinition extends Common {
  readonly kind: "call";
  readonly wants: MacroKind;
  readonly path: SimplePath;
  readonly position: Entry;
  /** For an attribute or a derive: its place among the item's attributes, and a derive's place in its list. */
  readonly attribute?: number;
  readonly entry?: number;
  /** A derive on something other than a struct, an enum or a union. */
  readonly misplaced?: true;
  /** For an attribute: the derives on its item that have run, and those still to come. Either may own it as a helper. */
  readonly derives?: readonly SimplePath[];
  readonly laterDerives?: readonly SimplePath[];
}

/** A whole `use` item. Its imports are definitions of their own, beside it. */
export interface UseDefinition extends Common {
  readonly kind: "use";
  readonly imports: readonly DefId[];
}

export interface ImportDefinition extends Common {
  readonly kind: "import";
  /** `self` is the `self` in `a::{self}`, which imports a type only; its path is that of `a`. `empty` is `a::{}`. */
  readonly form: "single" | "self" | "glob" | "empty";
  readonly path: SimplePath;
  readonly isPrelude?: true;
}

export interface ExternCrateDefinition extends Common {
  readonly kind: "extern-crate";
  readonly crate: string;
  readonly macroUse?: "all" | readonly string[];
}

export type Definition =
  | ModuleDefinition
  | BlockDefinition
  | ItemDefinition
  | VariantDefinition
  | MacroDefinition
  | CallDefinition
  | UseDefinition
  | ImportDefinition
  | ExternCrateDefinition;

/** An item that `cfg` removed. */
export interface DisabledItem {
  readonly id: DefId;
  readonly parent: DefId;
  readonly name: string;
}

/** What a file's inner attributes say. */
export interface Header {
  /** A `#![cfg]` is false, which removes the module itself. */
  readonly disabled?: true;
  readonly macroUse?: true;
  readonly noImplicitPrelude?: true;
  readonly noStd?: true;
  readonly noCore?: true;
  readonly hidden?: true;
  readonly unstable?: true;
  readonly deprecated?: true;
  readonly recursionLimit?: number;
  readonly features?: readonly string[];
  readonly tools?: readonly string[];
}

export interface Summary {
  /** In source order, each container before what it holds. */
  readonly definitions: readonly Definition[];
  readonly disabled: readonly DisabledItem[];
  /** As `after`, for the end of the unit. */
  readonly last?: DefId;
  readonly header?: Header;
  /** The unit may hold more: its file is missing or broken, or its macro could not be expanded. */
  readonly incomplete?: true;
}

const itemKinds: ReadonlySet<string> = new Set([
  "struct",
  "union",
  "enum",
  "trait",
  "trait-alias",
  "impl",
  "type-alias",
  "function",
  "const",
  "static",
]);

export const isItemDefinition = (definition: Definition): definition is ItemDefinition =>
  itemKinds.has(definition.kind);
export const isMacroDefinition = (definition: Definition): definition is MacroDefinition =>
  "form" in definition && definition.kind !== "import";
