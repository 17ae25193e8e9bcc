// Walks, compares and rebuilds types. What does not change is shared.
import { type Predicate, type Type, unknownType } from "./type.ts";

function mapTypes(types: readonly Type[], change: (type: Type) => Type): readonly Type[] {
  let changed: Type[] | undefined;
  for (let index = 0; index < types.length; index++) {
    const type = change(types[index]);
    if (type === types[index]) continue;
    changed ??= types.slice();
    changed[index] = type;
  }
  return changed ?? types;
}

export function mapArguments(type: Type, change: (type: Type) => Type): Type {
  if (type.args.length === 0) return type;
  const args = mapTypes(type.args, change);
  return args === type.args ? type : { ...type, args };
}

export function mapPredicate({ id, args, equals }: Predicate, change: (type: Type) => Type): Predicate {
  return { id, args: mapTypes(args, change), equals: equals && change(equals) };
}

/** Puts each of `args` in the place of the generic parameter with its index. */
export function substitute(type: Type, args: readonly Type[]): Type {
  if (type.kind === "parameter") return args[type.index] ?? unknownType;
  return type.args.length === 0 ? type : mapArguments(type, (inner) => substitute(inner, args));
}

export const substituteAll = (types: readonly Type[], args: readonly Type[]): readonly Type[] =>
  mapTypes(types, (type) => substitute(type, args));

export const substitutePredicate = (predicate: Predicate, args: readonly Type[]): Predicate =>
  mapPredicate(predicate, (type) => substitute(type, args));

export function contains(type: Type, test: (type: Type) => boolean): boolean {
  if (test(type)) return true;
  for (const inner of type.args) if (contains(inner, test)) return true;
  return false;
}

export const hasUnknown = (type: Type): boolean => contains(type, ({ kind }) => kind === "unknown");

/** Whether two types are the same but for their `args`. */
export function sameConstructor(one: Type, other: Type): boolean {
  if (one.kind !== other.kind || one.args.length !== other.args.length) return false;
  switch (one.kind) {
    case "primitive":
      return "name" in other && one.name === other.name;
    case "adt":
    case "function":
    case "projection":
      return "id" in other && one.id === other.id;
    case "dyn":
      return (
        other.kind === "dyn" &&
        one.id === other.id &&
        one.markers.length === other.markers.length &&
        one.markers.every((marker) => other.markers.includes(marker))
      );
    case "reference":
    case "pointer":
      return "mutable" in other && one.mutable === other.mutable;
    case "closure":
    case "parameter":
    case "variable":
      return "index" in other && one.index === other.index;
    case "opaque":
      return "token" in other && one.id === other.id && one.token === other.token;
    case "constant":
      return "value" in other && (one.value === other.value || one.value === "_" || other.value === "_");
    default:
      return true;
  }
}

export const sameType = (one: Type, other: Type): boolean =>
  one === other || (sameConstructor(one, other) && sameTypes(one.args, other.args));

export const sameTypes = (one: readonly Type[], other: readonly Type[]): boolean =>
  one.length === other.length && one.every((type, index) => sameType(type, other[index]));

/** Whether a type has more than `limit` parts. Shared parts count each time, and the count stops at the limit. */
export function isLargerThan(type: Type, limit: number): boolean {
  let left = limit;
  return contains(type, () => --left < 0);
}

/** Far above the types of real programs. One that doubles at each step would otherwise take exponential time. */
export const sizeLimit = 4_000;
