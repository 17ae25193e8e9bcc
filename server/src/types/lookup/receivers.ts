// What a finished type offers at a place in the code: for completion, fixes and hovers.
import { type DefId, rootOf } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { groupBy } from "../../resolve/items/units.ts";
import { resolveItem } from "../../resolve/late/resolve-item.ts";
import type { Node } from "../../syntax/tree.ts";
import { mapArguments, substitute } from "../fold.ts";
import { traitsDeclaring } from "../impls/declared-names.ts";
import { cratesBelow } from "../impls/impl-search.ts";
import { genericsOf } from "../signatures/generics.ts";
import { implHeader } from "../signatures/impl-header.ts";
import { Lowering } from "../signatures/lowering.ts";
import type { AssociatedItem } from "../signatures/members.ts";
import { lowerTypePath } from "../signatures/type-paths.ts";
import { Solver } from "../solve/solver.ts";
import { projection, reference, type Type, unknownType } from "../type.ts";
import { autoderef } from "./autoderef.ts";
import { inherentCandidates, type Site, scopeTraits, traitItemsInScope, valueItemsOf } from "./candidates.ts";
import { type FoundField, ownFields } from "./fields.ts";
import { instantiate, type Pick, type Probe, pick, stepsOf } from "./probe.ts";

export type { Site };

export interface OfferedItem {
  readonly item: AssociatedItem;
  readonly trait?: DefId;
  /** `Self` of the impl or trait. */
  readonly selfType: Type;
  readonly visible: boolean;
}

/** One for each name, through any dereferences. */
export function fieldsOfReceiver(db: Db, { item, scope }: Site, receiver: Type): FoundField[] {
  const solver = new Solver(db, item);
  const all = [...autoderef(solver, opened(solver, receiver))].flatMap((step) => ownFields(solver, step, scope));
  solver.solve();
  return [...groupBy(all, ({ name }) => name).values()]
    .map((namesakes) => namesakes.find(({ visible }) => visible) ?? namesakes[0])
    .map((field) => ({ ...field, type: solver.table.resolve(field.type, unknownType) }));
}

/** For each name, the method that a call would pick. With `traits`, only their methods. */
export const methodsOfReceiver = (db: Db, site: Site, receiver: Type, traits?: readonly DefId[]): OfferedItem[] =>
  offered(probeAt(db, site, "method", receiver), traits);

/** As `methodsOfReceiver`, for the functions and constants after `Type::`. */
export const itemsOfType = (db: Db, site: Site, type: Type, traits?: readonly DefId[]): OfferedItem[] =>
  offered(probeAt(db, site, "path", type), traits);

/** The one of `methodsOfReceiver` or `itemsOfType` that has a name. */
export function itemNamed(db: Db, site: Site, mode: Probe["mode"], type: Type, name: string): DefId | undefined {
  const probe = probeAt(db, site, mode, type);
  const inherent = probe.steps.flatMap((step) => inherentCandidates(probe.solver, step, name));
  return pick(probe, inherent, traitItemsInScope(db, site, name))?.candidate.item.id;
}

/** The traits out of scope that would give a type the name. Without `candidates`, those of all crates in reach. */
export function traitsSupplying(
  db: Db,
  site: Site,
  type: Type,
  name: string,
  mode: Probe["mode"],
  candidates?: readonly DefId[],
): DefId[] {
  const probe = probeAt(db, site, mode, type);
  const root = rootOf(site.item);
  const { traits: inScope } = scopeTraits(db, site.scope);
  const traits = candidates ?? [root, ...cratesBelow(db, root)].flatMap((crate) => traitsDeclaring(db, crate, name));
  return valueItemsOf(db, traits)
    .filter((item) => item.name === name && !inScope.has(item.container) && pick(probe, [], [item]))
    .map(({ container }) => container);
}

