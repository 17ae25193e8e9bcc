// Syntax contexts: the marks that expansions leave on tokens, and names that carry them.
import type { Mark, SyntaxContext, Tokens } from "../syntax/tokens.ts";

/**
 * A name as items are looked up by: its text, then a line for each `macro` item that wrote it, the latest last.
 * A name from a file or from `macro_rules!` is just its text.
 */
export type HygienicName = string;

export function itemName(tokens: Tokens, index: number): HygienicName {
  const { itemKey } = tokens.context(index);
  return itemKey === "" ? tokens.text(index) : tokens.text(index) + itemKey;
}

export function plainName(name: HygienicName): string {
  const end = name.indexOf("\n");
  return end < 0 ? name : name.slice(0, end);
}

/** Splits the latest opaque mark off a name, if it has one. */
export function outerMark(name: HygienicName): { inner: HygienicName; call: string; macro: string } | undefined {
  const start = name.lastIndexOf("\n");
  if (start < 0) return undefined;
  const [call, macro] = name.slice(start + 1).split("\t");
  return { inner: name.slice(0, start), call, macro };
}

/**
 * The context of a macro's own token in one expansion. Only an opaque mark stands alone: a weaker one builds on the
 * hygiene of the call, so that an unhygienic macro called from a hygienic one stays inside it.
 */
export function applyMark(context: SyntaxContext, mark: Mark, callSite: SyntaxContext): SyntaxContext {
  if (mark.transparency === "opaque") return extend(context, mark, context);
  const hidden = mark.transparency === "transparent" ? callSite.key : callSite.itemKey;
  if (hidden === "") return extend(context, mark, context);
  const inherited = marksOf(callSite).filter(
    ({ transparency }) => transparency === "opaque" || mark.transparency === "transparent",
  );
  const root: SyntaxContext = { key: "", itemKey: "", edition: context.edition };
  return [...inherited, ...marksOf(context), mark].reduce((parent, next) => extend(parent, next, context), root);
}

function extend(parent: SyntaxContext, mark: Mark, { edition }: SyntaxContext): SyntaxContext {
  const key = mark.transparency === "transparent" ? parent.key : `${parent.key}\n${mark.call}`;
  const itemKey = mark.transparency === "opaque" ? `${parent.itemKey}\n${mark.call}\t${mark.macro}` : parent.itemKey;
  return { key, itemKey, edition, mark, parent };
}

function marksOf(context: SyntaxContext): Mark[] {
  const marks: Mark[] = [];
  for (let at: SyntaxContext | undefined = context; at?.mark; at = at.parent) marks.push(at.mark);
  return marks.reverse();
}

/** A local's name written in a macro's body means, outside the expansion, what it means where the macro is defined. */
export function leaveMacro(context: SyntaxContext, macro: string): SyntaxContext {
  let at = context;
  while (at.parent && at.mark?.transparency === "transparent") at = at.parent;
  return at.parent && at.mark?.macro === macro ? at.parent : context;
}
