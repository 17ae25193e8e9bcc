// Works out array lengths and const arguments, as far as literals, named constants and arithmetic go.

import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import type { DefId } from "../../resolve/ids.ts";
import { resolveItem } from "../../resolve/late/resolve-item.ts";
import type { Target } from "../../resolve/names/binding.ts";
import { isExpression, Kind } from "../../syntax/node-kind.ts";
import { operatorOf } from "../../syntax/print.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { anyConstant, constant, type Type } from "../type.ts";
import { Lowering } from "./lowering.ts";

export function lowerConstant(lowering: Lowering, node: Node): Type {
  const { tree } = lowering;
  const first = tree.first(node);
  switch (tree.kind(node)) {
    case Kind.Literal: {
      const text = tree.text(node);
      if (tree.tokens.kind(tree.start(node)) !== Token.Integer) return constant(text);
      const digits = /^(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)/i.exec(text.replaceAll("_", ""));
      return digits ? constant(BigInt(digits[0])) : anyConstant;
    }
    case Kind.Group:
    case Kind.Block:
    case Kind.ExpressionStatement:
      return first === tree.last(node) ? lowerConstant(lowering, first) : anyConstant;
    case Kind.PathExpression:
      return constantOf(lowering, lowering.target(tree.last(first)));
    case Kind.Underscore:
      return lowering.placeholder();
    case Kind.Binary: {
      const [left, right] = [first, tree.next(first)].map((operand) => naturalIn(lowerConstant(lowering, operand)));
      const value = left === undefined || right === undefined ? undefined : apply(operatorOf(tree, node), left, right);
      return value === undefined || value < 0n || value >= 1n << 128n ? anyConstant : constant(value);
    }
    default:
      return anyConstant;
  }
}

export function constantOf(lowering: Lowering, target: Target | undefined): Type {
  if (target?.kind === "const-parameter") return lowering.parameter(target.id, target.token) ?? anyConstant;
  return target?.kind === "const" ? valueOfConstant(lowering.db, target.id) : anyConstant;
}

const valueOfConstant = defineQuery<Host, DefId, Type>({
  name: "valueOfConstant",
  result: "data",
  onCycle: () => anyConstant,
  compute(db, id) {
    const lowering = new Lowering(db, id, resolveItem(db, id));
    const value = lowerConstant(lowering, lowering.tree.find(lowering.node, isExpression));
    return value.kind === "constant" ? value : anyConstant;
  },
});

const naturalIn = (type: Type): bigint | undefined =>
  type.kind === "constant" && /^\d+$/.test(type.value) ? BigInt(type.value) : undefined;

function apply(operator: string, left: bigint, right: bigint): bigint | undefined {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return right === 0n ? undefined : left / right;
    case "<<":
      return right < 128n ? left << right : undefined;
    case ">>":
      return left >> right;
    default:
      return undefined;
  }
}
