// Types as rustc's messages print them.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isRoot, rootOf, sameCrate } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { crateHeader, moduleAround, namesFromRoot } from "../../resolve/items/ancestry.ts";
import { definitionOf, unitSyntax } from "../../resolve/items/units.ts";
import { resolveItem, resolveSignature } from "../../resolve/late/resolve-item.ts";
import type { UnitNames } from "../../resolve/late/walker.ts";
import { lookUpItem } from "../../resolve/names/lexical.ts";
import { type Member, publicMembers } from "../../resolve/names/module-members.ts";
import { isType, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { displayType } from "../../types/display.ts";
import { dataTypesNamed } from "../../types/impls/declared-names.ts";
import { langItem, sysrootCrate } from "../../types/lang-items.ts";
import { implementsTrait } from "../../types/lookup/receivers.ts";
import { genericsOf } from "../../types/signatures/generics.ts";
import { containerOf, nameOfItem } from "../../types/signatures/members.ts";
import type { Type } from "../../types/type.ts";
import { importables } from "../imports/importables.ts";
import type { FailedUse } from "./failed-use.ts";

/** A name stands alone if nothing else that the crate can reach has it, and no glob import brings it. */
export function printedName(db: Db, scope: DefId, id: DefId): string {
  const name = nameOfItem(db, id);
  const reachable = importables(db, scope, name).filter(
    ({ member, library }) => member.namespace === "type" && !(library && member.kind === "type-alias"),
  );
  const prelude = crateHeader(db, scope).noStd ? "core" : "std";
  const standard = sysrootCrate(crateOf(db, scope), prelude);
  const namesakes = new Set([
    ...dataTypesNamed(db, rootOf(scope), name),
    ...reachable.map(({ member }) => member.id),
    ...(standard ? unstableTypes(db, standard) : []).flatMap((type) => (type.name === name ? [type.id] : [])),
  ]);
  namesakes.delete(id);
  const found = lookUpItem(db, scope, name, "type");
  const isGlobbed = found?.fromGlob && found.via?.some((import_) => sameCrate(import_, scope));
  if (namesakes.size === 0 && !isGlobbed) return name;
  if (sameCrate(id, scope)) {
    // The module around it may be the first of its path that stands alone.
    const module = moduleAround(db, definitionOf(db, id).parent);
    const inside = namesFromRoot(db, id).slice(namesFromRoot(db, module).length);
    return [...(isRoot(module) ? [] : [printedName(db, scope, module)]), ...inside].join("::");
  }
  const paths = reachable.filter(({ member, library }) => member.id === id && library).map(({ path }) => path);
  // rustc names an item through the first crate that it loaded.
  const loaded = [prelude, "alloc"];
  const rank = (path: readonly string[]) =>
    100 * (loaded.includes(path[0]) ? loaded.indexOf(path[0]) : loaded.length) +
    (path.includes("prelude") ? 50 : path.length);
  const [best] = paths.sort((one, other) => rank(one) - rank(other));
  return (best ?? [crateOf(db, id).name, ...namesFromRoot(db, id)]).join("::");
}

/** They cannot be imported, and yet they count as namesakes. */
const unstableTypes = defineQuery<Host, DefId, readonly Pick<Member, "name" | "id">[]>({
  name: "unstableTypes",
  result: "data",
  compute(db, root) {
    const types: Pick<Member, "name" | "id">[] = [];
    const modules = new Map([[root, false]]);
    for (const [module, isUnstable] of modules) {
      for (const { name, id, kind, namespace, hidden, unstable } of publicMembers(db, module)) {
        if (hidden || namespace !== "type" || kind === "type-alias") continue;
        if (kind === "module" && !modules.has(id)) modules.set(id, unstable ?? isUnstable);
        if (unstable || isUnstable) types.push({ name, id });
      }
    }
    return types;
  },
});

export function printedType(db: Db, use: FailedUse): string {
  const { scope, steps } = use.failure;
  const { outer, inner } = writtenLifetimes(db, use);
  const text = displayType(db, steps[0], {
    unknown: "_",
    nameOf: (id) => printedName(db, scope, id),
    lifetimesOf: (id) => inner.get(id),
  });
  return outer && steps[0].kind === "reference" ? `&${outer} ${text.slice(1)}` : text;
}

/** "struct `Name<T>`". A generic type that dereferences to nothing is shown as it is declared. */
export function describeReceiver(db: Db, use: FailedUse): string {
  const { scope, steps, syntax } = use.failure;
  const [type] = steps;
  if (type.kind !== "adt") return `${nounOf(type)} \`${printedType(db, use)}\``;
  const { lifetimes, parameters } = genericsOf(db, type.id);
  const names = [...lifetimes, ...parameters.map(({ name }) => name)];
  const hasTarget = syntax === "method" ? steps.length > 1 : canDereference(db, use.item, type);
  const text =
    names.length > 0 && !hasTarget ? `${printedName(db, scope, type.id)}<${names.join(", ")}>` : printedType(db, use);
  return `${definitionOf(db, type.id).kind} \`${text}\``;
}

function canDereference(db: Db, item: DefId, type: Type): boolean {
  const trait = langItem(db, item, "ops::Deref");
  return trait !== undefined && implementsTrait(db, { item, scope: item }, type, trait);
}

function nounOf(type: Type): string {
  switch (type.kind) {
    case "reference":
      return type.mutable ? "mutable reference" : "reference";
    case "pointer":
      return "raw pointer";
    case "tuple":
      return type.args.length === 0 ? "unit type" : "tuple";
    case "array":
    case "slice":
      return type.kind;
    case "dyn":
      return "trait object";
    case "parameter":
      return "type parameter";
    default:
      return "type";
  }
}

interface Lifetimes {
  /** That of the outermost reference. */
  outer?: string;
  readonly inner: Map<DefId, readonly string[]>;
}

/** Types hold no lifetimes, so those of a receiver that is a parameter are read from its declaration. */
function writtenLifetimes(db: Db, { item, unit, token }: FailedUse): Lifetimes {
  const lifetimes: Lifetimes = { inner: new Map() };
  const { tree } = unit;
  const call = tree.parent(tree.nodeAt(token));
  const receiver = tree.kind(call) === Kind.MethodCall ? tree.tokens.unwrap(tree.range(tree.first(call))) : undefined;
  const first = receiver && receiver.end === receiver.start + 1 ? receiver.start : -1;
  if (tree.tokens.kind(first) === Token.String) lifetimes.outer = "'static";
  const { units } = resolveItem(db, item);
  const target = units.get(unit.id)?.targets.get(first);
  const own = units.get(item);
  if (own && target?.kind === "local" && target.id === item) {
    const { tree: declaring } = own.unit;
    const isParameter = (kind: Kind) => kind === Kind.Parameter || kind === Kind.SelfParameter;
    const parameter = declaring.enclosing(declaring.nodeAt(target.token ?? 0), isParameter);
    const written = declaring.child(declaring.find(parameter, isType) || parameter, Kind.Lifetime);
    if (written && declaring.text(written) !== "'_") lifetimes.outer = declaring.text(written);
    collectLifetimes(own, parameter, lifetimes);
  }
  const container = containerOf(db, item);
  const around = definitionOf(db, container).kind === "impl" && resolveSignature(db, container).units.get(container);
  if (around) {
    const { tree: header } = unitSyntax(db, container);
    collectLifetimes(around, header.find(header.first(header.root), isType), lifetimes);
  }
  return lifetimes;
}

function collectLifetimes(names: UnitNames, node: Node, lifetimes: Lifetimes): void {
  const { tree } = names.unit;
  const target = tree.kind(node) === Kind.Segment ? names.targets.get(tree.start(node)) : undefined;
  if (target && !lifetimes.inner.has(target.id)) {
    const written = tree.children(tree.child(node, Kind.GenericArguments), Kind.Lifetime);
    lifetimes.inner.set(
      target.id,
      written.map((lifetime) => tree.text(lifetime)),
    );
  }
  for (const child of tree.children(node)) collectLifetimes(names, child, lifetimes);
}
