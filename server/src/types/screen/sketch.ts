// The rough type of an expression, read off declarations on demand: no variables, no traits, no impl indexes.
import type { DefId } from "../../resolve/ids.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import type { UnitNames } from "../../resolve/late/walker.ts";
import type { Target } from "../../resolve/names/binding.ts";
import { isExpression, isPattern, isType, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { contains } from "../fold.ts";
import { langItem } from "../lang-items.ts";
import type { Site } from "../lookup/candidates.ts";
import { identityArguments } from "../signatures/generics.ts";
import type { Lowering } from "../signatures/lowering.ts";
import { containerOf } from "../signatures/members.ts";
import { declaredType, fieldsOf, signatureOf, typeOfParameter } from "../signatures/signatures.ts";
import { lowerTypePath, selfTypeOf } from "../signatures/type-paths.ts";
import { anyConstant, array, primitive, type Type, tuple, unknownType } from "../type.ts";
import { lookUpField, lookUpItem, type RoughLookup } from "./rough-lookup.ts";
import { isGap, oneOf, readArguments, roughly, trimmed } from "./rough-type.ts";

export class Sketch {
  private readonly known = new Map<UnitNames, Map<Node, Type>>();
  private readonly own: readonly Type[];

  constructor(private readonly lowering: Lowering) {
    this.own = identityArguments(lowering.db, lowering.item);
  }

  /** For a MethodCall, a FieldAccess, or a Path whose last segment needs types. */
  lookUp(node: Node): RoughLookup {
    const { db, tree } = this.lowering;
    if (tree.kind(node) === Kind.Path) return this.lookUpPath(node);
    const name = tree.child(node, Kind.Name);
    const [site, receiver] = [this.siteAt(name), this.typeOf(tree.first(node))];
    return tree.kind(node) === Kind.MethodCall
      ? lookUpItem(db, site, receiver, tree.text(name), true)
      : lookUpField(db, site, receiver, tree.text(name));
  }

  private lookUpPath(path: Node): RoughLookup {
    const { db, tree } = this.lowering;
    const owner = this.rough(lowerTypePath(this.lowering, path, 1, true));
    const name = tree.text(tree.last(path));
    const isEnum = owner.kind === "adt" && definitionOf(db, owner.id).kind === "enum";
    if (isEnum && contentsOf(db, owner.id).named.has(name)) return { owner };
    return { ...lookUpItem(db, this.siteAt(path), owner, name, false), owner };
  }

  private siteAt(node: Node): Site {
    const { db, item, current, tree } = this.lowering;
    return { item, scope: current.ribs.get(tree.start(node))?.scope ?? scopeAround(db, item) };
  }

  /** A type written in the item itself. */
  private rough(type: Type): Type {
    return roughly(type, this.own, []);
  }

  private typeOf(node: Node): Type {
    const { current, tree } = this.lowering;
    const types = this.known.get(current) ?? new Map<Node, Type>();
    this.known.set(current, types);
    let type = types.get(node);
    if (type === undefined) {
      types.set(node, unknownType);
      type = isPattern(tree.kind(node)) ? this.matchedBy(node) : this.expression(node);
      types.set(node, type);
    }
    return type;
  }

  private expression(node: Node): Type {
    const { lowering } = this;
    const { db, tree } = lowering;
    const first = tree.first(node);
    switch (tree.kind(node)) {
      case Kind.PathExpression:
        return this.value(first);
      case Kind.Literal:
        return tree.tokens.kind(tree.start(node)) === Token.String ? primitive("str") : unknownType;
      case Kind.Group:
      case Kind.Borrow:
        return this.typeOf(first);
      case Kind.Block:
      case Kind.MarkedBlock:
      case Kind.ExpressionStatement:
      case Kind.Attributed:
      case Kind.Root:
        return this.typeOf(tree.last(node));
      case Kind.MacroExpression:
      case Kind.MacroCall:
        return lowering.inExpansion(node, (root) => this.typeOf(root)) ?? unknownType;
      case Kind.Cast:
        return this.rough(lowering.typeIn(node));
      case Kind.Tuple:
        return trimmed(tuple(tree.children(node).map((part) => this.typeOf(part))));
      case Kind.Array:
      case Kind.Repeat:
        return trimmed(array(this.typeOf(first), anyConstant));
      case Kind.StructExpression:
        return this.rough(
          lowerTypePath(lowering, first, lowering.target(tree.last(first))?.kind === "variant" ? 1 : 0, true),
        );
      case Kind.Call:
        return this.call(first, tree.children(tree.child(node, Kind.Arguments)));
      case Kind.MethodCall: {
        const { item, owner } = this.lookUp(node);
        const receiver = this.typeOf(first);
        return item && owner ? this.resultOf(item.id, owner, [], [receiver]) : oneOf([receiver]);
      }
      case Kind.FieldAccess: {
        const { field, owner } = this.lookUp(node);
        if (!field || !owner) return unknownType;
        const type = owner.kind === "tuple" ? field.type : roughly(field.type, owner.args, []);
        return this.typeOf(first).kind === "unknown" ? oneOf([type]) : type;
      }
      case Kind.Try:
      case Kind.Await: {
        const type = this.typeOf(first);
        const holders = ["option::Option", "result::Result"].map((path) => langItem(db, lowering.item, path));
        return type.kind === "future" || (type.kind === "adt" && holders.includes(type.id))
          ? type.args[0]
          : oneOf([type]);
      }
      case Kind.Unary:
      case Kind.Index:
        return oneOf([this.typeOf(first)]);
      case Kind.If:
      case Kind.Match:
      case Kind.MatchArm:
      case Kind.Else:
        return oneOf(
          tree
            .children(node)
            .slice(tree.kind(node) === Kind.Else ? 0 : 1, 4)
            .map((part) => this.typeOf(part)),
        );
      default:
        return unknownType;
    }
  }

  private value(path: Node): Type {
    const { db, tree } = this.lowering;
    const target = this.lowering.target(tree.last(path));
    if (target?.kind === "local") return this.local(target);
    const id = target?.id ?? this.lookUp(path).item?.id;
    if (id === undefined || !(target === undefined || constants.has(target.kind))) return unknownType;
    const { kind, parent } = definitionOf(db, id);
    return kind === "function" ? unknownType : roughly(declaredType(db, kind === "variant" ? parent : id), [], []);
  }

  private call(callee: Node, operands: readonly Node[]): Type {
    const { lowering } = this;
    const { tree } = lowering;
    if (tree.kind(callee) !== Kind.PathExpression) return unknownType;
    const path = tree.first(callee);
    const target = lowering.target(tree.last(path));
    if (target?.kind === "self-constructor") return this.rough(selfTypeOf(lowering, target.id));
    if (target) return callables.has(target.kind) ? this.resultOf(target.id, undefined, operands, []) : unknownType;
    const { item, owner = unknownType } = this.lookUp(path);
    return item && item.kind !== "const" ? this.resultOf(item.id, owner, operands, []) : oneOf([owner]);
  }

  /** `owner` is the type that the function was found on. */
  private resultOf(id: DefId, owner: Type | undefined, operands: readonly Node[], context: readonly Type[]): Type {
    const { db } = this.lowering;
    const { parameters, result } = signatureOf(db, id);
    const args: (Type | undefined)[] = [];
    if (contains(result, ({ kind }) => kind === "parameter")) {
      const container = containerOf(db, id);
      if (owner && definitionOf(db, container).kind === "trait") args[0] = owner;
      else if (owner) readArguments(declaredType(db, container), owner, args);
      for (const [index, argument] of args.entries()) if (argument && isGap(argument)) args[index] = undefined;
      for (const [index, operand] of operands.entries())
        readArguments(parameters[index] ?? unknownType, this.typeOf(operand), args);
    }
    const type = roughly(result, args, context);
    return context[0]?.kind === "unknown" ? oneOf([type]) : type;
  }

  private local({ id, token = 0 }: Target): Type {
    const { lowering } = this;
    const names = lowering.names.units.get(id);
    if (names === undefined) return unknownType;
    return lowering.inUnit(names, () => {
      const { tree } = lowering;
      const declaration = tree.parent(tree.nodeAt(token));
      return tree.kind(declaration) === Kind.SelfParameter
        ? this.rough(typeOfParameter(lowering, declaration))
        : this.typeOf(declaration);
    });
  }

  /** The type that a pattern is matched against. */
  private matchedBy(pattern: Node): Type {
    const { lowering } = this;
    const { tree } = lowering;
    const parent = tree.parent(pattern);
    const annotation = tree.find(parent, isType);
    if (annotation) return this.rough(lowering.type(annotation));
    switch (tree.kind(parent)) {
      case Kind.Let:
      case Kind.LetCondition:
        return this.typeOf(tree.find(parent, isExpression));
      case Kind.MatchArm:
        return this.typeOf(tree.first(tree.parent(parent)));
      case Kind.For:
        return oneOf([this.typeOf(tree.find(parent, isExpression))]);
      case Kind.Parameter: {
        // A closure that is passed to a method most likely takes something of the receiver's.
        const call = tree.parent(tree.parent(tree.parent(tree.parent(parent))));
        return tree.kind(call) === Kind.MethodCall ? oneOf([this.typeOf(tree.first(call))]) : unknownType;
      }
      case Kind.TuplePattern:
      case Kind.TupleStructPattern: {
        const parts = tree.children(parent, isPattern);
        const hasRest = parts.some((part) => tree.kind(part) === Kind.RestPattern);
        return this.partOf(parent, hasRest ? "" : String(parts.indexOf(pattern)));
      }
      case Kind.FieldPattern:
        return this.partOf(tree.parent(parent), tree.name(parent) || tree.name(pattern));
      case Kind.SlicePattern:
        return oneOf([this.typeOf(parent)]);
      default:
        return isPattern(tree.kind(parent)) ? this.typeOf(parent) : unknownType;
    }
  }

  private partOf(pattern: Node, name: string): Type {
    const { db, tree } = this.lowering;
    const whole = this.typeOf(pattern);
    if (whole.kind === "tuple") return (name !== "" && whole.args[Number(name)]) || oneOf([whole]);
    const target = this.lowering.target(tree.last(tree.child(pattern, Kind.Path)));
    const owner = target && ["struct", "variant", "tuple-struct", "tuple-variant"].includes(target.kind) && target.id;
    const field = owner ? fieldsOf(db, owner).find((candidate) => candidate.name === name) : undefined;
    const isSame = owner && whole.kind === "adt" && (whole.id === owner || whole.id === containerOf(db, owner));
    return field ? roughly(field.type, isSame ? whole.args : [], [whole]) : oneOf([whole]);
  }
}

const constants: ReadonlySet<Target["kind"]> = new Set(["const", "static", "unit-struct", "unit-variant"]);
const callables: ReadonlySet<Target["kind"]> = new Set(["function", "tuple-struct", "tuple-variant"]);
