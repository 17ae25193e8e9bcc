// Turns written types into `Type`s. Associated types stay projections, so lowering needs no impls.
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { type ItemNames, resolveSignature } from "../../resolve/late/resolve-item.ts";
import type { UnitNames } from "../../resolve/late/walker.ts";
import type { Target } from "../../resolve/names/binding.ts";
import { isExpression, isType, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import {
  array,
  functionPointer,
  neverType,
  pointer,
  reference,
  slice,
  type TraitRef,
  type Type,
  tuple,
  unitType,
  unknownType,
} from "../type.ts";
import { lowerDyn } from "./bounds.ts";
import { lowerConstant } from "./constants.ts";
import { type Generics, genericsOf, parameterType } from "./generics.ts";
import { lowerTypePath } from "./type-paths.ts";

/** How inference takes part in lowering. */
export interface LoweringObserver {
  /** The type for a `_`, or for an argument that is left out. */
  placeholder(): Type;
  noteType(node: Node, type: Type): void;
  noteAssociatedType(token: number, projection: TraitRef): void;
}

export class Lowering {
  /** The unit whose nodes are being read. */
  current: UnitNames;
  readonly generics: Generics;
  /** The item's node, in its own unit. */
  readonly node: Node;
  /** The bounds being lowered to find an associated type, since one may mention that very type. */
  readonly boundsInProgress = new Set<Node>();
  private readonly own: UnitNames;

  constructor(
    readonly db: Db,
    readonly item: DefId,
    readonly names: ItemNames = resolveSignature(db, item),
    readonly observer?: LoweringObserver,
  ) {
    [this.own] = names.units.values();
    this.current = this.own;
    this.generics = genericsOf(db, item);
    this.node = this.tree.first(this.tree.root);
  }

  get tree(): Tree {
    return this.current.unit.tree;
  }

  /** What the name at the start of a node resolves to. */
  target(node: Node): Target | undefined {
    return node ? this.current.targets.get(this.tree.start(node)) : undefined;
  }

  activeChildren(node: Node, filter?: Kind | ((kind: Kind) => boolean)): Node[] {
    const { inactive } = this.current.unit;
    const children = this.tree.children(node, filter);
    return inactive.size === 0 ? children : children.filter((child) => !inactive.has(child));
  }

  /** Visits the root of a macro call's output, if that is known. */
  inExpansion<T>(call: Node, visit: (root: Node) => T): T | undefined {
    const id = this.current.unit.ids.get(call);
    const names = id && this.names.units.get(id);
    if (!names || names.unit.call?.unknown || names.unit.call?.error) return undefined;
    return this.inUnit(names, () => visit(names.unit.tree.root));
  }

  inOwnUnit<T>(visit: () => T): T {
    return this.inUnit(this.own, visit);
  }

  inUnit<T>(names: UnitNames, visit: () => T): T {
    const { current } = this;
    this.current = names;
    const result = visit();
    this.current = current;
    return result;
  }

  placeholder(): Type {
    return this.observer?.placeholder() ?? unknownType;
  }

  /** The generic parameter that is declared at a token of an item. */
  parameter(owner: DefId, token: number | undefined): Type | undefined {
    const { parameters } = this.generics;
    const index = parameters.findIndex((parameter) => parameter.token === token && parameter.owner === owner);
    return index < 0 ? undefined : parameterType(parameters[index], index);
  }

  /** The type among a node's children. */
  typeIn(node: Node): Type {
    return this.type(this.tree.find(node, isType));
  }

  /** The type after a node's `->`, which is `()` if there is none. */
  resultOf(node: Node): Type {
    const written = this.tree.child(node, Kind.ReturnType);
    return written ? this.typeIn(written) : unitType;
  }

  type(node: Node): Type {
    if (!node) return unknownType;
    const type = this.lower(node);
    this.observer?.noteType(node, type);
    return type;
  }

  private lower(node: Node): Type {
    const { tree } = this;
    switch (tree.kind(node)) {
      case Kind.PathType:
        return lowerTypePath(this, tree.first(node));
      case Kind.ReferenceType:
        return reference(this.typeIn(node), tree.hasToken(node, Token.Mut));
      case Kind.PointerType:
        return pointer(this.typeIn(node), tree.hasToken(node, Token.Mut));
      case Kind.TupleType:
        return tuple(tree.children(node, isType).map((element) => this.type(element)));
      case Kind.GroupType:
        return this.typeIn(node);
      case Kind.ArrayType:
        return array(this.typeIn(node), lowerConstant(this, tree.find(node, isExpression)));
      case Kind.SliceType:
        return slice(this.typeIn(node));
      case Kind.FunctionType: {
        const written = this.activeChildren(tree.child(node, Kind.Parameters));
        const parameters = written.filter((one) => tree.find(one, isType)).map((one) => this.typeIn(one));
        return functionPointer({ parameters, result: this.resultOf(node) });
      }
      case Kind.ImplType:
        return this.implType(tree.start(node));
      case Kind.DynType:
        return lowerDyn(this, this.boundPaths(node));
      case Kind.NeverType:
        return neverType;
      case Kind.InferredType:
        return this.placeholder();
      case Kind.MacroType:
        return this.inExpansion(node, (root) => this.typeIn(root)) ?? unknownType;
      default:
        return unknownType;
    }
  }

  /** The paths of the traits in a node's Bounds. */
  boundPaths(node: Node): Node[] {
    const { tree } = this;
    return tree
      .children(tree.child(node, Kind.Bounds), Kind.TraitBound)
      .filter((bound) => !tree.hasToken(bound, Token.Question) && !tree.hasToken(bound, Token.Bang))
      .map((bound) => tree.child(bound, Kind.Path));
  }

  private implType(token: number): Type {
    if (this.current !== this.own) return unknownType;
    const args = this.generics.parameters.map(parameterType);
    return this.parameter(this.item, token) ?? { kind: "opaque", id: this.item, token, args };
  }
}
