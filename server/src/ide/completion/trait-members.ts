// In an impl of a trait: the members that are not written yet, each with its whole signature.
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { bareRange } from "../../resolve/items/item-details.ts";
import { pathOfNode, segmentTokens } from "../../resolve/items/simple-paths.ts";
import { definitionOf, unitSyntax } from "../../resolve/items/units.ts";
import { resolveSignature } from "../../resolve/late/resolve-item.ts";
import { isDefined } from "../../resolve/names/binding.ts";
import { lookUpItem } from "../../resolve/names/lexical.ts";
import { isExpression, isType, Kind } from "../../syntax/node-kind.ts";
import { spellTokens } from "../../syntax/print.ts";
import { Token } from "../../syntax/token-kind.ts";
import { genericsOf } from "../../types/signatures/generics.ts";
import { implHeader } from "../../types/signatures/impl-header.ts";
import { associatedItemsOf } from "../../types/signatures/members.ts";
import { importables } from "../imports/importables.ts";
import { Importer } from "../imports/importer.ts";
import { Precedents } from "../imports/precedents.ts";
import { rankImports } from "../imports/ranking.ts";
import { layOut, type Replacements } from "../layout/layout.ts";
import { membersOfTrait } from "./associated.ts";
import type { Place } from "./place.ts";
import { type Suggestion, Tier } from "./suggestion.ts";

/** `typed` is the member whose keyword is written and whose name has the cursor. */
export function missingMembers(place: Place, impl: DefId, typed?: DefId): Suggestion[] {
  const { db, tree, token, scope } = place;
  const trait = definitionOf(db, impl).kind === "impl" ? implHeader(db, impl).trait?.id : undefined;
  if (trait === undefined) return [];
  const present = associatedItemsOf(db, impl).items.filter(({ id }) => id !== typed);
  const isNameOnly =
    typed !== undefined && token < tree.tokens.count - 1 && tree.tokens.kind(token + 1) !== Token.Semicolon;
  return membersOfTrait(place, trait).flatMap((found): Suggestion[] => {
    if (found.symbol?.kind !== "definition" || present.some(({ name }) => name === found.name)) return [];
    const { id } = found.symbol;
    if (typed !== undefined && definitionOf(db, typed).kind !== definitionOf(db, id).kind) return [];
    const { text, isRequired } = stub(db, scope, impl, id, typed !== undefined);
    return [{ ...found, tier: isRequired ? Tier.Local : Tier.Own, text: isNameOnly ? found.name : text }];
  });
}

function stub(db: Db, scope: DefId, impl: DefId, id: DefId, fromName: boolean): { text: string; isRequired: boolean } {
  const { tree } = unitSyntax(db, id);
  const item = tree.first(tree.root);
  const kind = tree.kind(item);
  const name = tree.child(item, Kind.Name);
  const value = tree.find(item, kind === Kind.TypeAlias ? isType : isExpression);
  const last =
    kind === Kind.TypeAlias
      ? tree.child(item, Kind.Generics) || name
      : (tree.children(item).findLast((child) => child !== value) ?? name);
  const head = { start: fromName ? tree.start(name) : bareRange(tree, item).start, end: tree.end(last) };
  const signature = layOut(tree, head, "one-line", pathsInImpl(db, scope, impl, id));
  return { text: kind === Kind.Function ? `${signature} {\n\t$0\n}` : `${signature} = $0;`, isRequired: !value };
}

/** For a member's signature: the impl's arguments for the trait's parameters, and paths that mean the same in the impl. */
function pathsInImpl(db: Db, scope: DefId, impl: DefId, id: DefId): Replacements {
  const { tree } = unitSyntax(db, id);
  const targets = resolveSignature(db, id).units.get(id)?.targets;
  const trait = definitionOf(db, id).parent;
  const replacements = new Map<number, { end: number; text: string }>();
  for (const node of tree.nodes()) {
    if (tree.kind(node) !== Kind.Path || tree.child(node, Kind.QualifiedSelf)) continue;
    const segments = segmentTokens(tree, node);
    const last = segments.findLast((token) => targets?.get(token)?.kind.startsWith("associated") === false);
    const target = last === undefined ? undefined : targets?.get(last);
    if (last === undefined || target === undefined || target.kind === "self-type") continue;
    const meansTheSame = () =>
      lookUpItem(db, scope, pathOfNode(tree, node).segments[0], "type")?.id === targets?.get(segments[0])?.id;
    let text: string | undefined;
    if (target.kind === "type-parameter" && target.id === trait)
      text = traitArgument(db, impl, trait, tree.tokens.text(last));
    else if (isDefined(target) && !meansTheSame()) text = pathTo(db, scope, target.id);
    if (text !== undefined) replacements.set(tree.start(node), { end: last + 1, text });
  }
  return replacements;
}

/** What the impl gives for a parameter of its trait, or else its default. */
function traitArgument(db: Db, impl: DefId, trait: DefId, name: string): string {
  const index = genericsOf(db, trait).parameters.findIndex((parameter) => parameter.name === name) - 1;
  const { tree } = unitSyntax(db, impl);
  const path = tree.first(tree.child(tree.first(tree.root), Kind.ImplementedTrait));
  const list = tree.child(tree.last(path), Kind.GenericArguments);
  const given = tree.children(list, (kind) => kind !== Kind.Lifetime)[index];
  if (given) return spellTokens(tree.tokens, tree.range(given));
  const declared = unitSyntax(db, trait).tree;
  const parameter = declared
    .children(declared.child(declared.first(declared.root), Kind.Generics))
    .find((at) => declared.name(at) === name);
  const fallback = parameter && declared.find(parameter, isType);
  return fallback ? spellTokens(declared.tokens, declared.range(fallback)) : name;
}

function pathTo(db: Db, scope: DefId, id: DefId): string | undefined {
  const { name } = definitionOf(db, id);
  if (lookUpItem(db, scope, name, "type")?.id === id) return name;
  const paths = importables(db, scope, name).filter(({ member }) => member.id === id);
  const [best] = rankImports(paths, new Precedents(db, scope));
  const importer = new Importer(db, scope);
  return best && importer.spell(importer.plan(best));
}
