// The names that rustc prints for bodies, and how a name that the user typed is matched against them.
import type { Span } from "../../mir/ir.ts";
import { splitOutside } from "../../mir/parse/brackets.ts";
import { parseSpan } from "../../mir/parse/lines.ts";

interface Named {
  readonly name: string;
}

const IMPL = "<impl at ";

/** A whole name wins over the ends of longer ones. rustc may also have printed only the end of the name asked for. */
export function entriesNamed<T extends Named>(entries: readonly T[], name: string): T[] {
  const wanted = segmentsOf(name);
  const tests = [
    (segments: readonly string[]) => segments.length === wanted.length && endsWith(segments, wanted),
    (segments: readonly string[]) => endsWith(segments, wanted),
    (segments: readonly string[]) => endsWith(wanted, segments),
  ];
  const named = entries.map((entry) => ({ entry, segments: segmentsOf(entry.name) }));
  const matches = tests.map((test) => named.filter(({ segments }) => test(segments)).map(({ entry }) => entry));
  return matches.find((list) => list.length > 0) ?? [];
}

export function segmentsOf(name: string): string[] {
  return splitOutside(name.replace(/^crate::/, ""), "::").map((segment) => segment.replace(/^r#/, ""));
}

/** Where the impl is that the body is a direct member of. */
export function implSpanOf({ name }: Named): Span | undefined {
  const parent = segmentsOf(name).at(-2) ?? "";
  return parent.startsWith(IMPL) ? parseSpan(parent.slice(IMPL.length)) : undefined;
}

export function lastSegment({ name }: Named): string {
  return name.slice(name.lastIndexOf(":") + 1).replace(/^r#/, "");
}

export function isNamesake(body: Named & { readonly kind: string }, item: Named & { readonly kind: string }): boolean {
  return body.kind === item.kind && lastSegment(body) === item.name;
}

/** A closure, a coroutine, an inline constant or a promoted one. */
export function isAnonymous(body: Named): boolean {
  return body.name.endsWith("}") || isPromoted(body);
}

export function isPromoted({ name }: Named): boolean {
  return name.endsWith("]");
}

export function endsWith(path: readonly string[], end: readonly string[]): boolean {
  return end.length <= path.length && end.every((segment, index) => path[path.length - end.length + index] === segment);
}
