// A macro's `$name`, which lives in one rule.
import type { FileRange, TextEdit } from "../../model/diagnostic.ts";
import type { Db } from "../../resolve/inputs.ts";
import { isOpen, isWord, Token } from "../../syntax/token-kind.ts";
import type { TokenRange, Tokens } from "../../syntax/tokens.ts";
import { fileSyntax } from "../file-syntax.ts";
import { tokenAt } from "../symbols/names-at.ts";
import { Refusal } from "./refusal.ts";

export interface Metavariable {
  /** Without the `$`. */
  readonly range: FileRange;
  rename(name: string): TextEdit[];
}

const isFragment = /^:(block|expr\w*|ident|item|lifetime|literal|meta|pat\w*|path|stmt|tt|ty|vis)$/;

export function metavariableAt(db: Db, file: string, offset: number): Metavariable | undefined {
  const { lexed } = fileSyntax(db, file);
  const { tokens, starts, ends } = lexed;
  const cursor = tokenAt(lexed, offset);
  const token = tokens.kind(cursor) === Token.Dollar ? cursor + 1 : cursor;
  if (tokens.kind(token - 1) !== Token.Dollar || !isWord(tokens.kind(token))) return undefined;
  const old = tokens.text(token);
  // A rule that holds another macro substitutes its own variables there too, so the outermost one binds.
  const rule = rulesAround(tokens, token).findLast(({ start }) =>
    variablesIn(tokens, tokens.inside(start), old).some((at) =>
      isFragment.test(tokens.text(at + 1) + tokens.text(at + 2)),
    ),
  );
  if (rule === undefined) return undefined;
  const rangeOf = (at: number): FileRange => ({ file, start: starts[at], end: ends[at] });
  return {
    range: rangeOf(token),
    rename(name) {
      if (name === old) return [];
      if (rulesAround(tokens, token).some((around) => variablesIn(tokens, around, name).length > 0))
        throw new Refusal(`This rule has a \`$${name}\` already.`);
      return variablesIn(tokens, rule, old).map((at) => ({ ...rangeOf(at), text: name }));
    },
  };
}

/** Each `(matcher) => { transcriber }` around a token, the innermost first. */
function rulesAround(tokens: Tokens, token: number): TokenRange[] {
  const rules: TokenRange[] = [];
  for (let open = token; open >= 0; open--) {
    if (!isOpen(tokens.kind(open)) || tokens.mate(open) < token) continue;
    const arrow = tokens.kind(open - 1) === Token.FatArrow ? open - 1 : tokens.mate(open) + 1;
    if (tokens.kind(arrow) !== Token.FatArrow || !isOpen(tokens.kind(arrow + 1))) continue;
    const start = tokens.mate(arrow - 1);
    const startsRule = isOpen(tokens.kind(start - 1)) || tokens.kind(start - 1) === Token.Semicolon;
    if (startsRule && isOpen(tokens.kind(start))) rules.push({ start, end: tokens.mate(arrow + 1) });
  }
  return rules;
}

function variablesIn(tokens: Tokens, { start, end }: TokenRange, name: string): number[] {
  const found: number[] = [];
  for (let at = start + 1; at < end; at++)
    if (tokens.kind(at - 1) === Token.Dollar && tokens.text(at) === name) found.push(at);
  return found;
}
