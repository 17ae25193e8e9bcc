// What can be told of a type from the way rustc prints it.
import type { Place, Projection } from "./ir.ts";
import { splitOutside } from "./parse/brackets.ts";

const PRIMITIVE = /^(?:[iu](?:8|16|32|64|128|size)|f(?:16|32|64|128)|bool|char|str|!)$/;
const POINTER = /^(?:&(?:'\S+ )?(mut )?|\*(const|mut) )(.*)$/s;
const FUNCTION = /^(?:for<[^>]*> )?(?:unsafe )?(?:extern "[^"]*" )?fn\(/;

export function isPrimitive(type: string): boolean {
  return PRIMITIVE.test(type);
}

export function isFunction(type: string): boolean {
  return FUNCTION.test(type);
}

interface Pointer {
  readonly kind: "shared" | "mut" | "raw" | "box";
  readonly pointee: string;
}

export function pointerOf(type: string): Pointer | undefined {
  const match = POINTER.exec(type);
  if (match) {
    const [, mutable, raw, pointee] = match;
    return raw ? { kind: "raw", pointee } : { kind: mutable ? "mut" : "shared", pointee };
  }
  const named = namedType(type);
  const isBox = named && /^(?:(?:std|alloc)::boxed::)?Box$/.test(named.path) && named.arguments.length > 0;
  return isBox ? { kind: "box", pointee: named.arguments[0] } : undefined;
}

/** Splits `path<A, B>`, leaving lifetimes out. */
export function namedType(type: string): { readonly path: string; readonly arguments: readonly string[] } | undefined {
  const match = /^([\p{ID_Continue}:#]+)(?:<(.*)>)?$/su.exec(type);
  if (!match) return undefined;
  const all = match[2] === undefined ? [] : splitOutside(match[2], ", ");
  return { path: match[1], arguments: all.filter((argument) => !/^'[^']*$/.test(argument)) };
}

/** The element type of an array or a slice. */
export function elementOf(type: string): string | undefined {
  return type.startsWith("[") && type.endsWith("]") ? splitOutside(type.slice(1, -1), "; ")[0] : undefined;
}

export function tupleElements(type: string): string[] | undefined {
  if (!type.startsWith("(") || !type.endsWith(")")) return undefined;
  return splitOutside(type.slice(1, -1).replace(/,$/, ""), ", ");
}

export function placeType(locals: readonly string[], place: Place): string | undefined {
  return place.projection.reduce(projectedType, locals[place.local] || undefined);
}

export function projectedType(type: string | undefined, projection: Projection): string | undefined {
  switch (projection.kind) {
    case "field":
    case "cast":
      return projection.type;
    case "deref":
      return type && pointerOf(type)?.pointee;
    case "index":
    case "constantIndex":
      return type && elementOf(type);
    case "downcast":
      return type;
    case "subslice":
    case "unwrapBinder":
      return undefined;
  }
}

/** rustc shortens paths in a signature but not in a `let`, so only the last segments are compared. */
export function sameType(left: string, right: string): boolean {
  return left === right || shortened(left) === shortened(right);
}

function shortened(type: string): string {
  return type.replace(/(?<![\p{ID_Continue}#])[\p{ID_Continue}#]+::|'\?\d+ ?/gu, "");
}
