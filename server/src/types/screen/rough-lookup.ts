// Looks a member up on a rough type, to tell whether its use could be an error.
import type { DefId } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { isVisibleFrom } from "../../resolve/names/visibility.ts";
import { sameType } from "../fold.ts";
import { type Site, traitItemsInScope } from "../lookup/candidates.ts";
import { traitAndSupertraits } from "../signatures/bounds.ts";
import { type AssociatedItem, associatedItem, nameOfItem } from "../signatures/members.ts";
import { predicatesOf } from "../signatures/predicates.ts";
import { declaredType, type Field, fieldsOf } from "../signatures/signatures.ts";
import { slice, type Type } from "../type.ts";
import { type ImplSource, implSources, nearbyImpls, traitsNear } from "./nearby.ts";
import { isWellGuessed, readArguments, roughly } from "./rough-type.ts";

export interface RoughLookup {
  /** The use may be an error that Ferrule reports. */
  readonly isSuspect?: boolean;
  /** What it most likely names, and the type that has that. */
  readonly item?: AssociatedItem;
  readonly field?: Field;
  readonly owner?: Type;
  /** The one trait in scope that it most likely needs. */
  readonly trait?: DefId;
}

export function lookUpField(db: Db, { scope }: Site, receiver: Type, name: string): RoughLookup {
  let isSuspect = false;
  let isKnown = true;
  for (const step of stepsOf(db, receiver, nearbyImpls(db, scope))) {
    const field =
      step.kind === "tuple" && step.args[Number(name)]
        ? { name, type: step.args[Number(name)] }
        : fieldOf(db, step, name);
    if (field && isVisibleFrom(field.visibility, scope)) return { field, owner: step };
    isSuspect ||= field !== undefined && isTelling(db, isKnown, step);
    isKnown &&= step.kind !== "unknown";
  }
  return { isSuspect: isSuspect && (isKnown || isWellGuessed(receiver)) };
}

export function lookUpItem(db: Db, site: Site, receiver: Type, name: string, isMethod: boolean): RoughLookup {
  for (const impls of implSources(db, site.scope)) {
    const found = search(db, site, receiver, name, isMethod, impls);
    if (found) return found;
  }
  return { isSuspect: true };
}

/** Nothing if the receiver is known and nothing explains the name. */
function search(
  db: Db,
  site: Site,
  receiver: Type,
  name: string,
  isMethod: boolean,
  impls: ImplSource,
): RoughLookup | undefined {
  const fromTraits = traitItemsInScope(db, site, name);
  const trait = fromTraits.length === 1 ? fromTraits[0].container : undefined;
  let isSuspect = false;
  let isKnown = receiver.kind !== "unknown";
  let depth = 0;
  for (const step of isMethod ? stepsOf(db, receiver, impls) : [receiver]) {
    const bounds = boundsOf(db, site.item, step);
    const own =
      bounds?.flatMap((bound) => associatedItem(db, bound, name, false) ?? []) ?? inherentOf(step, name, impls);
    const named = own.filter(({ kind }) => !isMethod || kind === "method");
    const visible = named.filter(({ visibility }) => bounds || isVisibleFrom(visibility, site.scope));
    // Past the first step, a trait's method for an earlier one may come first.
    const isPreempted = fromTraits.length > 0 && (depth++ > 0 || receiver.kind === "unknown");
    if (visible.length > 0 && isPreempted) return { trait };
    if (visible.length > 0) return { item: visible.length === 1 ? visible[0] : undefined, owner: step };
    const objects = named.length > 0 || (isMethod && fieldOf(db, step, name) !== undefined);
    isSuspect ||= objects && isTelling(db, isKnown, step) && !mayImplement(db, step, fromTraits);
    isKnown &&= isClosed(db, step, bounds);
  }
  if (fromTraits.length > 0)
    return { isSuspect: isSuspect && isKnown, trait, item: trait && fromTraits[0], owner: receiver };
  return isKnown ? undefined : { isSuspect: isSuspect && isWellGuessed(receiver) };
}

const inherentOf = (type: Type, name: string, impls: ImplSource): AssociatedItem[] =>
  type.kind === "adt" || keyedKinds.has(type.kind) ? impls.items(type, name) : [];

const keyedKinds: ReadonlySet<Type["kind"]> = new Set(["primitive", "slice", "array", "pointer"]);

/** Whether the steps after this one are all known. */
function isClosed(db: Db, type: Type, bounds: readonly DefId[] | undefined): boolean {
  if (type.kind === "parameter") return !bounds?.some((bound) => nameOfItem(db, bound) === "Deref");
  return type.kind === "adt" || type.kind === "tuple" || keyedKinds.has(type.kind);
}

/** Whether an impl of one of some members' traits is written for a type. */
function mayImplement(db: Db, type: Type, members: readonly AssociatedItem[]): boolean {
  if (type.kind !== "adt" || members.length === 0) return false;
  const traits = traitsNear(db, type.id);
  return members.some(({ container }) => traits.includes(nameOfItem(db, container)));
}

/** Library types have private fields of many common names, so one that is only a guess proves nothing. */
const isTelling = (db: Db, isKnown: boolean, step: Type): boolean =>
  step.kind === "adt" && (isKnown || crateOf(db, step.id).origin !== "sysroot");

function fieldOf(db: Db, type: Type, name: string): Field | undefined {
  const kind = type.kind === "adt" ? definitionOf(db, type.id).kind : undefined;
  const hasFields = type.kind === "adt" && (kind === "struct" || kind === "union");
  return hasFields ? fieldsOf(db, type.id).find((field) => field.name === name) : undefined;
}

function boundsOf(db: Db, item: DefId, type: Type): DefId[] | undefined {
  if (type.kind === "dyn") return [...traitAndSupertraits(db, type.id)];
  if (type.kind !== "parameter") return undefined;
  const own = predicatesOf(db, item).filter(({ args, equals }) => !equals && sameType(args[0], type));
  return [...new Set(own.flatMap(({ id }) => [...traitAndSupertraits(db, id)]))];
}

const stepLimit = 12;

/** What dereferencing leads to. An unknown type is followed by its guesses. */
function* stepsOf(db: Db, receiver: Type, impls: ImplSource): Generator<Type> {
  let type: Type | undefined = receiver;
  for (let count = 0; type && count < stepLimit; count++) {
    yield type;
    if (type.kind === "unknown") yield* type.args;
    type = type.kind === "array" ? slice(type.args[0]) : targetOf(db, type, impls);
  }
}

function targetOf(db: Db, type: Type, impls: ImplSource): Type | undefined {
  const impl = impls.deref(type);
  const target = impl && associatedItem(db, impl, "Target", true);
  if (!impl || !target) return undefined;
  const args: Type[] = [];
  readArguments(declaredType(db, impl), type, args);
  const declared = declaredType(db, target.id);
  // `Pin<P>` leads to the target of `P`, which going on from `P` reaches.
  return roughly(declared.kind === "projection" ? declared.args[0] : declared, args, type.args);
}
