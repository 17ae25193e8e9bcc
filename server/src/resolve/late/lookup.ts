// Looks a single name up through the ribs, then among the items in scope.

import { itemName, leaveMacro } from "../../expand/hygiene.ts";
import type { Node } from "../../syntax/tree.ts";
import { type DefId, isRoot, isWithin, unitOf } from "../ids.ts";
import { crateHeader } from "../items/ancestry.ts";
import { isItemDefinition } from "../items/definition.ts";
import { useLeaves } from "../items/simple-paths.ts";
import { definitionOf, placeOf } from "../items/units.ts";
import { type Binding, builtin, type Namespace, type Target, unknown } from "../names/binding.ts";
import { lookUpItem } from "../names/lexical.ts";
import { memberOf } from "../names/members.ts";
import { resolveItem } from "./resolve-item.ts";
import { declaredNames, type Rib, type RibContents, type RibSpace } from "./ribs.ts";
import { declarationSpan, type Walker } from "./walker.ts";

const reported = builtin("error");

/** With `quiet`, a name that may not be used from here is found all the same, with no error. */
export function lookUp(walker: Walker, token: number, space: RibSpace | Namespace, quiet = false): Binding | undefined {
  const { db } = walker;
  const { tokens } = walker.tree;
  const name = tokens.text(token);
  let context = tokens.context(token);
  let vague: Binding | undefined;
  let respanned: Target | undefined;
  let crossed: RibContents[] | undefined;
  let rib = walker.rib;
  const mayBeDeclared = walker.everDeclared.has(name);
  for (let at: Rib | undefined = rib; at; at = mayBeDeclared ? at.outer : at.boundary) {
    rib = at;
    const { contents } = at;
    if (contents.kind === "name") {
      if (contents.name !== name || contents.space !== space) continue;
      const { target } = contents;
      const key =
        name === "Self" ? "" : target.kind === "local" || target.kind === "label" ? context.key : context.itemKey;
      if (contents.key === key)
        return crossed && !quiet && isBarred(walker, token, target, crossed) ? reported : target;
      if (hasLostHygiene(walker, token, target)) respanned ??= target;
    } else if (contents.kind === "macro") context = leaveMacro(context, contents.macro);
    else if (contents.kind === "unknown") vague ??= space === "value" ? unknown : undefined;
    else if (contents.kind !== "block") crossed = [...(crossed ?? []), contents];
    else if (at.outer && (space === "type" || space === "value")) {
      const found = memberOf(db, at.scope, name + context.itemKey, space);
      if (found && (found.kind !== "unknown" || (found.via && !found.fromGlob))) return found;
      vague ??= found;
    }
  }
  if (space === "lifetime" || space === "label" || name === "Self" || name === "self") return respanned;
  // A name from a `macro` item may leave the blocks around it for that macro's own scope.
  const scope = tokens.context(token).itemKey === "" && space !== "macro" ? rib.scope : walker.rib.scope;
  const key = `${space[0]}${scope === rib.scope ? "" : scope} ${itemName(tokens, token)}`;
  let found = walker.itemLookups.get(key);
  if (found === undefined && !walker.itemLookups.has(key)) {
    found = lookUpItem(db, scope, itemName(tokens, token), space);
    walker.itemLookups.set(key, found);
  }
  return found ?? respanned ?? vague;
}

/**
 * The proc-macro server cannot join one span's place with another's hygiene, and gives the call site for
 * `resolved_at` and `located_at`. So within a macro's output, a call-site token may have had any hygiene.
 */
function hasLostHygiene(walker: Walker, token: number, { kind, id, token: declaration = 0 }: Target): boolean {
  const declaring = kind === "local" || kind === "label" ? walker.units.get(id)?.unit.tree.tokens : undefined;
  if (declaring === undefined) return false;
  return [walker.tree.tokens.context(token), declaring.context(declaration)].some(
    ({ mark }) =>
      mark?.transparency === "transparent" && isWithin(id, mark.call) && isWithin(walker.current.unit.id, mark.call),
  );
}

/** Reports a name that is in scope but out of reach, because of the ribs between its use and its declaration. */
function isBarred(walker: Walker, token: number, target: Target, crossed: readonly RibContents[]): boolean {
  const name = walker.tree.tokens.text(token);
  const span = walker.tokenSpan(token);
  const isGeneric = target.kind === "type-parameter" || target.kind === "const-parameter";
  for (const rib of crossed) {
    if (target.kind === "label") {
      unreachableLabel(walker, token, target);
      return true;
    }
    if (rib.kind === "constant" && target.kind === "local") {
      nonConstant(walker, token, target);
      return true;
    }
    if (rib.kind === "constant" && isGeneric && rib.withoutGenerics) {
      const { features = [] } = crateHeader(walker.db, walker.item.id);
      if (features.some((feature) => feature.includes("generic_const"))) continue;
      walker.report(undefined, `generic parameters may not be used in ${rib.withoutGenerics}`, span, {
        label: `cannot perform const operation using \`${name}\``,
      });
      return true;
    }
    if (rib.kind !== "parameter") continue;
    if (rib.part === "type" && isGeneric) {
      if (crateHeader(walker.db, walker.item.id).features?.includes("generic_const_parameter_types")) continue;
      walker.report("E0770", "the type of const parameters must not depend on other generic parameters", span, {
        label: `the type must not depend on the parameter \`${name}\``,
      });
    } else if (isGeneric && target.id === rib.owner && (target.token ?? 0) >= rib.from) {
      walker.report("E0128", "generic parameter defaults cannot reference parameters before they are declared", span, {
        label: `cannot reference \`${name}\` before it is declared`,
      });
    } else if (
      target.kind === "self-type" &&
      rib.part === "default" &&
      ["struct", "enum", "union"].includes(walker.item.kind)
    ) {
      walker.report("E0735", "generic parameters cannot use `Self` in their defaults", span);
    } else continue;
    return true;
  }
  return false;
}

