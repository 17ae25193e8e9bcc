// Lists what a scope holds: its names, its traits, and the name closest to a misspelt one.

import { type HygienicName, plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isRoot, rootOf, sameCrate } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { scopeAround } from "../items/ancestry.ts";
import { contentsOf } from "../items/contents.ts";
import { allExports } from "../macros/exports.ts";
import { finalStage } from "../stage.ts";
import { type Binding, type Namespace, namespaces, unknown } from "./binding.ts";
import { globSource, importDefinition, throughImport } from "./imports.ts";
import { scopeChain } from "./lexical.ts";
import { firstBinding, memberSeenFrom } from "./members.ts";
import { preludeModule } from "./preludes.ts";
import { isAtLeast, isVisibleFrom, visibilityOf } from "./visibility.ts";

/** Every name that a scope may have, globs included. `memberOf` tells what each is, if anything, and who may see it. */
export function namesIn(db: Db, scope: DefId, namespace: Namespace): Set<HygienicName> {
  const names = new Set<HygienicName>();
  const scopes = new Set([scope]);
  for (const at of scopes) {
    const own = ownNames(db, at);
    for (const name of own.names) names.add(name);
    for (const source of own.globSources) scopes.add(source);
    if (namespace === "macro" && isRoot(at)) for (const [name] of allExports(db, at).macros) names.add(name);
  }
  return names;
}

const ownNames = defineQuery<
  Host,
  DefId,
  { readonly names: readonly HygienicName[]; readonly globSources: readonly DefId[] }
>({
  name: "ownNames",
  result: "data",
  compute(db, scope) {
    const { named, globs } = contentsOf(db, scope);
    const globSources = globs
      .flatMap((glob) => globSource(db, glob) ?? [])
      .flatMap(({ kind, id }) => (kind === "unknown" ? [] : [id]));
    return { names: [...named.keys()].filter((name) => plainName(name) !== "_"), globSources };
  },
});

/** Whether a glob brings in anything as visible as itself, as it may if it is unknown; or only less; or nothing. */
export const globReach = defineQuery<Host, DefId, "full" | "narrower" | "nothing">({
  name: "globReach",
  result: "data",
  compute(db, id) {
    const glob = importDefinition(db, id);
    const source = globSource(db, id);
    if (source === undefined || source.kind === "unknown") return "full";
    const scope = scopeAround(db, glob.parent);
    const wanted = visibilityOf(db, glob);
    let reach: "narrower" | "nothing" = "nothing";
    for (const { kind, visibility } of bindingsIn(db, scope, source.id)) {
      if (kind === "unknown" || isAtLeast(visibility, wanted)) return "full";
      if (isVisibleFrom(visibility, scope)) reach = "narrower";
    }
    return reach;
  },
});

/**
 * What a glob in `from` finds in `scope`, less what `from` hides. Those that cost least to find come first. A name that
 * nothing has stands for what is not known.
 */
function* bindingsIn(db: Db, from: DefId, scope: DefId): Generator<Binding> {
  function* named(names: Iterable<HygienicName>, namespace: Namespace): Generator<Binding> {
    for (const name of names) {
      const found = memberSeenFrom(db, from, scope, name, namespace, finalStage);
      const hiding = found && firstBinding(db, contentsOf(db, from).named.get(name), namespace, finalStage);
      if (found && (hiding === undefined || hiding.kind === "unknown")) yield found;
    }
  }
  for (const namespace of ["type", "value"] as const) yield* named(contentsOf(db, scope, 0).named.keys(), namespace);
  for (const namespace of namespaces) yield* named([...namesIn(db, scope, namespace), "*"], namespace);
  yield* traitsIn(db, scope);
}

/** The scopes whose names can be written alone in a scope: the blocks around it, its module and the standard prelude. */
export function scopesInReach(db: Db, scope: DefId): DefId[] {
  const prelude = preludeModule(db, rootOf(scope));
  const lexical = scopeChain(db, scope, "").map((link) => link.scope);
  return prelude === undefined || prelude === "unknown" ? lexical : [...lexical, prelude];
}

/** A trait and the name that it has in a scope, which is `_` if it was imported so. `unknown` may be any trait. */
export interface ScopedTrait extends Binding {
  readonly name: HygienicName;
}

/** The traits whose methods can be called in a scope, each with the imports that bring it there. */
export function traitsInScope(db: Db, scope: DefId): ScopedTrait[] {
  const traits = scopesInReach(db, scope).flatMap((at) =>
    traitsIn(db, at).filter(({ visibility }) => isVisibleFrom(visibility, scope)),
  );
  return preludeModule(db, rootOf(scope)) === "unknown" ? [...traits, { ...unknown, name: "_" }] : traits;
}

const traitsIn = defineQuery<Host, DefId, readonly ScopedTrait[]>({
  name: "traitsIn",
  result: "data",
  onCycle: () => [],
  compute(db, scope): ScopedTrait[] {
    const { named, globs } = contentsOf(db, scope);
    const traits: ScopedTrait[] = [];
    for (const [name, definitions] of named) {
      for (const definition of definitions) {
        const found =
          definition.kind === "trait" || definition.kind === "trait-alias" || definition.kind === "import"
            ? firstBinding(db, [definition], "type", finalStage)
            : undefined;
        if (found?.kind === "trait" || found?.kind === "trait-alias" || found?.kind === "unknown")
          traits.push({ ...found, name });
      }
    }
    for (const glob of globs) {
      const source = globSource(db, glob);
      if (source?.kind === "unknown") traits.push({ ...source, name: "_" });
      if (source?.kind !== "module" || source.id === scope) continue;
      const seen = new Set<string>();
      for (const trait of traitsIn(db, source.id)) {
        const hidden =
          plainName(trait.name) !== "_" && firstBinding(db, named.get(trait.name), "type", finalStage) !== undefined;
        const key = `${trait.id} ${trait.via?.at(-1)}`;
        if (hidden || seen.has(key) || !isVisibleFrom(trait.visibility, scope)) continue;
        seen.add(key);
        traits.push({
          ...throughImport(db, glob, sameCrate(source.id, scope) ? trait : { ...trait, via: undefined }),
          name: trait.name,
        });
      }
    }
    return traits;
  },
});

/** As rustc chooses: the same letters in another case, else the fewest edits up to a third of the name's length. */
export function similarName(
  name: string,
  candidates: Iterable<string>,
  accepts: (candidate: string) => boolean = () => true,
): string | undefined {
  const limit = Math.floor(Math.max(name.length, 3) / 3);
  const near: { candidate: string; distance: number }[] = [];
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue;
    const distance = candidate.toUpperCase() === name.toUpperCase() ? 0 : editDistance(name, candidate);
    if (distance <= limit) near.push({ candidate, distance });
  }
  near.sort((one, other) => one.distance - other.distance || (one.candidate < other.candidate ? -1 : 1));
  return near.find(({ candidate }) => accepts(candidate))?.candidate;
}

/** Swapping two neighbours is one edit. */
function editDistance(one: string, other: string): number {
  let [older, old] = [[0], Array.from({ length: other.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= one.length; row++) {
    const current = [row];
    for (let column = 1; column <= other.length; column++) {
      const replace = old[column - 1] + (one[row - 1] === other[column - 1] ? 0 : 1);
      const swap =
        row > 1 && one[row - 1] === other[column - 2] && one[row - 2] === other[column - 1]
          ? older[column - 2] + 1
          : replace;
      current.push(Math.min(replace, swap, old[column] + 1, current[column - 1] + 1));
    }
    [older, old] = [old, current];
  }
  return old[other.length];
}
