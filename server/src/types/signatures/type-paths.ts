// Lowers paths that name types, and the generic arguments of any path.
import type { DefId } from "../../resolve/ids.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import type { Target } from "../../resolve/names/binding.ts";
import { isExpression, isType, Kind } from "../../syntax/node-kind.ts";
import { type Node, none } from "../../syntax/tree.ts";
import { isLargerThan, sizeLimit, substitute } from "../fold.ts";
import { adt, noTypes, primitive, projection, type TraitRef, type Type, tuple, unknownType } from "../type.ts";
import { boundDeclaring, lowerDyn, lowerTraitRef, supertraitDeclaring } from "./bounds.ts";
import { constantOf, lowerConstant } from "./constants.ts";
import { genericsOf, identityArguments } from "./generics.ts";
import { implHeader } from "./impl-header.ts";
import type { Lowering } from "./lowering.ts";
import { declaredType, defaultArgument } from "./signatures.ts";

/**
 * The type that a path names, without its last `omitted` segments. In an expression or a pattern, a segment without
 * arguments leaves all of them to be inferred.
 */
export function lowerTypePath(lowering: Lowering, path: Node, omitted = 0, inValue = false): Type {
  const { tree } = lowering;
  const all = tree.children(path, Kind.Segment);
  const segments = all.slice(0, all.length - omitted);
  const qualifier = tree.child(path, Kind.QualifiedSelf);
  let type: Type;
  let implemented: TraitRef | undefined;
  let next = 0;
  if (qualifier) {
    type = lowering.typeIn(qualifier);
    const traitPath = tree.child(qualifier, Kind.Path);
    if (traitPath) {
      implemented = lowerTraitRef(lowering, traitPath, type);
      if (!implemented) return unknownType;
    }
  } else {
    while (lowering.target(segments[next])?.kind === "module") next++;
    const target = lowering.target(segments[next]);
    if (target === undefined) return unknownType;
    if (target.kind === "trait") return omitted === 0 ? lowerDyn(lowering, [path]) : unknownType;
    type = namedType(lowering, target, segments[next++], inValue);
    if (target.kind === "self-type" && next < segments.length && definitionOf(lowering.db, target.id).kind === "impl")
      implemented = implementedTrait(lowering, target.id, type);
  }
  for (const segment of segments.slice(next)) {
    const name = tree.text(segment);
    const found =
      (implemented && supertraitDeclaring(lowering.db, implemented, name)) ?? boundDeclaring(lowering, type, name);
    if (found === undefined) return unknownType;
    const applied = { id: found.id, args: lowerArguments(lowering, found.id, segment, found.args) };
    lowering.observer?.noteAssociatedType(tree.start(segment), applied);
    type = projection(applied);
    implemented = undefined;
  }
  return type;
}

function implementedTrait(lowering: Lowering, impl: DefId, selfType: Type): TraitRef | undefined {
  if (impl !== lowering.item) return implHeader(lowering.db, impl).trait;
  return lowering.inOwnUnit(() => {
    const path = lowering.tree.first(lowering.tree.child(lowering.node, Kind.ImplementedTrait));
    if (lowering.boundsInProgress.has(path)) return undefined;
    lowering.boundsInProgress.add(path);
    const trait = lowerTraitRef(lowering, path, selfType);
    lowering.boundsInProgress.delete(path);
    return trait;
  });
}

function namedType(lowering: Lowering, target: Target, segment: Node, inValue: boolean): Type {
  const { id } = target;
  switch (target.kind) {
    case "primitive":
      return primitive(id);
    case "struct":
    case "enum":
    case "union":
      return adt(id, lowerArguments(lowering, id, segment, noTypes, inValue));
    case "type-alias": {
      const type = substitute(declaredType(lowering.db, id), lowerArguments(lowering, id, segment, noTypes, inValue));
      return isLargerThan(type, sizeLimit) ? unknownType : type;
    }
    case "type-parameter":
      return lowering.parameter(id, target.token) ?? unknownType;
    case "const-parameter":
    case "const":
      return constantOf(lowering, target);
    case "self-type":
      return selfTypeOf(lowering, id);
    default:
      return unknownType;
  }
}

/** `Self` in an impl, a trait or a data type. */
export function selfTypeOf(lowering: Lowering, owner: DefId): Type {
  const { db } = lowering;
  const { kind } = definitionOf(db, owner);
  if (kind === "impl") return declaredType(db, owner);
  const args = identityArguments(db, owner);
  return kind === "trait" || kind === "trait-alias" ? args[0] : adt(owner, args);
}

/** All the arguments of the item `id`: `given`, then those written in `holder`, then defaults or placeholders. */
export function lowerArguments(
  lowering: Lowering,
  id: DefId,
  holder: Node,
  given: readonly Type[],
  inValue = false,
): readonly Type[] {
  const { parameters } = genericsOf(lowering.db, id);
  if (parameters.length <= given.length) return given;
  const written = writtenArguments(lowering, holder);
  const args = [...given];
  for (let index = given.length; index < parameters.length; index++) {
    const takesDefault = parameters[index].hasDefault && !(inValue && written.length === 0);
    args.push(
      written[index - given.length] ??
        (takesDefault ? substitute(defaultArgument(lowering.db, `${id} ${index}`), args) : lowering.placeholder()),
    );
  }
  return args;
}

function writtenArguments(lowering: Lowering, holder: Node): readonly Type[] {
  const { tree } = lowering;
  const parenthesized = holder ? tree.child(holder, Kind.ParenthesizedArguments) : none;
  if (parenthesized) return [tuple(tree.children(parenthesized, isType).map((input) => lowering.type(input)))];
  return tree
    .children(tree.child(holder, Kind.GenericArguments), (kind) => isType(kind) || isExpression(kind))
    .map((node) => (isType(tree.kind(node)) ? lowering.type(node) : lowerConstant(lowering, node)));
}
