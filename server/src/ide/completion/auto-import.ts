// The suggestions that need an import: items that match what is typed, and the traits whose members do.
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { groupBy } from "../../resolve/items/units.ts";
import type { Member } from "../../resolve/names/module-members.ts";
import { scopeTraits } from "../../types/lookup/candidates.ts";
import { associatedItemsOf } from "../../types/signatures/members.ts";
import { importables, importableTraits } from "../imports/importables.ts";
import { Importer, type PlannedImport } from "../imports/importer.ts";
import { Precedents } from "../imports/precedents.ts";
import { rankImports } from "../imports/ranking.ts";
import { Match, matcherFor } from "./matching.ts";
import { ofMember, type Suggestion, Tier } from "./suggestion.ts";

/** How many names are offered. The next keystroke asks again, and narrows them down. */
const nameLimit = 50;

export class AutoImports {
  readonly importer: Importer;
  /** One or two letters are scattered through too many names, so they must start the name. */
  readonly matches: (name: string) => boolean;
  private readonly match: (name: string) => Match;
  private known: Precedents | undefined;

  constructor(
    private readonly db: Db,
    private readonly scope: DefId,
    readonly prefix: string,
  ) {
    this.importer = new Importer(db, scope);
    this.match = matcherFor(prefix);
    // The prefix has no character that a pattern treats specially. Ruling names out by one is far quicker.
    const rough = new RegExp(`^${prefix.length < 3 ? prefix : prefix.replace(/./gu, "[^$&]*$&")}`, "iu");
    this.matches = (name) => rough.test(name) && this.match(name) !== Match.None;
  }

  /** Nothing until a letter is typed. */
  items(accepts: (member: Member) => boolean): Suggestion[] {
    if (this.prefix === "") return [];
    const { db, scope, match, precedents } = this;
    const found = importables(db, scope, this.matches).filter(({ member, path }) => path.length > 1 && accepts(member));
    const closest = [...groupBy(found, ({ member }) => member.name)]
      .map(([name, paths]) => ({
        paths,
        cost: match(name) * 1000 + (precedents.hasName(name) ? 0 : 100) + name.length,
      }))
      .sort((one, other) => one.cost - other.cost)
      .slice(0, nameLimit);
    return closest
      .flatMap(({ paths }) => rankImports(paths, precedents))
      .map((item) => ({
        ...ofMember(item.member, Tier.NeedsImport),
        deprecated: item.deprecated,
        import: this.importer.plan(item),
      }));
  }

  /** The traits out of scope that have a matching member, each with the way to import it. */
  traits(): Map<DefId, () => PlannedImport> {
    const { db, scope } = this;
    const { traits: inScope } = scopeTraits(db, scope);
    const isWanted = (trait: DefId) =>
      !inScope.has(trait) && associatedItemsOf(db, trait).items.some(({ name }) => this.matches(name));
    const traits = [...groupBy(importableTraits(db, scope), ({ member }) => member.id)].filter(([id]) => isWanted(id));
    return new Map(
      traits.map(([id, paths]) => [id, () => this.importer.planTrait(rankImports(paths, this.precedents)[0])]),
    );
  }

  private get precedents(): Precedents {
    this.known ??= new Precedents(this.db, this.scope);
    return this.known;
  }
}
