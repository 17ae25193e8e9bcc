// Tells which texts may stand for more than one type in a body, so that equal texts prove nothing.
import type { Body } from "./ir.ts";
import { splitOutside } from "./parse/brackets.ts";

/**
 * `name::E` may be declared in any block of the function `name`, or in a module of that name. Two `impl Trait`
 * parameters print alike too.
 */
export function ambiguousTypes({ name, declarations }: Body): (type: string) => boolean {
  const inlined = declarations.flatMap((each) => (each.kind === "scope" && each.inlined ? [each.inlined] : []));
  const functions = new Set([name, ...inlined].map(functionName));
  return (type) => {
    const parents = type.match(/[\p{ID_Continue}#]+(?=::)/gu) ?? [];
    return /\bimpl /.test(type) || parents.some((parent) => functions.has(parent));
  };
}

/** Passes over generic arguments and `{closure#0}`. */
function functionName(path: string): string | undefined {
  return splitOutside(path, "::").findLast((segment) => !/^[<{]/.test(segment));
}
