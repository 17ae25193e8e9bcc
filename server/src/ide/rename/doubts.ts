// Refuses a rename when a token may or may not name the symbol.
import type { Db } from "../../resolve/inputs.ts";
import { isItemDefinition } from "../../resolve/items/definition.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { isUnconfigured } from "../../resolve/unconfigured.ts";
import { isExpression, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Site } from "../../types/lookup/receivers.ts";
import { signatureOf } from "../../types/signatures/signatures.ts";
import { identityAt } from "../search/identity.ts";
import { sourceOf } from "../search/mentions.ts";
import type { Unparsed } from "../search/sightings.ts";
import { itemAround, type Occurrence } from "../symbols/occurrences.ts";
import { typesIn } from "../symbols/unit-results.ts";
import type { Group } from "./group.ts";
import { isInReach, namesOwner } from "./reach.ts";
import { placeName, Refusal } from "./refusal.ts";
import { formOf, implementedTraitAround } from "./unexpanded.ts";

export function refuseDoubts(db: Db, group: Group): void {
  const { name, sightings, mentions, unread } = group;
  const usage = usageOf(db, group);
  const refuse = (at: Occurrence, why: string): never => {
    const place = placeName(db, sourceOf(db, at));
    throw new Refusal(`It cannot be told whether \`${name}\` at ${place} is the same one: ${why}.`);
  };
  // Code that is not compiled has many unknown types, from the crates that only it needs.
  const isPlausible = (at: Occurrence) => usage.isLocal || namesOwner(db, group, sourceOf(db, at).file);
  const known = new Set(mentions.map(({ range }) => identityAt(range)));
  for (const occurrence of sightings.parsed) {
    if (!fitsMember(occurrence, usage) || known.has(identityAt(sourceOf(db, occurrence)))) continue;
    if (occurrence.unit.tree.kind(occurrence.node) === Kind.Builtin) refuse(occurrence, "`offset_of!` is not followed");
    const site = siteOfUnknownReceiver(db, occurrence);
    if (site === undefined || !isInReach(db, group, site)) continue;
    if (isUnconfigured(site.scope) && !isPlausible(occurrence)) continue;
    const where = isUnconfigured(site.scope) ? ", in code that `cfg` leaves out" : "";
    refuse(occurrence, `the type before it is not known${where}`);
  }
  for (const sighting of unread.filter((token) => fitsUnexpanded(token, usage))) {
    const isCall = sighting.holder.kind === "call";
    const isCompiled = isCall && !isUnconfigured(sighting.unit.id);
    if (!isCompiled && !isPlausible(sighting)) continue;
    refuse(sighting, isCall ? "the macro call around it is not expanded" : "nothing uses this rule of the macro");
  }
}

/** The ways in which the group's symbols can be named. */
interface Usage {
  readonly isField: boolean;
  readonly isLocal: boolean;
  /** A variant or an associated item, which can follow a type. */
  readonly isMember: boolean;
  readonly isOfTrait: boolean;
  /** For each method, how many arguments it takes. */
  readonly arities: ReadonlySet<number>;
}

function usageOf(db: Db, { symbols }: Group): Usage {
  const definitions = symbols.flatMap(({ symbol }) =>
    symbol.kind === "definition" ? definitionOf(db, symbol.id) : [],
  );
  const containers = definitions.map(({ parent }) => definitionOf(db, parent).kind);
  const methods = definitions.filter((definition) => isItemDefinition(definition) && definition.hasSelf);
  return {
    isField: symbols.some(({ symbol }) => symbol.kind === "field"),
    isLocal: symbols.some(({ symbol }) => "unit" in symbol),
    isMember: containers.some((kind) => kind === "impl" || kind === "trait" || kind === "enum"),
    isOfTrait: containers.includes("trait"),
    arities: new Set(methods.map(({ id }) => signatureOf(db, id).parameters.length - 1)),
  };
}

function fitsMember({ unit: { tree }, node }: Occurrence, { isField, isMember, arities }: Usage): boolean {
  const parent = tree.parent(node);
  if (tree.kind(node) === Kind.Builtin) return isField;
  if (tree.kind(node) === Kind.Segment) return isMember && tree.first(parent) !== node;
  if (tree.kind(parent) !== Kind.MethodCall) return isField && tree.kind(parent) === Kind.FieldAccess;
  return arities.has(tree.children(tree.last(parent), isExpression).length);
}

function siteOfUnknownReceiver(db: Db, { unit, token }: Occurrence): Site | undefined {
  const item = itemAround(db, unit.id);
  const failure = typesIn(db, unit.id)?.failures.get(token);
  return item && failure && !failure.certain ? { item: item.id, scope: failure.scope } : undefined;
}

function fitsUnexpanded({ unit: { tree }, token, holder }: Unparsed, usage: Usage): boolean {
  const { tokens } = tree;
  const isQualified = tokens.kind(token - 1) === Token.PathSeparator;
  switch (formOf(tokens, token)) {
    case "method":
      return usage.arities.size > 0;
    case "field":
      return usage.isField;
    case "declaration":
      return usage.isOfTrait && implementedTraitAround(tokens, token) !== undefined;
    case "path":
      return isQualified ? usage.isMember : usage.isLocal && holder.kind === "call";
  }
}
