// The types of bindings and of the lines of a chain, and the names of parameters, to be shown inside the code.
import type { FileRange } from "../model/diagnostic.ts";
import { unitOfFile } from "../resolve/file-units.ts";
import type { Db } from "../resolve/inputs.ts";
import { unitSyntax } from "../resolve/items/units.ts";
import { Token } from "../syntax/token-kind.ts";
import { displayType } from "../types/display.ts";
import { parameterName } from "./hints/parameter-hints.ts";
import { boundType, receiverType, shortType } from "./hints/type-hints.ts";
import { type Occurrence, occurrencesOf } from "./symbols/occurrences.ts";

export interface InlayHint {
  readonly offset: number;
  readonly kind: "type" | "chaining" | "parameter";
  /** `: Type` after a binding or a line of a chain, or `name:` before an argument. */
  readonly label: string;
  /** The whole type, where the label is cut short or stands for it. */
  readonly tooltip?: string;
}

/** In the order of the text. Code in a macro's input has hints where the macro uses it as it is written. */
export function inlayHints(db: Db, { file, start, end }: FileRange): InlayHint[] {
  const id = unitOfFile(db, file);
  const unit = id && unitSyntax(db, id);
  if (!unit?.file) return [];
  const { lexed } = unit.file;
  const { text, tokens, starts, ends } = lexed;
  const hints: InlayHint[] = [];
  for (let token = 0; token < tokens.count && starts[token] <= end; token++) {
    if (ends[token] < start) continue;
    db.checkCancelled();
    const mayStartArgument = tokens.kind(token - 1) === Token.OpenParen || tokens.kind(token - 1) === Token.Comma;
    if (mayStartArgument && starts[token] >= start) {
      const name = agreed(occurrencesOf(db, unit, token).map((at) => parameterName(db, at, lexed, token)));
      if (name) hints.push({ offset: starts[token], kind: "parameter", label: `${name}:` });
    }
    if (ends[token] > end) continue;
    if (tokens.kind(token + 1) === Token.Dot && text.slice(ends[token], starts[token + 1]).includes("\n"))
      hints.push(...typeHint(db, "chaining", ends[token], occurrencesOf(db, unit, token + 1)));
    else if (tokens.kind(token) === Token.Identifier)
      hints.push(...typeHint(db, "type", ends[token], occurrencesOf(db, unit, token)));
  }
  return hints;
}

function typeHint(db: Db, kind: "type" | "chaining", offset: number, occurrences: readonly Occurrence[]): InlayHint[] {
  const typeAt = kind === "type" ? boundType : receiverType;
  const types = occurrences.flatMap((occurrence) => typeAt(db, occurrence) ?? []);
  const whole = agreed(types.map((type) => displayType(db, type, { unknown: "_" })));
  if (whole === undefined) return [];
  const short = shortType(db, occurrences[0], types[0]);
  return [{ offset, kind, label: `: ${short}`, tooltip: short === whole ? undefined : whole }];
}

/** A macro may use one token in several ways, and a hint must be true of all. */
function agreed(labels: readonly (string | undefined)[]): string | undefined {
  const [first, ...others] = new Set(labels.filter((label) => label !== undefined));
  return others.length === 0 ? first : undefined;
}
