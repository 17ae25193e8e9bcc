// The declared types of functions, fields, constants and aliases, in terms of their own generic parameters.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { writtenVisibility } from "../../resolve/items/simple-paths.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { resolveVisibility, type Visibility } from "../../resolve/names/visibility.ts";
import { type Span, spanIn } from "../../resolve/spans.ts";
import { isExpression, isType, Kind } from "../../syntax/node-kind.ts";
import { spellTokens } from "../../syntax/print.ts";
import { Token } from "../../syntax/token-kind.ts";
import { type Node, none, type Tree } from "../../syntax/tree.ts";
import { adt, future, reference, type Signature, type Type, unknownType } from "../type.ts";
import { lowerConstant } from "./constants.ts";
import { identityArguments } from "./generics.ts";
import { Lowering } from "./lowering.ts";
import { nameOfItem } from "./members.ts";
import { selfTypeOf } from "./type-paths.ts";

export interface FunctionSignature extends Signature {
  /** Each parameter's name, or its pattern as written. A constructor's are its fields' numbers. */
  readonly names: readonly string[];
  readonly hasSelf: boolean;
}

/** For a function, and for a tuple struct or variant as its constructor. An async function's result is a `future`. */
export const signatureOf = defineQuery<Host, DefId, FunctionSignature>({
  name: "signature",
  result: "data",
  compute(db, id) {
    const { kind, parent } = definitionOf(db, id);
    if (kind !== "function") {
      const fields = fieldsOf(db, id);
      const result = declaredType(db, kind === "variant" ? parent : id);
      return {
        parameters: fields.map(({ type }) => type),
        names: fields.map(({ name }) => name),
        result,
        hasSelf: false,
      };
    }
    const lowering = new Lowering(db, id);
    const { tree, node } = lowering;
    const written = parameterNodes(lowering);
    const result = lowering.resultOf(node);
    return {
      parameters: written.map((parameter) => typeOfParameter(lowering, parameter)),
      names: written.map((parameter) => parameterName(tree, parameter)),
      result: tree.hasToken(node, Token.Async) ? future(result) : result,
      hasSelf: written.length > 0 && tree.kind(written[0]) === Kind.SelfParameter,
    };
  },
});

/** A function's parameters, without the `...` of a variadic one. */
export function parameterNodes(lowering: Lowering): Node[] {
  const { tree } = lowering;
  return lowering
    .activeChildren(tree.child(lowering.node, Kind.Parameters))
    .filter((parameter) => !tree.hasToken(parameter, Token.DotDotDot));
}

export function typeOfParameter(lowering: Lowering, parameter: Node): Type {
  const { tree, generics } = lowering;
  if (tree.kind(parameter) !== Kind.SelfParameter || tree.find(parameter, isType)) return lowering.typeIn(parameter);
  const self = generics.parent ? selfTypeOf(lowering, generics.parent) : unknownType;
  return tree.hasToken(parameter, Token.Ampersand) ? reference(self, tree.hasToken(parameter, Token.Mut)) : self;
}

function parameterName(tree: Tree, parameter: Node): string {
  if (tree.kind(parameter) === Kind.SelfParameter) return "self";
  const pattern = tree.find(parameter, (kind) => kind !== Kind.Attribute);
  if (isType(tree.kind(pattern))) return "_";
  return tree.kind(pattern) === Kind.Binding ? tree.name(pattern) : spellTokens(tree.tokens, tree.range(pattern));
}

/** The type of a constant or a static, what an alias stands for, an impl's `Self`, or a data type itself. */
export const declaredType = defineQuery<Host, DefId, Type>({
  name: "declaredType",
  result: "data",
  onCycle: () => unknownType,
  compute(db, id) {
    const { kind } = definitionOf(db, id);
    if (kind === "struct" || kind === "enum" || kind === "union") return adt(id, identityArguments(db, id));
    const lowering = new Lowering(db, id);
    const isExtern = kind === "type-alias" && !lowering.generics.parent && !lowering.tree.find(lowering.node, isType);
    return isExtern ? adt(id) : lowering.typeIn(lowering.node);
  },
});

/** The key is an item and the index of one of its parameters. */
export const defaultArgument = defineQuery<Host, `${string} ${number}`, Type>({
  name: "defaultArgument",
  result: "data",
  onCycle: () => unknownType,
  compute(db, key) {
    const [id, index] = key.split(" ");
    const lowering = new Lowering(db, id as DefId);
    const { tree } = lowering;
    const { token, kind } = lowering.generics.parameters[Number(index)];
    const node = tree.parent(tree.nodeAt(token));
    return kind === "const" ? lowerConstant(lowering, tree.find(node, isExpression)) : lowering.typeIn(node);
  },
});

export interface Field {
  /** A tuple field's is its number. */
  readonly name: string;
  readonly type: Type;
  readonly visibility?: Visibility;
}

/** For a struct, a union or a variant. The fields that `cfg` removes are left out. */
export const fieldsOf = defineQuery<Host, DefId, readonly Field[]>({
  name: "fields",
  result: "data",
  compute(db, owner) {
    const { lowering, nodes } = fieldSyntax(db, owner);
    const { tree, item } = lowering;
    return nodes.map((node, index) => ({
      name: tree.name(node) || String(index),
      type: lowering.typeIn(node),
      visibility: item === owner ? resolveVisibility(db, owner, writtenVisibility(tree, node)) : undefined,
    }));
  },
});

/** A field's Field node in the unit of its data type, and the span of its name, or of its type if it has none. */
export function placeOfField(db: Db, owner: DefId, index: number): { unit: DefId; node: Node; span: Span } {
  const { lowering, nodes } = fieldSyntax(db, owner);
  const { tree, item } = lowering;
  const node = nodes[index] ?? none;
  return { unit: item, node, span: spanIn(item, tree.range(tree.child(node, Kind.Name) || tree.find(node, isType))) };
}

function fieldSyntax(db: Db, owner: DefId): { lowering: Lowering; nodes: Node[] } {
  const { kind, parent } = definitionOf(db, owner);
  const lowering = new Lowering(db, kind === "variant" ? parent : owner);
  const { tree, node } = lowering;
  const name = nameOfItem(db, owner);
  const variants = kind === "variant" ? lowering.activeChildren(tree.child(node, Kind.Variants)) : undefined;
  const holder = variants ? (variants.find((variant) => tree.name(variant) === name) ?? none) : node;
  const list = tree.child(holder, Kind.RecordFields) || tree.child(holder, Kind.TupleFields);
  return { lowering, nodes: lowering.activeChildren(list, Kind.Field) };
}