/** Imports are resolved before there are locals and generic parameters, so none may hide an import's first name. */
export function checkImportedLocals(walker: Walker, use: Node): void {
  const { tree } = walker;
  for (const { path, segments, form } of useLeaves(tree, use)) {
    const [token] = segments;
    if (path.global || path.legacy || token === undefined) continue;
    const name = tree.tokens.text(token);
    if (name === "self" || name === "Self" || ![...declaredNames(walker.rib)].some((rib) => rib.name === name))
      continue;
    for (const space of form === "single" && segments.length === 1
      ? (["type", "value"] as const)
      : (["type"] as const)) {
      if (lookUp(walker, token, space, true)?.token === undefined) continue;
      const what = space === "type" ? "type parameters" : "local variables";
      walker.report(undefined, `imports cannot refer to ${what}`, walker.tokenSpan(token));
    }
  }
}

function nonConstant(walker: Walker, token: number, target: Target): void {
  walker.report("E0435", "attempt to use a non-constant value in a constant", walker.tokenSpan(token), {
    label: "non-constant value",
    secondary: [{ span: declarationSpan(target), text: "this would need to be a `const`" }],
  });
}

function unreachableLabel(walker: Walker, token: number, target: Target): void {
  const name = walker.tree.tokens.text(token);
  walker.report("E0767", `use of unreachable label \`${name}\``, walker.tokenSpan(token), {
    label: `unreachable label \`${name}\``,
    secondary: [{ span: declarationSpan(target), text: "unreachable label defined here" }],
    notes: [{ level: "note", message: "labels are unreachable through functions, closures, async blocks and modules" }],
  });
}

/**
 * Reports a name that only an item around this one declares. No valid program has one, so the outer item is looked
 * at only once the name has been missed.
 */
export function reportOuterName(walker: Walker, token: number, space: RibSpace): boolean {
  const { tokens } = walker.tree;
  const name = tokens.text(token);
  const { key, itemKey } = tokens.context(token);
  const span = walker.tokenSpan(token);
  for (const rib of outerRibs(walker)) {
    const found = [...declaredNames(rib)].find(
      (declared) => declared.name === name && declared.space === space && [key, itemKey].includes(declared.key),
    );
    if (found === undefined) continue;
    const { target } = found;
    if (target.kind === "label") unreachableLabel(walker, token, target);
    else if (
      target.kind === "local" &&
      (walker.item.kind === "const" || walker.item.kind === "static" || inConstant(walker.rib))
    )
      nonConstant(walker, token, target);
    else if (target.kind === "local") {
      walker.report("E0434", "can't capture dynamic environment in a fn item", span, {
        notes: [{ level: "help", message: "use the `|| { ... }` closure form instead" }],
      });
    } else if (target.kind === "self-constructor") return true;
    else if (target.kind === "self-type")
      walker.report("E0401", "can't use `Self` from outer item", span, { label: "use of `Self` from outer item" });
    else {
      const secondary = [
        { span: declarationSpan(target), text: `${target.kind.replace("-parameter", "")} parameter from outer item` },
      ];
      walker.report("E0401", "can't use generic parameters from outer item", span, {
        label: "use of generic parameter from outer item",
        secondary,
      });
    }
    return true;
  }
  return false;
}

function inConstant(innermost: Rib): boolean {
  for (let rib: Rib | undefined = innermost; rib; rib = rib.outer) if (rib.contents.kind === "constant") return true;
  return false;
}

/** For each item whose body holds this one, what is in scope there. A module in between hides it all. */
function* outerRibs({ db, item }: Walker): Generator<Rib> {
  let inner: DefId = item.id;
  for (let at = definitionOf(db, item.parent); at.kind !== "module"; at = definitionOf(db, at.parent)) {
    if (!isItemDefinition(at)) continue;
    const { units } = resolveItem(db, at.id);
    for (let nested = inner; !isRoot(nested) && nested !== at.id; nested = unitOf(nested)) {
      const names = units.get(unitOf(nested));
      const rib = names?.ribs.get(names.unit.tree.start(placeOf(db, nested).place.node));
      if (rib === undefined) continue;
      yield rib;
      break;
    }
    inner = at.id;
  }
}
