// The table of types in the JSON export. Each text is listed once, after the types that it is made of.
import { splitOutside } from "./parse/brackets.ts";
import { isFunction, isPrimitive, namedType, pointerOf, tupleElements } from "./type-text.ts";

type Structure =
  | { readonly kind: "primitive" | "function" | "closure" | "dynamic" | "other" }
  | { readonly kind: "reference" | "pointer"; readonly mutable: boolean; readonly pointee: number }
  | { readonly kind: "slice"; readonly element: number }
  | { readonly kind: "array"; readonly element: number; readonly length: string }
  | { readonly kind: "tuple"; readonly elements: readonly number[] }
  | { readonly kind: "named"; readonly path: string; readonly arguments: readonly number[] };

const DEPTH_LIMIT = 64;

export class TypeTable {
  readonly entries: ({ readonly text: string } & Structure)[] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(text: string, depth = 0): number {
    let index = this.indexes.get(text);
    if (index === undefined) {
      const structure: Structure = depth < DEPTH_LIMIT ? this.structureOf(text, depth + 1) : { kind: "other" };
      index = this.entries.push({ text, ...structure }) - 1;
      this.indexes.set(text, index);
    }
    return index;
  }

  private structureOf(text: string, depth: number): Structure {
    const part = (type: string) => this.indexOf(type, depth);
    if (isPrimitive(text)) return { kind: "primitive" };
    if (isFunction(text)) return { kind: "function" };
    if (text.startsWith("{")) return { kind: "closure" };
    if (/^\(?dyn /.test(text)) return { kind: "dynamic" };
    const pointer = pointerOf(text);
    if (pointer && pointer.kind !== "box") {
      const mutable = pointer.kind === "mut" || text.startsWith("*mut ");
      return { kind: pointer.kind === "raw" ? "pointer" : "reference", mutable, pointee: part(pointer.pointee) };
    }
    if (/^\[.+\]$/s.test(text)) {
      const [element, length] = splitOutside(text.slice(1, -1), "; ");
      return length ? { kind: "array", element: part(element), length } : { kind: "slice", element: part(element) };
    }
    const elements = tupleElements(text);
    if (elements) return { kind: "tuple", elements: elements.map(part) };
    const named = /^\d/.test(text) ? undefined : namedType(text);
    return named ? { kind: "named", path: named.path, arguments: named.arguments.map(part) } : { kind: "other" };
  }
}
