// The paths that the compiler does not resolve where they stand: links in doc comments, and paths in a macro's rules,
// in input that a macro drops, and in the bodies that `cfg` removes. They are looked up as doc links are.
import type { FileRange } from "../../model/diagnostic.ts";
import { unitOfFile } from "../../resolve/file-units.ts";
import type { Db } from "../../resolve/inputs.ts";
import { unitSyntax } from "../../resolve/items/units.ts";
import { primitives } from "../../resolve/names/binding.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { isDoc, isWord, Token } from "../../syntax/token-kind.ts";
import type { TokenRange, Tokens } from "../../syntax/tokens.ts";
import { siteOf } from "../symbols/early-paths.ts";
import { namesAt, tokenAt } from "../symbols/names-at.ts";
import { occurrencesOf } from "../symbols/occurrences.ts";
import type { RustSymbol } from "../symbols/symbol.ts";
import { resolveDocLink, splitFragment } from "./intra-doc-links.ts";

export interface Mention {
  readonly symbol: RustSymbol;
  readonly range: FileRange;
  readonly declares?: boolean;
}

export function namesOrMentionsAt(db: Db, path: string, offset: number): readonly Mention[] {
  const names = namesAt(db, path, offset);
  const mention = names.length === 0 ? mentionAt(db, path, offset) : undefined;
  return mention ? [mention] : names;
}

export function mentionAt(db: Db, path: string, offset: number): Mention | undefined {
  const id = unitOfFile(db, path);
  const unit = id && unitSyntax(db, id);
  const lexed = unit?.file?.lexed;
  const token = lexed ? tokenAt(lexed, offset) : -1;
  if (!unit || !lexed || token < 0) return undefined;
  const [at = { unit, node: unit.tree.root }] = occurrencesOf(db, unit, token);
  const [start, end] = [lexed.starts[token], lexed.ends[token]];
  const isUnparsed = lexed.tokens.kind(token) === Token.Identifier && at.unit.tree.kind(at.node) === Kind.TokenTree;
  const found = isDoc(lexed.tokens.kind(token))
    ? linkIn(lexed.text.slice(start, end), offset - start)
    : isUnparsed && { link: unparsedPath(lexed.tokens, token), start: 0, end: end - start };
  const symbol = found && found.link !== undefined && resolveDocLink(db, siteOf(db, at.unit, at.node).id, found.link);
  return symbol ? { symbol, range: { file: path, start: start + found.start, end: start + found.end } } : undefined;
}

const link = /\[([^[\]]+)\](?:\(([^\s()]+(?:\(\))?)\)|\[([^[\]]+)\]|:\s*(\S+))?/g;

function linkIn(comment: string, offset: number): (TokenRange & { link: string }) | undefined {
  for (const { index: start, 0: all, 1: text, 2: inline, 3: reference, 4: defined } of comment.matchAll(link)) {
    const end = start + all.length;
    if (start <= offset && offset < end)
      return { start, end, link: splitFragment(inline ?? reference ?? defined ?? text)[0] };
  }
  return undefined;
}

/** A lone name in lower case may be a local, and a path after a `.`, a `$` or a `>` starts with what is not known. */
function unparsedPath(tokens: Tokens, last: number): string | undefined {
  const segments = segmentsUpTo(tokens, last);
  const before = last - 2 * segments.length + 1;
  const next = tokens.kind(last + 1);
  const isRelative =
    [Token.Dot, Token.Fn].includes(tokens.kind(before)) ||
    (tokens.kind(before) === Token.PathSeparator && tokens.kind(before - 1) === Token.Greater);
  if (isRelative || (tokens.kind(before) === Token.Dollar && segments[0] !== "crate")) return undefined;
  const isAlone = segments.length === 1 && ![Token.Bang, Token.PathSeparator, Token.OpenParen].includes(next);
  if (isAlone && !/^\p{Lu}/u.test(segments[0]) && !primitives.has(segments[0])) return undefined;
  return segments.join("::") + (next === Token.Bang ? "!" : "");
}

/** The names of a path without generic arguments, from its first to the one at a token. */
export function segmentsUpTo(tokens: Tokens, last: number): string[] {
  const segments = [tokens.text(last)];
  for (let at = last; tokens.kind(at - 1) === Token.PathSeparator && isWord(tokens.kind(at - 2)); at -= 2)
    segments.push(tokens.text(at - 2));
  return segments.reverse();
}
