// Infers the paths of expressions and patterns.
import type { DefId } from "../../resolve/ids.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import type { Target } from "../../resolve/names/binding.ts";
import { isType, Kind } from "../../syntax/node-kind.ts";
import { type Node, none } from "../../syntax/tree.ts";
import { substitute } from "../fold.ts";
import { lowerTraitRef } from "../signatures/bounds.ts";
import { Lowering } from "../signatures/lowering.ts";
import { containerOf } from "../signatures/members.ts";
import { predicatesOf } from "../signatures/predicates.ts";
import { declaredType } from "../signatures/signatures.ts";
import { lowerArguments, lowerTypePath, selfTypeOf } from "../signatures/type-paths.ts";
import { adt, noTypes, type Type, unknownType } from "../type.ts";
import type { Inference } from "./inference.ts";
import { type Instance, instantiateItem, noteFailure, resolveMember } from "./members.ts";

export function inferValuePath(inference: Inference, path: Node): Type {
  const { tree, lowering } = inference;
  const segment = tree.last(path);
  if (tree.kind(segment) !== Kind.Segment) return unknownType;
  const target = lowering.target(segment);
  if (target) return typeOfTarget(inference, target, path);
  const owner = prefixType(inference, path);
  if (owner.kind === "unknown") {
    noteFailure(inference, tree.start(segment), { syntax: "path", receiver: owner, scope: scopeOf(inference, path) }, [
      owner,
    ]);
    return unknownType;
  }
  const variant = variantOf(inference, owner, segment);
  if (variant) return typeOfValue(inference, { id: variant, args: owner.args });
  const found = resolveMember(inference, "path", owner, tree.start(segment), segment, scopeOf(inference, path));
  return found ? typeOfValue(inference, found) : unknownType;
}

const scopeOf = (inference: Inference, path: Node): DefId => inference.scopeAt(inference.tree.start(path));

/** `path` is absent for a lone name in a pattern. */
export function typeOfTarget(inference: Inference, target: Target, path: Node = none): Type {
  const { db, tree, solver, lowering } = inference;
  const { id } = target;
  switch (target.kind) {
    case "local":
      return inference.units.get(id)?.locals.get(target.token ?? -1) ?? unknownType;
    case "const-parameter": {
      const owner = new Lowering(db, id);
      return owner.type(owner.tree.find(owner.tree.parent(owner.tree.nodeAt(target.token ?? 0)), isType));
    }
    case "function":
    case "const":
    case "static":
    case "tuple-struct":
    case "unit-struct":
      return typeOfValue(inference, instantiateItem(inference, id, tree.last(path), noTypes));
    case "tuple-variant":
    case "unit-variant":
      return typeOfValue(inference, instantiateVariant(inference, id, path));
    case "self-constructor": {
      const self = solver.normalize(selfTypeOf(lowering, id));
      return self.kind === "adt" && definitionOf(db, self.id).kind === "struct"
        ? typeOfValue(inference, self)
        : unknownType;
    }
    case "associated-function":
    case "associated-const":
      return typeOfValue(inference, instantiateTraitItem(inference, id, path));
    default:
      return unknownType;
  }
}

function typeOfValue({ db, solver }: Inference, { id, args }: Instance): Type {
  const definition = definitionOf(db, id);
  const shape = "shape" in definition ? definition.shape : undefined;
  if (definition.kind === "function" || shape === "tuple") return { kind: "function", id, args };
  if (shape === "record") return unknownType;
  return solver.normalize(substitute(declaredType(db, definition.kind === "variant" ? definition.parent : id), args));
}

/** The segment before the last, if a path has one. */
function previousSegment({ tree }: Inference, path: Node): Node {
  return tree.children(path, Kind.Segment).at(-2) ?? none;
}

/** An enum's arguments may be written on the enum or on the variant. */
function instantiateVariant(inference: Inference, id: DefId, path: Node): Instance {
  const { tree } = inference;
  const last = tree.last(path);
  return instantiateItem(inference, id, tree.first(last) ? last : previousSegment(inference, path), noTypes);
}

/** `Trait::item` and `<T as Trait>::item`. */
function instantiateTraitItem(inference: Inference, id: DefId, path: Node): Instance {
  const { db, tree, lowering, solver, table } = inference;
  const qualifier = tree.child(path, Kind.QualifiedSelf);
  const written = qualifier
    ? lowerTraitRef(lowering, tree.child(qualifier, Kind.Path), lowering.typeIn(qualifier), true)?.args
    : lowerArguments(lowering, containerOf(db, id), previousSegment(inference, path), [table.fresh()], true);
  const given = (written ?? noTypes).map((argument) => solver.normalize(argument));
  const instance = instantiateItem(inference, id, tree.last(path), given);
  if (path) inference.traitUses.push({ ...instance, unit: inference.unit, token: tree.start(tree.last(path)) });
  return instance;
}

/** The type before a path's last segment. */
function prefixType(inference: Inference, path: Node): Type {
  const { db, solver, lowering } = inference;
  const type = solver.known(solver.normalize(lowerTypePath(lowering, path, 1, true)));
  if (type.kind === "adt") solver.requireAll(predicatesOf(db, type.id), type.args);
  return type;
}

/** The variant that a segment names in an enum that was reached through `Self` or an alias. */
function variantOf(inference: Inference, owner: Type, segment: Node): DefId | undefined {
  const { db, tree } = inference;
  if (owner.kind !== "adt" || definitionOf(db, owner.id).kind !== "enum") return undefined;
  const id = contentsOf(db, owner.id).named.get(tree.text(segment))?.[0].id;
  if (id) inference.unit.members.set(tree.start(segment), { kind: "variant", id });
  return id;
}

/** For the path of a struct expression or pattern: the data type, and the struct or variant that has the fields. */
export function inferStructPath(inference: Inference, path: Node): { type: Type; owner: DefId } | undefined {
  const { db, tree, lowering, solver } = inference;
  const segment = tree.last(path);
  const target = lowering.target(segment);
  if (target?.kind === "variant") {
    const { args } = instantiateVariant(inference, target.id, path);
    return { type: adt(containerOf(db, target.id), args), owner: target.id };
  }
  if (target === undefined) {
    const type = prefixType(inference, path);
    const variant = variantOf(inference, type, segment);
    if (variant) return { type, owner: variant };
  }
  const type = solver.known(solver.normalize(lowerTypePath(lowering, path, 0, true)));
  if (target === undefined && type.kind === "unknown") {
    const receiver = inference.table.resolve(prefixType(inference, path));
    if (receiver.kind === "adt" && definitionOf(db, receiver.id).kind === "enum")
      noteFailure(inference, tree.start(segment), { syntax: "variant", receiver, scope: scopeOf(inference, path) }, [
        receiver,
      ]);
  }
  if (type.kind !== "adt" || definitionOf(db, type.id).kind === "enum") return undefined;
  solver.requireAll(predicatesOf(db, type.id), type.args);
  return { type, owner: type.id };
}