/** Whether the type implements the trait for some arguments. */
export function implementsTrait(db: Db, { item }: Site, type: Type, trait: DefId): boolean {
  const solver = new Solver(db, item);
  const rest = solver.table.freshArguments(genericsOf(db, trait).parameters.length - 1);
  return type.kind !== "unknown" && solver.holds({ id: trait, args: [opened(solver, type), ...rest] }) !== "no";
}

/** The type of `value.await`, if that is allowed. */
export function outputOfFuture(db: Db, site: Site, type: Type): Type | undefined {
  const solver = new Solver(db, site.item);
  const [trait, output] = [solver.lang("future::IntoFuture"), solver.lang("future::IntoFuture::Output")];
  if (!trait || !output || !implementsTrait(db, site, type, trait)) return undefined;
  return solver.normalizeAlone(projection({ id: output, args: [type] }));
}

/** The type that a Path node names without its last `omitted` segments. Arguments that it leaves out are unknown. */
export function typeOfPathPrefix(db: Db, item: DefId, unit: DefId, path: Node, omitted: number): Type {
  const lowering = new Lowering(db, item, resolveItem(db, item));
  const names = lowering.names.units.get(unit);
  const type = names && lowering.inUnit(names, () => lowerTypePath(lowering, path, omitted, true));
  return new Solver(db, item).normalizeAlone(type ?? unknownType);
}

export function probeAt(db: Db, { item, scope }: Site, mode: Probe["mode"], type: Type): Probe {
  const solver = new Solver(db, item);
  const steps = stepsOf(solver, mode, opened(solver, type));
  return { solver, mode, steps, scope, edition: crateOf(db, item).edition };
}

/** An unknown argument may be anything, which is what a variable of this solver says. */
function opened({ table }: Solver, type: Type): Type {
  const open = (inner: Type): Type => {
    if (inner.kind === "variable") return table.fresh(inner.sort);
    return inner.kind === "unknown" ? table.fresh() : mapArguments(inner, open);
  };
  return mapArguments(type, open);
}

function offered(probe: Probe, traits: readonly DefId[] | undefined): OfferedItem[] {
  const { solver, steps, scope } = probe;
  const own = traits ? [] : steps.flatMap((step) => inherentCandidates(solver, step));
  const inherent = groupBy(own, ({ item }) => item.name);
  const members = traits ? valueItemsOf(solver.db, traits) : traitItemsInScope(solver.db, { item: solver.item, scope });
  const applies = traitFilter(probe);
  const fromTraits = groupBy(
    members.filter(({ container }) => applies(container)),
    ({ name }) => name,
  );
  return [...new Set([...inherent.keys(), ...fromTraits.keys()])].flatMap((name) => {
    const picked = pick(probe, inherent.get(name) ?? [], fromTraits.get(name) ?? []);
    return picked ? [describe(probe, picked)] : [];
  });
}

/** Rules a trait out with a few questions, rather than with some for each of its methods. */
function traitFilter({ solver, steps, mode }: Probe): (trait: DefId) => boolean {
  const borrows = mode === "method" ? steps.flatMap((step) => [reference(step), reference(step, true)]) : [];
  const answers = new Map<DefId, boolean>();
  return (id) => {
    const rest = () => solver.table.freshArguments(genericsOf(solver.db, id).parameters.length - 1);
    const answer =
      answers.get(id) ?? [...steps, ...borrows].some((type) => solver.holds({ id, args: [type, ...rest()] }) !== "no");
    answers.set(id, answer);
    return answer;
  };
}

function describe({ solver, mode }: Probe, { candidate, adjusted, hidden }: Pick): OfferedItem {
  const { item, kind } = candidate;
  const selfType = solver.isolated(() => {
    const args = instantiate(solver, mode, candidate, adjusted) ?? [];
    const type = kind === "inherent" ? substitute(implHeader(solver.db, item.container).selfType, args) : args[0];
    return solver.table.resolve(type ?? unknownType, unknownType);
  });
  return { item, trait: kind === "inherent" ? undefined : item.container, selfType, visible: !hidden };
}
