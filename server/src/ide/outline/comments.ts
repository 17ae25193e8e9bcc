// The comments of a file. Doc comments are tokens; the others lie in the gaps between tokens.
import type { LexedText } from "../../syntax/lexer.ts";
import { isDoc } from "../../syntax/token-kind.ts";

export interface Comment {
  readonly start: number;
  readonly end: number;
  /** `//`, `///`, `//!`, or `/*` for any block comment. */
  readonly opener: string;
  readonly isDoc: boolean;
}

/** In the order of the text. */
export function commentsOf({ text, tokens, starts, ends }: LexedText): Comment[] {
  const comments: Comment[] = [];
  for (let token = 0; token <= tokens.count; token++) {
    const start = starts[token];
    for (let at = token === 0 ? 0 : ends[token - 1]; at < start; at++) {
      if (!text.startsWith("//", at) && !text.startsWith("/*", at)) continue;
      const opener = text.slice(at, at + 2);
      const end = opener === "//" ? lineEnd(text, at, start) : blockEnd(text, at, start);
      comments.push({ start: at, end, opener, isDoc: false });
      at = end - 1;
    }
    if (!isDoc(tokens.kind(token))) continue;
    const opener = text[start + 1] === "*" ? "/*" : text.slice(start, start + 3);
    comments.push({ start, end: ends[token], opener, isDoc: true });
  }
  return comments;
}

/** Line comments of one kind, each alone on its line and right under the last, become one. */
export function commentBlocks(text: string, comments: readonly Comment[]): Comment[] {
  const blocks: Comment[] = [];
  for (const comment of comments) {
    const last = blocks.at(-1);
    const continues =
      last?.opener === comment.opener &&
      last.opener !== "/*" &&
      /^\r?\n[ \t]*$/.test(text.slice(last.end, comment.start)) &&
      /(^|\n)[ \t]*$/.test(text.slice(text.lastIndexOf("\n", last.start) + 1, last.start));
    if (continues) blocks[blocks.length - 1] = { ...last, end: comment.end };
    else blocks.push(comment);
  }
  return blocks;
}

function lineEnd(text: string, start: number, limit: number): number {
  let at = start;
  while (at < limit && text[at] !== "\n" && !text.startsWith("\r\n", at)) at++;
  return at;
}

function blockEnd(text: string, start: number, limit: number): number {
  let depth = 0;
  for (let at = start; at < limit; at++) {
    const step = text.startsWith("/*", at) ? 1 : text.startsWith("*/", at) ? -1 : 0;
    if (step === 0) continue;
    at++;
    depth += step;
    if (depth === 0) return at + 1;
  }
  return limit;
}
