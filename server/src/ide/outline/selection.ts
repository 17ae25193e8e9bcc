// The ever larger pieces of syntax around a place, for growing a selection.
import type { FileRange } from "../../model/diagnostic.ts";
import type { Db } from "../../resolve/inputs.ts";
import { bareRange } from "../../resolve/items/item-details.ts";
import { tokenBefore } from "../../syntax/lexer.ts";
import { quotedRange } from "../../syntax/literals.ts";
import { isItem } from "../../syntax/node-kind.ts";
import { isClose, Token } from "../../syntax/token-kind.ts";
import type { TokenRange, Tokens } from "../../syntax/tokens.ts";
import { fileSyntax } from "../file-syntax.ts";
import { tokenAt } from "../symbols/names-at.ts";
import { openersAround } from "../token-walks.ts";
import { commentBlocks, commentsOf } from "./comments.ts";

type Offsets = Omit<FileRange, "file">;

/** The innermost first. Each holds the offset and the one before it; the last is the whole file. */
export function selectionRanges(db: Db, file: string, offset: number): FileRange[] {
  const { lexed, tree } = fileSyntax(db, file);
  const { text, tokens, starts, ends } = lexed;
  const touched = tokenAt(lexed, offset);
  const token = touched >= 0 ? touched : tokenBefore(lexed, offset);
  const pieces: TokenRange[] = [];
  if (token >= 0) {
    pieces.push({ start: token, end: token + 1 }, ...groupsAround(tokens, token));
    for (let node = tree.nodeAt(token); node; node = tree.parent(node)) {
      pieces.push(tree.range(node));
      if (isItem(tree.kind(node))) pieces.push(bareRange(tree, node));
    }
  }
  const holds = ({ start, end }: Offsets) => start <= offset && offset <= end;
  const comments = commentsOf(lexed);
  const prose: Offsets[] = [...comments, ...commentBlocks(text, comments)].filter(holds);
  if (tokens.kind(touched) === Token.String) {
    const { start, end } = quotedRange(text.slice(starts[touched], ends[touched]));
    prose.push({ start: starts[touched] + start, end: starts[touched] + end });
  }
  const candidates = [
    ...prose.slice(0, 1).flatMap((range) => wordsIn(text, range)),
    ...prose,
    ...pieces.flatMap(({ start, end }) => (start < end ? [{ start: starts[start], end: ends[end - 1] }] : [])),
    { start: 0, end: text.length },
  ];
  const chain: FileRange[] = [];
  for (const { start, end } of candidates.filter(holds).sort((one, other) => size(one) - size(other))) {
    const inner = chain.at(-1);
    if (!inner || (start <= inner.start && inner.end <= end && size(inner) < end - start))
      chain.push({ file, start, end });
  }
  return chain;
}

const size = ({ start, end }: Offsets): number => end - start;

/** Each group with and without its delimiters. They are all the structure that a macro's input has. */
function* groupsAround(tokens: Tokens, token: number): Generator<TokenRange> {
  const inner = isClose(tokens.kind(token)) ? tokens.mate(token) : token;
  for (const open of openersAround(tokens, inner + 1))
    yield* [tokens.inside(open), { start: open, end: tokens.mate(open) + 1 }];
}

function wordsIn(text: string, { start, end }: Offsets): Offsets[] {
  const words = text.slice(start, end).matchAll(/\p{XID_Continue}+/gu);
  return [...words].map(({ 0: word, index }) => ({ start: start + index, end: start + index + word.length }));
}
