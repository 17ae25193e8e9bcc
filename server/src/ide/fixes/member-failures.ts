// The methods, fields and associated items in a range that inference did not find, or found to be private.
import type { FileRange } from "../../model/diagnostic.ts";
import { fileReport } from "../../resolve/check/report.ts";
import { unitOfFile } from "../../resolve/file-units.ts";
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { type Unit, unitSyntax } from "../../resolve/items/units.ts";
import { fileRange, headOf, outermostCall, tokenSpan } from "../../resolve/spans.ts";
import { tokenBefore } from "../../syntax/lexer.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { inferItem } from "../../types/infer/infer-item.ts";
import type { Failure } from "../../types/results.ts";
import { withoutReferences } from "../../types/type.ts";
import { fileSyntax } from "../file-syntax.ts";
import { touch } from "../imports/source-layout.ts";
import { tokenAt } from "../symbols/names-at.ts";
import { itemAround, occurrencesOf } from "../symbols/occurrences.ts";

export interface MemberFailure extends Failure {
  readonly item: DefId;
  readonly unit: Unit;
  readonly token: number;
  readonly name: string;
  /** Where the name is written, which may be in a macro's rules. */
  readonly range: FileRange;
}

/** How many tokens of a selection lead to items. */
const tokenLimit = 2000;

/** A name that a macro wrote counts as being all of that macro's call, as `write_fmt` is for `write!`. */
export function memberFailuresAt(db: Db, range: FileRange): MemberFailure[] {
  return itemsAt(db, range)
    .flatMap((item) => memberFailuresIn(db, item))
    .filter(({ unit, token, range: written }) => {
      const isMacros = unit.tree.tokens.context(token).mark !== undefined;
      const call = isMacros ? outermostCall(db, tokenSpan(unit.id, token)) : undefined;
      return touch(range, written) || (call !== undefined && touch(range, fileRange(db, headOf(call))));
    });
}

export function memberFailuresIn(db: Db, item: DefId): MemberFailure[] {
  return [...inferItem(db, item).units.values()].flatMap(({ unit, failures }) =>
    [...failures]
      .filter(([, { receiver }]) => withoutReferences(receiver).kind !== "unknown")
      .map(([token, failure]) => {
        const range = fileRange(db, tokenSpan(unit.id, token));
        return { ...failure, item, unit, token, name: unit.tree.tokens.text(token), range };
      }),
  );
}

/** The items that have the range's tokens. For a name in a macro's rules, those that use a member of that name. */
function itemsAt(db: Db, { file, start, end }: FileRange): DefId[] {
  const id = unitOfFile(db, file);
  if (id === undefined) return [];
  const { lexed, tree } = fileSyntax(db, file);
  const first = Math.max(tokenBefore(lexed, start - 1), 0);
  const last = Math.min(tokenBefore(lexed, end), first + tokenLimit);
  const items = new Set<DefId | undefined>();
  for (let token = first; token <= last; token++)
    for (const { unit } of occurrencesOf(db, unitSyntax(db, id), token)) items.add(itemAround(db, unit.id)?.id);
  if (tree.enclosing(tree.nodeAt(first), (kind) => kind === Kind.MacroRules)) {
    const name = tree.tokens.text(tokenAt(lexed, start));
    for (const { item, names } of fileReport(db, id).associated) if (names.includes(name)) items.add(item);
  }
  return [...items].filter((item) => item !== undefined);
}
