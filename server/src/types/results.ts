// What inference finds out about an item.
import type { DefId } from "../resolve/ids.ts";
import type { Unit } from "../resolve/items/units.ts";
import type { Span } from "../resolve/spans.ts";
import type { Node } from "../syntax/tree.ts";
import type { Signature, Type } from "./type.ts";

export interface ItemTypes {
  /** The item's own unit and that of each macro call in it, as in `resolveItem`. */
  readonly units: ReadonlyMap<DefId, UnitTypes>;
  /** The code has a type error at each, or inference went wrong. They are never reported, but make what follows doubtful. */
  readonly mismatches: readonly Mismatch[];
}

export interface Mismatch {
  /** The expression that had last been inferred. */
  readonly span: Span;
  /** Two types that had to agree, or the types of a predicate that is false. */
  readonly types: readonly Type[];
}

export interface UnitTypes {
  readonly unit: Unit;
  /** Of each expression before any coercion, of each pattern, and of each written type. */
  readonly types: Map<Node, Type>;
  /** By the token that declares the local, which is the `token` of its target. */
  readonly locals: Map<number, Type>;
  /**
   * By token: method names, field names, the `Item` of `Item = T`, and path segments that name an associated item or
   * that need a type to resolve. A shorthand field has an entry here as well as a target.
   */
  readonly members: Map<number, Member>;
  /** By Call or MethodCall node. */
  readonly calls: Map<Node, Callee>;
  /** By token: the method names, field names and path segments that lookup did not find, or found to be private. */
  readonly failures: Map<number, Failure>;
}

export type Member = FieldMember | ItemMember | { readonly kind: "variant"; readonly id: DefId };

export interface FieldMember {
  readonly kind: "field";
  /** The struct, union or variant. The field is `fieldsOf(db, owner)[index]`. */
  readonly owner: DefId;
  readonly index: number;
  /** The type that has the field, after any dereferences. */
  readonly selfType: Type;
}

/** An associated function, constant or type. */
export interface ItemMember {
  readonly kind: "item";
  /** The impl's member if the impl is known and has it, else the trait's. */
  readonly id: DefId;
  /** The trait, and its own declaration of the member. */
  readonly trait?: DefId;
  readonly declaration?: DefId;
  /** The impl that applies, if known. For a built-in derive it is the derive's call. See `implHeader`. */
  readonly impl?: DefId;
  /** `Self` of the impl or trait, after any dereferences and borrows of the receiver. */
  readonly selfType: Type;
  /** It was found because its trait is in scope, rather than through a bound, a `dyn` type or a path to the trait. */
  readonly needsImport?: boolean;
}

/** What a call calls, with its generic arguments filled in. A method call's parameters include `self`. */
export interface Callee extends Signature {
  /** The function, tuple struct or tuple variant. Absent for a closure or a pointer. */
  readonly id?: DefId;
}

export interface Failure {
  /** `variant` is the path of a struct expression or pattern. */
  readonly syntax: "method" | "field" | "path" | "variant";
  /** The receiver, or the type before the `::`. */
  readonly receiver: Type;
  /** The types that the lookup went through, as far as they were known at the time. The first is the receiver. */
  readonly steps: readonly Type[];
  /** The module or block of the use. */
  readonly scope: DefId;
  /** What would have been found were it visible. It is in `members` too. */
  readonly hidden?: Member;
  /** No step was unknown, and no mismatch came before. */
  readonly certain: boolean;
}
