// Resolves every name in one item's signature and body.

import { plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { isExpression, Kind } from "../../syntax/node-kind.ts";
import type { Findings } from "../check/findings.ts";
import { configuredOut } from "../check/path-errors.ts";
import type { DefId } from "../ids.ts";
import { crateOf, type Db } from "../inputs.ts";
import { scopeAround } from "../items/ancestry.ts";
import { type ItemDefinition, isItemDefinition } from "../items/definition.ts";
import { definitionOf, unitSyntax } from "../items/units.ts";
import { isVague } from "../names/binding.ts";
import { spellPath, spellSegment } from "../names/describe.ts";
import { memberSeenFrom } from "../names/members.ts";
import type { Span } from "../spans.ts";
import { finalStage } from "../stage.ts";
import { checkElision } from "./elision.ts";
import { declareGenerics } from "./generics.ts";
import { pathSources } from "./path-sources.ts";
import { resolvePath } from "./paths.ts";
import { declaredNames, type Rib, type RibContents } from "./ribs.ts";
import { walk } from "./walk.ts";
import { type UnitNames, Walker } from "./walker.ts";

export interface ItemNames {
  /** The item's own unit, and that of each macro call in it. */
  readonly units: ReadonlyMap<DefId, UnitNames>;
  readonly findings: Findings;
  readonly associated: ReadonlyMap<DefId, ReadonlySet<string>>;
  /** For a trait or an impl: what its members see, and the trait that an impl is of. */
  readonly members: MemberScope;
}

interface MemberScope {
  readonly names: readonly RibContents[];
  readonly trait?: DefId;
}

export const resolveItem = defineQuery<Host, DefId, ItemNames>({
  name: "resolveItem",
  result: "derived",
  retain: 512,
  compute: (db, id) => resolve(db, id, true),
});

/** As `resolveItem`, without a function's body or a constant's value. */
export const resolveSignature = defineQuery<Host, DefId, ItemNames>({
  name: "resolveSignature",
  result: "derived",
  retain: 512,
  compute: (db, id) => resolve(db, id, false),
});

const memberScope = defineQuery<Host, DefId, MemberScope>({
  name: "memberScope",
  result: "data",
  compute: (db, id) => resolveSignature(db, id).members,
});

const withSelf: ReadonlySet<string> = new Set(["struct", "enum", "union", "trait", "trait-alias", "impl"]);

function resolve(db: Db, id: DefId, withBody: boolean): ItemNames {
  const item = definitionOf(db, id);
  if (!isItemDefinition(item)) throw new Error(`\`${id}\` has no signature`);
  const unit = unitSyntax(db, id);
  const { tree } = unit;
  const node = tree.first(tree.root);
  const outermost: Rib = { contents: { kind: "block" }, scope: scopeAround(db, item.parent) };
  const walker = new Walker(db, item, unit, outermost);
  const parent = definitionOf(db, item.parent);
  if (parent.kind === "impl" || parent.kind === "trait") {
    const { names, trait } = memberScope(db, parent.id);
    for (const contents of names) walker.push(contents);
    if (trait) checkTraitMember(walker, trait, spellPath(parent.trait?.segments ?? []));
  }
  if (withSelf.has(item.kind))
    walker.push({ kind: "name", space: "type", name: "Self", key: "", target: { kind: "self-type", id } });
  if (item.kind === "impl")
    walker.push({ kind: "name", space: "value", name: "Self", key: "", target: { kind: "self-constructor", id } });
  declareGenerics(walker, tree.child(node, Kind.Generics));
  const signature = walker.rib;
  const trait = resolvePath(walker, tree.first(tree.child(node, Kind.ImplementedTrait)), pathSources.trait);
  let body = signature;
  for (const child of tree.children(node)) {
    const kind = tree.kind(child);
    if (kind === Kind.Generics || kind === Kind.ImplementedTrait || (isExpression(kind) && !withBody)) continue;
    walker.rib = isExpression(kind) || kind === Kind.ReturnType ? body : signature;
    walk(walker, child);
    if (kind === Kind.Parameters) body = walker.rib;
  }
  if (withBody && !crateOf(db, id).frozen) checkElision(walker, node);
  const members = {
    names: [...declaredNames(signature)].reverse(),
    trait: trait?.kind === "trait" ? trait.id : undefined,
  };
  return { units: walker.units, findings: walker.findings, associated: walker.associated, members };
}

const memberKinds: Readonly<Record<string, { noun: string; kind: string; absent: string; mismatched: string }>> = {
  function: { noun: "method", kind: "associated-function", absent: "E0407", mismatched: "E0324" },
  "type-alias": { noun: "type", kind: "associated-type", absent: "E0437", mismatched: "E0325" },
  const: { noun: "const", kind: "associated-const", absent: "E0438", mismatched: "E0323" },
};

function checkTraitMember(walker: Walker, trait: DefId, traitName: string): void {
  const { db, item } = walker;
  const expected = memberKinds[item.kind];
  if (expected === undefined) return;
  const name = plainName(item.name);
  const inTrait = (wanted: ItemDefinition["kind"]) =>
    memberSeenFrom(db, item.id, trait, name, wanted === "type-alias" ? "type" : "value", finalStage);
  const found = inTrait(item.kind) ?? inTrait(item.kind === "type-alias" ? "const" : "type-alias");
  if (found && (isVague(found) || found.kind === expected.kind)) return;
  const span: Span = { definition: item.id, show: "item" };
  if (found) {
    walker.report(
      expected.mismatched,
      `item \`${spellSegment(name)}\` is an associated ${expected.noun}, which doesn't match its trait \`${traitName}\``,
      span,
      {
        label: "does not match trait",
        secondary: [{ span: { definition: found.id, show: "item" }, text: "item in trait" }],
      },
    );
    return;
  }
  const notes = configuredOut(db, {
    path: { segments: [name] },
    walk: { steps: [], hidden: [], searched: trait },
    scope: walker.rib.scope,
    segmentSpan: () => span,
  });
  walker.report(
    expected.absent,
    `${expected.noun} \`${spellSegment(name)}\` is not a member of trait \`${traitName}\``,
    span,
    { label: `not a member of trait \`${traitName}\``, notes },
  );
}
