// Types and predicates, as JSON data. Lifetimes are erased. Every type keeps the types in it in `args`.
import type { DefId } from "../resolve/ids.ts";

export type Type = { readonly args: readonly Type[] } & (
  | { readonly kind: "unknown" | "never" }
  | { readonly kind: "primitive"; readonly name: string }
  /** A struct, enum, union or extern type. */
  | { readonly kind: "adt"; readonly id: DefId }
  /** `args` is the pointee. */
  | { readonly kind: "reference" | "pointer"; readonly mutable: boolean }
  /** An array's `args` are its element and its length. */
  | { readonly kind: "tuple" | "slice" | "array" }
  /** `args` are the parameters, then the result. */
  | { readonly kind: "function-pointer" }
  /** As a function pointer. `index` tells the closures of one body apart. */
  | { readonly kind: "closure"; readonly index: number }
  /** The type of one function, or of a tuple struct's or variant's constructor. */
  | { readonly kind: "function"; readonly id: DefId }
  /** An async block, or the result of an async function. `args` is the output. */
  | { readonly kind: "future" }
  /** `args` are those of the trait `id` after `Self`, then a type for each of `associated`. `markers` are auto traits. */
  | {
      readonly kind: "dyn";
      readonly id: DefId;
      readonly associated: readonly DefId[];
      readonly markers: readonly DefId[];
    }
  /** A type or const parameter of the item `id`. `index` counts those of an enclosing trait or impl first. */
  | { readonly kind: "parameter"; readonly id: DefId; readonly index: number; readonly name: string }
  /** The associated type `id` of a trait. `args` are `Self`, the trait's, then its own. */
  | { readonly kind: "projection"; readonly id: DefId }
  /** The `impl Trait` at a token of the item `id`, with that item's arguments. */
  | { readonly kind: "opaque"; readonly id: DefId; readonly token: number }
  /** A const argument. `_` is a value that was not worked out, which equals any other. */
  | { readonly kind: "constant"; readonly value: string }
  /** Exists only while a body is inferred. */
  | { readonly kind: "variable"; readonly index: number; readonly sort: VariableSort }
);

export type VariableSort = "any" | "integer" | "float";
export type TypeOf<K extends Type["kind"]> = Type & { readonly kind: K };

/** `args[0]: id<args[1], ...>` */
export interface TraitRef {
  readonly id: DefId;
  readonly args: readonly Type[];
}

/** That a trait is implemented; or, with `equals`, what the associated type `id` is. */
export interface Predicate extends TraitRef {
  readonly equals?: Type;
}

export interface Signature {
  /** `self` is the first, if there is one. */
  readonly parameters: readonly Type[];
  readonly result: Type;
}

export const noTypes: readonly Type[] = [];
export const unknownType: Type = { kind: "unknown", args: noTypes };
export const neverType: Type = { kind: "never", args: noTypes };
export const unitType: Type = { kind: "tuple", args: noTypes };

export const primitive = (name: string): Type => ({ kind: "primitive", name, args: noTypes });
export const constant = (value: string | number | bigint): Type => ({
  kind: "constant",
  value: String(value),
  args: noTypes,
});
export const adt = (id: DefId | undefined, args: readonly Type[] = noTypes): Type =>
  id === undefined ? unknownType : { kind: "adt", id, args };
export const reference = (to: Type, mutable = false): Type => ({ kind: "reference", mutable, args: [to] });
export const pointer = (to: Type, mutable: boolean): Type => ({ kind: "pointer", mutable, args: [to] });
export const tuple = (args: readonly Type[]): Type => ({ kind: "tuple", args });
export const slice = (element: Type): Type => ({ kind: "slice", args: [element] });
export const array = (element: Type, length: Type): Type => ({ kind: "array", args: [element, length] });
export const future = (output: Type): Type => ({ kind: "future", args: [output] });
export const projection = ({ id, args }: TraitRef): Type => ({ kind: "projection", id, args });
export const functionPointer = ({ parameters, result }: Signature): Type => ({
  kind: "function-pointer",
  args: [...parameters, result],
});

export const boolType = primitive("bool");
export const usizeType = primitive("usize");
export const anyConstant = constant("_");

export const integerNames: readonly string[] = "i32 usize u8 u16 u32 u64 u128 i8 i16 i64 i128 isize".split(" ");
export const floatNames: readonly string[] = ["f64", "f32", "f16", "f128"];

export const isInteger = (type: Type): boolean =>
  type.kind === "primitive" ? type.name[0] === "i" || type.name[0] === "u" : isVariable(type, "integer");
export const isFloat = (type: Type): boolean =>
  type.kind === "primitive" ? type.name[0] === "f" : isVariable(type, "float");
export const isPrimitive = (type: Type, name: string): boolean => type.kind === "primitive" && type.name === name;
export const isVariable = (type: Type, sort: VariableSort = "any"): boolean =>
  type.kind === "variable" && type.sort === sort;
export const isUnit = (type: Type): boolean => type.kind === "tuple" && type.args.length === 0;
export const isUnsized = (type: Type): boolean =>
  type.kind === "slice" || type.kind === "dyn" || isPrimitive(type, "str");

/** The signature in the `args` of a closure or a function pointer. */
export const signatureIn = ({ args }: Type): Signature => ({
  parameters: args.slice(0, -1),
  result: args[args.length - 1],
});

export function withoutReferences(type: Type): Type {
  let inner = type;
  while (inner.kind === "reference") inner = inner.args[0];
  return inner;
}
