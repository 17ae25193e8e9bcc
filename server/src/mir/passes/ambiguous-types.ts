// Tells which texts may stand for more than one type in a body, so that equal texts prove nothing.
import type { Body } from "../ir.ts";
import { splitOutside } from "../parse/brackets.ts";

/** Two blocks of one function may each declare an `E`, and both print as `function::E`. So do two `impl Trait`s. */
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
