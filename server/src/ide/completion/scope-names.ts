// The names that can start a path: locals and generics, the items in scope, and the preludes.
import { plainName } from "../../expand/hygiene.ts";
import { type DefId, rootOf, sameCrate } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import type { Rib, RibSpace } from "../../resolve/late/ribs.ts";
import { textualMacros } from "../../resolve/macros/textual-scope.ts";
import { primitives } from "../../resolve/names/binding.ts";
import { scopeChain } from "../../resolve/names/lexical.ts";
import { type Member, membersSeenFrom, publicMembers, standingOf } from "../../resolve/names/module-members.ts";
import { externPrelude, externPreludeNames, macroUseCrates, preludeModule } from "../../resolve/names/preludes.ts";
import { finalStage } from "../../resolve/stage.ts";
import { type Place, siteAt, typesAt } from "./place.ts";
import { isOffered, ofMember, type Suggestion, Tier } from "./suggestion.ts";

/** What a signature or a body has declared, innermost first. `at` is a token whose rib was noted. */
export function declaredNamesAt(place: Place, at: number, spaces: readonly RibSpace[]): Suggestion[] {
  const { key, itemKey } = place.tree.tokens.context(place.token);
  const found: Suggestion[] = [];
  const barred = new Set<string>();
  for (let rib: Rib | undefined = place.names?.ribs.get(at); rib; rib = rib.outer) {
    const { contents } = rib;
    if (contents.kind === "closure" || contents.kind === "constant") barred.add("label");
    if (contents.kind === "constant") barred.add("local");
    if (contents.kind !== "name" || !spaces.includes(contents.space)) continue;
    const { name, target } = contents;
    const { kind, id, token = -1 } = target;
    const wanted = name === "Self" ? "" : kind === "local" || kind === "label" ? key : itemKey;
    if (contents.key !== wanted || barred.has(kind) || kind === "self-constructor") continue;
    const type = kind === "local" ? typesAt(place, id)?.locals.get(token) : undefined;
    found.push({ name, kind, type, tier: kind === "local" || kind === "label" ? Tier.Local : Tier.Own });
  }
  return found;
}

/** The items, crates and primitives in scope. A name comes before those that it hides. */
export function itemsInScope(place: Place): Suggestion[] {
  const { db, scope } = place;
  const textual = [...textualMacros(db, siteAt(place), finalStage)].map(([name, id]) =>
    ofMember({ name: plainName(name), kind: "macro", id, deprecated: standingOf(db, id).deprecated }, Tier.Related),
  );
  const lexical = scopeChain(db, scope, "").flatMap((link) => membersSeenFrom(db, scope, link.scope));
  // What a glob has brought from a library is as little the user's as that library.
  const offered = lexical.filter((member) => member.hidden || isOffered(db, scope, member.id, member));
  const stable = [...primitives].filter((name) => name !== "f16" && name !== "f128");
  return [
    ...textual,
    ...offered.map((member) => ofMember(member, sameCrate(member.id, scope) ? Tier.Own : Tier.Related)),
    ...cratesInScope(db, scope),
    ...preludeMembers(db, scope).map((member) => ofMember(member, Tier.Prelude)),
    ...stable.map((name): Suggestion => ({ name, kind: "primitive", tier: Tier.Prelude })),
  ];
}

export function cratesInScope(db: Db, scope: DefId): Suggestion[] {
  return externPreludeNames(db, scope).map((name) => {
    const root = externPrelude(db, scope, name, finalStage);
    return root?.kind === "module"
      ? ofMember({ ...root, name }, Tier.Prelude)
      : { name, kind: "module", tier: Tier.Prelude };
  });
}

function preludeMembers(db: Db, scope: DefId): Member[] {
  const macrosOf = (root: DefId) => publicMembers(db, root).filter(({ namespace }) => namespace === "macro");
  const used = macroUseCrates(db, scope).flatMap(({ item: { macroUse }, root }) =>
    root === "unknown" ? [] : macrosOf(root).filter(({ name }) => macroUse === "all" || macroUse?.includes(name)),
  );
  const prelude = preludeModule(db, rootOf(scope));
  const known = prelude === "unknown" ? undefined : prelude;
  const standard = known ? publicMembers(db, known) : [];
  // The prelude of an older library lists no macros: they come as if by `#[macro_use]`.
  const listsMacros = standard.some(({ name }) => name === "assert_eq");
  const older = known && standard.length > 0 && !listsMacros ? macrosOf(rootOf(known)) : [];
  return [...used, ...standard, ...older].filter((member) => isOffered(db, scope, member.id, member));
}

/** What follows `module::`, or an enum's variants. */
export function membersOfModule(db: Db, scope: DefId, module: DefId): Suggestion[] {
  return membersSeenFrom(db, scope, module)
    .filter((member) => isOffered(db, scope, module, member))
    .map((member) => ofMember(member, member.borrowed ? Tier.Related : Tier.Own));
}
