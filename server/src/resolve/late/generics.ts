// Generic parameters, lifetimes and labels.

import { isExpression, isType, Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { missing, type Target } from "../names/binding.ts";
import { lifetimeAdvice } from "./advice.ts";
import { lookUp, reportOuterName } from "./lookup.ts";
import { declaredNames, type RibSpace } from "./ribs.ts";
import { checkAttributes, walk, walkConstant } from "./walk.ts";
import { declarationSpan, type Walker } from "./walker.ts";

const parameterKinds: Partial<Record<Kind, readonly [Target["kind"], RibSpace]>> = {
  [Kind.LifetimeParameter]: ["lifetime", "lifetime"],
  [Kind.TypeParameter]: ["type-parameter", "type"],
  [Kind.ConstParameter]: ["const-parameter", "value"],
};

/** Brings the parameters of a Generics or a Binder into scope, then resolves their bounds and defaults. */
export function declareGenerics(walker: Walker, generics: Node): void {
  const { tree } = walker;
  const { id: owner, inactive } = walker.current.unit;
  const parameters = tree
    .children(generics)
    .filter((parameter) => !inactive.has(parameter) && tree.child(parameter, Kind.Name));
  for (const parameter of parameters) {
    const [kind, space] = parameterKinds[tree.kind(parameter)] ?? ["type-parameter", "type"];
    const token = tree.start(tree.child(parameter, Kind.Name));
    if (isDeclarable(walker, token, space, tree.start(generics)))
      walker.bring(space, token, walker.declared(kind, token));
  }
  for (const parameter of parameters) {
    const { rib } = walker;
    const from = tree.start(parameter);
    const isConst = tree.kind(parameter) === Kind.ConstParameter;
    checkAttributes(walker, parameter);
    walk(walker, tree.child(parameter, Kind.Bounds));
    walker.push({ kind: "parameter", part: isConst ? "type" : "default", owner, from });
    walk(walker, tree.find(parameter, isType));
    walker.rib = rib;
    walker.push({ kind: "parameter", part: "default", owner, from });
    walkConstant(walker, tree.find(parameter, isExpression));
    walker.rib = rib;
  }
}

function isDeclarable(walker: Walker, token: number, space: RibSpace, listStart: number): boolean {
  const { tokens } = walker.tree;
  const name = tokens.text(token);
  const span = walker.tokenSpan(token);
  if (name === "'static")
    walker.report("E0262", "invalid lifetime parameter name: `'static`", span, {
      label: "'static is a reserved lifetime name",
    });
  if (name === "'_")
    walker.report("E0637", "`'_` cannot be used here", span, { label: "`'_` is a reserved lifetime name" });
  if (name === "'static" || name === "'_") return false;
  const { itemKey } = tokens.context(token);
  for (const { name: other, key, target } of declaredNames(walker.rib)) {
    if (other !== name || key !== itemKey || target.kind === "local" || target.kind === "label") continue;
    const first = declarationSpan(target);
    if (space === "lifetime" && (target.id !== walker.current.unit.id || (target.token ?? 0) < listStart)) {
      walker.report("E0496", `lifetime name \`${name}\` shadows a lifetime name that is already in scope`, span, {
        label: `lifetime \`${name}\` already in scope`,
        secondary: [{ span: first, text: "first declared here" }],
      });
    } else {
      walker.report(
        "E0403",
        `the name \`${name}\` is already used for a generic parameter in this item's generic parameters`,
        span,
        {
          label: "already used",
          secondary: [{ span: first, text: `first use of \`${name}\`` }],
        },
      );
    }
    return false;
  }
  return true;
}

export function resolveLifetime(walker: Walker, node: Node, space: "lifetime" | "label"): void {
  const { tree } = walker;
  const name = tree.text(node);
  if (!node || (space === "lifetime" && (name === "'static" || name === "'_"))) return;
  const token = tree.start(node);
  const target = lookUp(walker, token, space);
  walker.noteRib(token);
  walker.current.targets.set(token, target ?? missing);
  if (target || reportOuterName(walker, token, space)) return;
  const span = walker.tokenSpan(token);
  if (space === "label")
    walker.report("E0426", `use of undeclared label \`${name}\``, span, { label: `undeclared label \`${name}\`` });
  else
    walker.report("E0261", `use of undeclared lifetime name \`${name}\``, span, {
      label: "undeclared lifetime",
      notes: lifetimeAdvice(walker, name),
    });
}
