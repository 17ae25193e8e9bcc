// What a name stands for, and how it came to be in a scope.
import type { DefId } from "../ids.ts";
import type { MacroKind } from "../items/definition.ts";

export type Namespace = "type" | "value" | "macro";
export const namespaces: readonly Namespace[] = ["type", "value", "macro"];

/** Kinds whose `id` is the definition's. A constructor has the id of its struct or variant. */
export type DefinedKind =
  | "module"
  | "enum"
  | "trait"
  | "trait-alias"
  | "struct"
  | "union"
  | "variant"
  | "type-alias"
  | "associated-type"
  | "tuple-struct"
  | "unit-struct"
  | "tuple-variant"
  | "unit-variant"
  | "function"
  | "const"
  | "static"
  | "associated-function"
  | "associated-const"
  | MacroKind;

/** Kinds that are declared at a token of the unit `id`. */
export type LocalKind = "local" | "type-parameter" | "const-parameter" | "lifetime" | "label";

/** `Self`, as a type and as a constructor. `id` is the impl, trait or data type that gives it. */
export type SelfKind = "self-type" | "self-constructor";

/** Kinds that the compiler provides. `id` is their name. */
export type BuiltinKind = "primitive" | "builtin-attribute" | "builtin-macro" | "tool" | "derive-helper";

/** `unknown` could not be computed; `error` is an import that failed; `missing` is nothing at all. */
export type VagueKind = "unknown" | "error" | "missing";

export interface Target {
  readonly kind: DefinedKind | LocalKind | SelfKind | BuiltinKind | VagueKind;
  readonly id: DefId;
  readonly token?: number;
}

export interface Binding extends Target {
  /** The module in which it can be named. Absent for public. */
  readonly visibility?: DefId;
  /** The imports of the scope's own crate that lead to it, nearest first. */
  readonly via?: readonly DefId[];
  /** The first of `via` is a glob. */
  readonly fromGlob?: true;
  /** Two globs give the name different meanings: they are in `rivals`. */
  readonly rivals?: readonly [Binding, Binding];
}

export const builtin = (kind: BuiltinKind | VagueKind, name = ""): Binding => ({ kind, id: name as DefId });
export const unknown = builtin("unknown");
export const missing = builtin("missing");

export const isKnown = (found: Binding | undefined): boolean => found !== undefined && found.kind !== "unknown";
export const isVague = ({ kind }: Target): boolean => kind === "unknown" || kind === "error" || kind === "missing";
export const sameTarget = (one: Target, other: Target): boolean =>
  one.id === other.id && one.kind === other.kind && one.token === other.token;

/** Whether names can be looked up in it without types. */
export const isModuleLike = ({ kind }: Target): boolean => kind === "module" || kind === "enum" || kind === "trait";

const builtinKinds: ReadonlySet<string> = new Set([
  "primitive",
  "builtin-attribute",
  "builtin-macro",
  "tool",
  "derive-helper",
]);

/** Whether `id` names a definition. */
export const isDefined = (target: Target): boolean =>
  !isVague(target) && !builtinKinds.has(target.kind) && target.token === undefined;

export const primitives: ReadonlySet<string> = new Set(
  "bool char str i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f16 f32 f64 f128".split(" "),
);
