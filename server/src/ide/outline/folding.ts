// The parts of a file that an editor can fold.
import type { Db } from "../../resolve/inputs.ts";
import type { LexedText } from "../../syntax/lexer.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { isLiteral, isOpen } from "../../syntax/token-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { type FileSyntax, fileSyntax } from "../file-syntax.ts";
import { type Comment, commentBlocks, commentsOf } from "./comments.ts";

export interface Fold {
  readonly start: number;
  readonly end: number;
  readonly kind?: "comment" | "imports" | "region";
  /** Other code follows on the last line, as in `} else {`, so that line must stay in view. */
  readonly isFollowed: boolean;
}

type Stretch = Omit<Fold, "isFollowed">;

/** Each spans more than one line. They are in the order of their starts, the outer ones first. */
export function foldingRanges(db: Db, path: string): Fold[] {
  const syntax = fileSyntax(db, path);
  const { text } = syntax.lexed;
  const comments = commentsOf(syntax.lexed);
  const prose = comments.filter((comment) => regionMarker(text, comment) === undefined);
  const stretches: Stretch[] = [
    ...groups(syntax.lexed),
    ...runsAndClauses(syntax),
    ...regions(text, comments),
    ...commentBlocks(text, prose).map(({ start, end }) => ({ start, end, kind: "comment" as const })),
  ];
  const restOfLine = /[,;)\]} \t]*(\r?\n|\/\/|$)/y;
  return stretches
    .filter(({ start, end }) => text.slice(start, end).includes("\n"))
    .sort((one, other) => one.start - other.start || other.end - one.end)
    .map((stretch) => {
      restOfLine.lastIndex = stretch.end;
      return { ...stretch, isFollowed: !restOfLine.test(text) };
    });
}

/** Brackets and strings come from the tokens, so they fold in macros too. */
function* groups({ tokens, starts, ends }: LexedText): Generator<Stretch> {
  for (let token = 0; token < tokens.count; token++) {
    const kind = tokens.kind(token);
    if (isOpen(kind)) yield { start: starts[token], end: ends[tokens.mate(token)] };
    else if (isLiteral(kind)) yield { start: starts[token], end: ends[token] };
  }
}

function* runsAndClauses({ tree, lexed: { starts, ends, text } }: FileSyntax): Generator<Stretch> {
  const continued = new Set<Node>();
  const followsClosely = (node: Node) =>
    !/\n\s*\n/.test(text.slice(ends[tree.end(node) - 1], starts[tree.start(tree.next(node))]));
  for (const node of tree.nodes()) {
    const start = starts[tree.start(node)];
    if (tree.kind(node) === Kind.Where) yield { start, end: ends[tree.end(node) - 1] };
    const run = runOf(tree, node);
    if (run === undefined || continued.has(node)) continue;
    let last = node;
    while (runOf(tree, tree.next(last)) === run && (run === "imports" || followsClosely(last))) {
      last = tree.next(last);
      continued.add(last);
    }
    if (last !== node) yield { start, end: ends[tree.end(last) - 1], kind: run === "imports" ? run : undefined };
  }
}

function runOf(tree: Tree, node: Node): "imports" | "modules" | undefined {
  const kind = tree.kind(node);
  if (kind === Kind.Use || kind === Kind.ExternCrate) return "imports";
  return kind === Kind.Module && !tree.child(node, Kind.ItemList) ? "modules" : undefined;
}

function* regions(text: string, comments: readonly Comment[]): Generator<Stretch> {
  const open: number[] = [];
  for (const comment of comments) {
    const marker = regionMarker(text, comment);
    if (marker === "region") open.push(comment.start);
    const start = marker === "endregion" ? open.pop() : undefined;
    if (start !== undefined) yield { start, end: comment.end, kind: "region" };
  }
}

function regionMarker(text: string, { start, end }: Comment): string | undefined {
  return /^\/\/\s*(?:#(?=\w+\b)|(?=\w+\s*(?::|$)))(region|endregion)\b/.exec(text.slice(start, end))?.[1];
}
