// The order in which rustfmt keeps imports.
import type { Edition } from "../../model/crate-graph.ts";

const keywordRanks: Readonly<Record<string, number>> = { self: 1, super: 2, crate: 3, "*": 8, "{": 9 };

export function comparePaths(one: readonly string[], other: readonly string[], edition: Edition): number {
  const at = one.findIndex((segment, index) => segment !== other[index]);
  if (at < 0 || at >= other.length) return one.length - other.length;
  return rankOf(one[at], edition) - rankOf(other[at], edition) || (one[at] < other[at] ? -1 : 1);
}

/** Until the 2024 style, snake case came before camel case, and that before capitals. */
function rankOf(segment: string, edition: Edition): number {
  if (Object.hasOwn(keywordRanks, segment)) return keywordRanks[segment];
  if (edition >= 2024 || !/^\p{Lu}/u.test(segment)) return 4;
  return segment === segment.toUpperCase() ? 6 : 5;
}

/** The paragraph that an import belongs to: the standard library, other crates, or its own. */
export function groupOf([root]: readonly string[]): number {
  if (root === "std" || root === "core" || root === "alloc") return 0;
  return root === "crate" || root === "self" || root === "super" ? 2 : 1;
}
