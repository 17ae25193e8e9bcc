// rustc's words for what a name stands for.
import { plainName } from "../../expand/hygiene.ts";
import { escapeName } from "../../syntax/token-kind.ts";
import { type DefId, isRoot, sameCrate } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { definitionOf } from "../items/units.ts";
import type { Target } from "./binding.ts";

const descriptions: Partial<Record<Target["kind"], string>> = {
  const: "constant",
  "associated-const": "associated constant",
  local: "local variable",
  primitive: "builtin type",
  "builtin-attribute": "built-in attribute",
  "builtin-macro": "macro",
  "derive-helper": "derive helper attribute",
  tool: "tool module",
  error: "unresolved item",
};

export function describeTarget(db: Db, target: Target, from: DefId): string {
  if (target.kind === "module" && isRoot(target.id) && !sameCrate(target.id, from)) return "crate";
  if (target.kind === "associated-function") {
    const definition = definitionOf(db, target.id);
    if (definition.kind === "function" && definition.hasSelf) return "method";
  }
  return descriptions[target.kind] ?? target.kind.replace("-", " ");
}

export const withArticle = (noun: string): string => `${/^(?!un)[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;

/** A segment as rustc prints it. */
export function spellSegment(segment: string): string {
  return segment[0] === "$" ? "$crate" : escapeName(plainName(segment), 2021);
}

export const spellPath = (segments: readonly string[]): string => segments.map(spellSegment).join("::");
