// The names that rustc prints for bodies, and how a name that the user typed is matched against them.
import { splitOutside } from "../../mir/parse/brackets.ts";

interface Named {
  readonly name: string;
}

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

export function lastSegment({ name }: Named): string {
  return name.slice(name.lastIndexOf(":") + 1).replace(/^r#/, "");
}

export function isNamesake(body: Named & { readonly kind: string }, item: Named & { readonly kind: string }): boolean {
  return body.kind === item.kind && lastSegment(body) === item.name;
}

export function isAnonymous({ name }: Named): boolean {
  return name.endsWith("}") || name.endsWith("]");
}

export function endsWith(path: readonly string[], end: readonly string[]): boolean {
  return end.length <= path.length && end.every((segment, index) => path[path.length - end.length + index] === segment);
}
