// Whether a failed lookup proves anything: nothing that Ferrule cannot see may supply the name.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { fileUnitsIn } from "../../resolve/file-units.ts";
import { type DefId, rootOf } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { definitionOf, unitSyntax } from "../../resolve/items/units.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { isWord, Token } from "../../syntax/token-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { substitute } from "../fold.ts";
import { implIndex } from "../impls/impl-index.ts";
import { homesOf, inherentHomes, inherentItemsIn } from "../impls/impl-search.ts";
import { blanketKey, keyOf } from "../impls/type-key.ts";
import { langItem } from "../lang-items.ts";
import type { Failure } from "../results.ts";
import { traitAndSupertraits, traitOutline } from "../signatures/bounds.ts";
import { genericsOf } from "../signatures/generics.ts";
import { implHeader } from "../signatures/impl-header.ts";
import { type AssociatedItem, associatedItemsOf, nameOfItem } from "../signatures/members.ts";
import { hasUnresolvedBounds } from "../signatures/predicates.ts";
import { signatureOf } from "../signatures/signatures.ts";
import { implsToTry } from "../solve/select.ts";
import type { Type } from "../type.ts";
import { inherentCandidates, scopeTraits, traitItemsInScope } from "./candidates.ts";
import { adjustments, type Probe } from "./probe.ts";
import { probeAt } from "./receivers.ts";

/** Whether all that could make the use right is known: the receiver's impls, its bounds, and the traits in scope. */
export function isConclusive(db: Db, item: DefId, { certain, steps, scope, syntax }: Failure, name: string): boolean {
  if (!certain || langItem(db, item, "ops::Deref") === undefined) return false;
  if (!steps.every((step) => isFullyKnown(db, item, step))) return false;
  if (syntax === "field") return true;
  const { traits, incomplete } = scopeTraits(db, scope);
  if (incomplete || [...traits].some((trait) => associatedItemsOf(db, trait).incomplete)) return false;
  const members = traitItemsInScope(db, { item, scope }, name);
  return members.every(({ container }) => isIndexed(db, container, container) && isIndexed(db, item, container));
}

function isFullyKnown(db: Db, item: DefId, type: Type): boolean {
  switch (type.kind) {
    case "adt":
      if (definitionOf(db, type.id).kind === "enum" && contentsOf(db, type.id).incomplete) return false;
      return isIndexed(db, type.id, type.id) && hasAllInherentItems(db, item, type);
    case "dyn": {
      const isWhole = (trait: DefId) => !traitOutline(db, trait).incomplete && !associatedItemsOf(db, trait).incomplete;
      return [...traitAndSupertraits(db, type.id)].every(isWhole) && isIndexed(db, type.id, type.id);
    }
    case "parameter":
      return !hasUnresolvedBounds(db, item);
    case "primitive":
    case "reference":
    case "pointer":
    case "tuple":
    case "slice":
    case "array":
      return hasAllInherentItems(db, item, type);
    default:
      return false;
  }
}

const hasAllInherentItems = (db: Db, item: DefId, type: Type): boolean =>
  keyOf(type) === blanketKey ||
  inherentHomes(db, item, type).every((home) => !inherentItemsIn(db, `${home} ${keyOf(type)}`).incomplete);

/** Whether the indexes around `place` have all the impls that mention `subject`. */
function isIndexed(db: Db, place: DefId, subject: DefId): boolean {
  const crate = crateOf(db, place);
  if (crate.origin === "sysroot") return true;
  if (crate.buildScriptUnknown || homesOf(db, place).some((home) => implIndex(db, home).incomplete)) return false;
  const name = nameOfItem(db, subject);
  // An index leaves out the impls in functions, unless the type or the trait is of that function too.
  const isLocal = homesOf(db, subject).length > 1;
  return isLocal || !fileUnitsIn(db, rootOf(place)).some(({ id }) => namesInNestedImpls(db, id).includes(name));
}

/** The types that the impls in a file's bodies are for, as far as tokens tell. */
const namesInNestedImpls = defineQuery<Host, DefId, readonly string[]>({
  name: "namesInNestedImpls",
  result: "data",
  compute(db, file) {
    const { tree } = unitSyntax(db, file);
    const { tokens } = tree;
    const names = new Set<string>();
    for (const node of tree.nodes()) {
      if (!isUnindexedBody(tree, node)) continue;
      const declared = new Set<string>();
      const mentioned: string[] = [];
      for (let at = tree.start(node), inHeader = false; at < tree.end(node); at++) {
        const kind = tokens.kind(at);
        if (kind === Token.Struct || kind === Token.Enum) declared.add(tokens.text(at + 1));
        if (kind === Token.Impl) inHeader = true;
        else if (kind === Token.OpenBrace) inHeader = false;
        else if (inHeader && isWord(kind) && tokens.kind(at + 1) !== Token.For) mentioned.push(tokens.text(at));
      }
      for (const name of mentioned) if (!declared.has(name)) names.add(name);
    }
    return [...names];
  },
});

function isUnindexedBody(tree: Tree, node: Node): boolean {
  const kind = tree.kind(node);
  if (kind === Kind.TokenTree) return tree.kind(tree.parent(node)) === Kind.Function;
  return kind === Kind.Static || (kind === Kind.Const && !tree.name(node).startsWith("_"));
}

/**
 * Whether something of that name comes close: an inherent item for other arguments or without `self`, or a trait in
 * scope with an impl whose bounds fail. The mistake is then one of types, which rustc words in other ways.
 */
export function hasNearMiss(db: Db, item: DefId, { steps, scope, syntax }: Failure, name: string): boolean {
  const probe = probeAt(db, { item, scope }, syntax === "method" ? "method" : "path", steps[0]);
  if (probe.steps.some((step) => inherentCandidates(probe.solver, step, name).length > 0)) return true;
  const receivers = probe.steps.flatMap((step) => adjustments(probe, step));
  return traitItemsInScope(db, { item, scope }, name).some((member) =>
    receivers.some((receiver) => hasImplFor(probe, member, receiver)),
  );
}

function hasImplFor({ solver, mode }: Probe, { id, kind, container }: AssociatedItem, receiver: Type): boolean {
  const { db, table } = solver;
  const args = table.freshArguments(genericsOf(db, container).parameters.length);
  // An impl of a trait with arguments may be in the crate of any type.
  if (args.length > 1) return true;
  return table.trial(() => {
    const self = mode === "method" && kind === "method" ? substitute(signatureOf(db, id).parameters[0], args) : args[0];
    if (!table.unify(self, receiver)) return false;
    return implsToTry(solver, { id: container, args: args.map((argument) => table.resolve(argument)) }).some((impl) => {
      const { selfType, parameters, negative } = implHeader(db, impl);
      const instance = substitute(selfType, table.freshArguments(parameters.length));
      return !negative && table.trial(() => table.unify(instance, args[0]));
    });
  });
}
