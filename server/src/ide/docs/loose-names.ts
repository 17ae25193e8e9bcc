// The paths that the compiler does not resolve where they stand: links in doc comments, and paths in a macro's rules,
// in input that a macro drops, and in the code that `cfg` removes. They are looked up as doc links are.
import type { FileRange } from "../../model/diagnostic.ts";
import type { Db } from "../../resolve/inputs.ts";
import type { Unit } from "../../resolve/items/units.ts";
import { primitives } from "../../resolve/names/binding.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { isDoc, Token } from "../../syntax/token-kind.ts";
import type { TokenRange, Tokens } from "../../syntax/tokens.ts";
import type { Node } from "../../syntax/tree.ts";
import { fileText } from "../file-syntax.ts";
import { siteOf } from "../symbols/early-paths.ts";
import { fileTokenAt, namesAt } from "../symbols/names-at.ts";
import { isInactive, type Occurrence, occurrencesOf } from "../symbols/occurrences.ts";
import type { RustSymbol } from "../symbols/symbol.ts";
import { pathUpTo } from "../token-walks.ts";
import { resolveDocLink, splitFragment } from "./intra-doc-links.ts";

export interface LooseName {
  readonly symbol: RustSymbol;
  readonly range: FileRange;
  readonly declares?: boolean;
  readonly occurrence?: Occurrence;
}

/** As `namesAt`, and where that finds none, the loose name. */
export function anyNamesAt(db: Db, path: string, offset: number): readonly LooseName[] {
  const names = namesAt(db, path, offset);
  const loose = names.length === 0 ? looseNameAt(db, path, offset) : undefined;
  return loose ? [loose] : names;
}

export function looseNameAt(db: Db, path: string, offset: number): LooseName | undefined {
  const written = fileTokenAt(db, path, offset);
  if (written === undefined) return undefined;
  const { unit, token, range } = written;
  const { tokens } = unit.tree;
  const [at = { unit, node: unit.tree.root }] = occurrencesOf(db, unit, token);
  const { start, end } = range;
  let found: Link | undefined;
  if (isDoc(tokens.kind(token))) found = linkIn(fileText(db, path).slice(start, end), offset - start);
  else if (tokens.kind(token) === Token.Identifier && isPassedOver(at.unit, at.node))
    found = { link: pathLink(tokens, token), start: 0, end: end - start };
  if (found?.link === undefined) return undefined;
  const symbol = resolveDocLink(db, siteOf(db, at.unit, at.node).id, found.link);
  return symbol ? { symbol, range: { file: path, start: start + found.start, end: start + found.end } } : undefined;
}

function isPassedOver(unit: Unit, node: Node): boolean {
  const kind = unit.tree.kind(node);
  return kind === Kind.TokenTree || (kind === Kind.Segment && isInactive(unit, node));
}

/** With its offsets in its token. */
interface Link extends TokenRange {
  readonly link?: string;
}

const linkSyntax = /\[([^[\]]+)\](?:\(([^\s()]+(?:\(\))?)\)|\[([^[\]]+)\]|:\s*(\S+))?/g;

function linkIn(comment: string, offset: number): Link | undefined {
  for (const { index: start, 0: all, 1: text, 2: inline, 3: reference, 4: defined } of comment.matchAll(linkSyntax)) {
    const end = start + all.length;
    if (start <= offset && offset < end)
      return { start, end, link: splitFragment(inline ?? reference ?? defined ?? text)[0] };
  }
  return undefined;
}

/** A lone name in lower case may be a local, and a path after a `.`, a `$` or a `>` starts with what is not known. */
function pathLink(tokens: Tokens, last: number): string | undefined {
  const { segments, start } = pathUpTo(tokens, last);
  const [before, next] = [tokens.kind(start - 1), tokens.kind(last + 1)];
  const isQualified = before === Token.PathSeparator && tokens.kind(start - 2) === Token.Greater;
  if (isQualified || before === Token.Dot || before === Token.Fn) return undefined;
  if (before === Token.Dollar && segments[0] !== "crate") return undefined;
  const isAlone = segments.length === 1 && ![Token.Bang, Token.PathSeparator, Token.OpenParen].includes(next);
  if (isAlone && !/^\p{Lu}/u.test(segments[0]) && !primitives.has(segments[0]) && before !== Token.Use)
    return undefined;
  return segments.join("::") + (next === Token.Bang ? "!" : "");
}
