// One thing that could be written at the cursor, before it is ranked and spelled.
import { type DefId, sameCrate } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { crateHeader } from "../../resolve/items/ancestry.ts";
import { isDefined, type Target } from "../../resolve/names/binding.ts";
import type { Member, Standing } from "../../resolve/names/module-members.ts";
import type { Type } from "../../types/type.ts";
import type { PlannedImport } from "../imports/importer.ts";
import type { RustSymbol } from "../symbols/symbol.ts";

export type SuggestionKind = Target["kind"] | "method" | "field" | "keyword" | "option";

/** How near a name is to the cursor. Nearer ones are listed first. */
export enum Tier {
  Local,
  Own,
  Related,
  Keyword,
  Prelude,
  /** It only starts a longer path. */
  Indirect,
  NeedsImport,
}

/** The symbols that keep their meaning when the text changes, so that their docs can be asked for later. */
export type LastingSymbol = RustSymbol & { readonly kind: "definition" | "field" };

export interface Suggestion {
  readonly name: string;
  readonly kind: SuggestionKind;
  readonly tier: Tier;
  readonly symbol?: LastingSymbol;
  /** That of a local or a field. */
  readonly type?: Type;
  readonly deprecated?: boolean;
  /** What to write, if that is more than the name. `$0` is where the cursor goes. */
  readonly text?: string;
  readonly import?: PlannedImport;
}

export const keywords = (words: string, tier = Tier.Keyword): Suggestion[] =>
  words.split(/\s+/).map((name) => ({ name, kind: "keyword", tier }));

export function ofMember(member: Pick<Member, "name" | "kind" | "id" | "deprecated">, tier: Tier): Suggestion {
  const { name, kind, id, deprecated } = member;
  return { name, kind, tier, deprecated, symbol: isDefined(member) ? { kind: "definition", id } : undefined };
}

/** Whether to show something that `owner` holds. Unstable items are for the crates that ask for features. */
export function isOffered(db: Db, from: DefId, owner: DefId, { hidden, unstable }: Standing): boolean {
  if ((!hidden && !unstable) || sameCrate(owner, from)) return true;
  return !hidden && crateOf(db, from).allowsFeatures && (crateHeader(db, from).features ?? []).length > 0;
}
