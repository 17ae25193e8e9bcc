// The outermost constructor of a type, by which impls are indexed.
import type { DefId } from "../../resolve/ids.ts";
import type { Type } from "../type.ts";

/** The id of a data type or of a `dyn` type's trait, a primitive's name, or the kind of any other type. */
export type TypeKey = string;

/** The key of an impl that may be for any type. */
export const blanketKey: TypeKey = "*";

export function keyOf(type: Type): TypeKey {
  switch (type.kind) {
    case "adt":
    case "dyn":
      return type.id;
    case "primitive":
      return type.name;
    case "reference":
    case "pointer":
    case "tuple":
    case "slice":
    case "array":
    case "never":
    case "function-pointer":
      return type.kind;
    default:
      return blanketKey;
  }
}

export const definitionOfKey = (key: TypeKey): DefId | undefined => (key.includes(">") ? (key as DefId) : undefined);
