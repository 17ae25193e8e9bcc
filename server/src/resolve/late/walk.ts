// Walks types, expressions and statements, opening and closing ribs as Rust's scopes do.
import { attributesOf } from "../../expand/attributes.ts";
import { isInert } from "../../expand/builtin-attributes.ts";
import { isExpression, isItem, isPattern, isType, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { visibilityError } from "../check/declarations.ts";
import { error } from "../check/findings.ts";
import { checkMacroPath } from "../check/macro-calls.ts";
import { isCallId } from "../ids.ts";
import { cfgOf, crateOf } from "../inputs.ts";
import { pathOfRange, wordsIn } from "../items/simple-paths.ts";
import { unitSyntax } from "../items/units.ts";
import { callCost, callLimit, helperAmong, walkMacroPath } from "../macros/call-state.ts";
import { isKnown } from "../names/binding.ts";
import { spanIn } from "../spans.ts";
import { finalStage } from "../stage.ts";
import { declareGenerics, resolveLifetime } from "./generics.ts";
import { checkImportedLocals, lookUp } from "./lookup.ts";
import { pathSources } from "./path-sources.ts";
import { resolvePath } from "./paths.ts";
import { bindPatterns } from "./patterns.ts";
import type { RibContents } from "./ribs.ts";
import type { Walker } from "./walker.ts";

export function walkChildren(walker: Walker, node: Node): void {
  const { tree } = walker;
  for (let child = tree.first(node); child; child = tree.next(child)) walk(walker, child);
}

export function walk(walker: Walker, node: Node): void {
  const { tree, rib } = walker;
  const kind = tree.kind(node);
  if (!node) return;
  if (tree.kind(tree.first(node)) === Kind.Attribute) {
    if (walker.current.unit.inactive.has(node)) return;
    if (!isItem(kind)) checkAttributes(walker, node);
  }
  if (isItem(kind)) item(walker, node);
  else if (!walkOpen(walker, node, kind)) {
    walkScoped(walker, node, kind);
    walker.rib = rib;
  }
}

/** The nodes that open no scope of their own. A `let` among them binds for what follows it. */
function walkOpen(walker: Walker, node: Node, kind: Kind): boolean {
  const { tree } = walker;
  switch (kind) {
    case Kind.PathExpression:
      resolvePath(walker, tree.first(node), pathSources.value);
      return true;
    case Kind.PathType:
      resolvePath(walker, tree.first(node), isConstantArgument(walker, node) ? pathSources.value : pathSources.type);
      return true;
    case Kind.Let:
    case Kind.LetCondition:
      for (const child of tree.children(node)) if (!isPattern(tree.kind(child))) walk(walker, child);
      bindPatterns(walker, [tree.find(node, isPattern)], "let binding");
      return true;
    case Kind.MacroExpression:
    case Kind.MacroType:
      inExpansion(walker, node, (root) => walkChildren(walker, root));
      return true;
    case Kind.Lifetime:
      resolveLifetime(walker, node, "lifetime");
      return true;
    case Kind.Binary:
      checkLetChain(walker, node);
      walkChildren(walker, node);
      return true;
    case Kind.Guard:
    case Kind.Group:
      walkChildren(walker, node);
      return true;
    case Kind.Label:
      walker.bring("label", tree.start(node), walker.declared("label", tree.start(node)));
      return true;
    case Kind.Binder:
      declareGenerics(walker, node);
      return true;
    case Kind.Parameters:
      parameters(walker, node);
      return true;
    default:
      return kind === Kind.Attribute || kind === Kind.Error || kind === Kind.Visibility || kind === Kind.Literal;
  }
}

function walkScoped(walker: Walker, node: Node, kind: Kind): void {
  const { tree } = walker;
  const first = tree.first(node);
  switch (kind) {
    case Kind.Block: {
      const module = walker.current.unit.ids.get(node);
      if (module) walker.push({ kind: "block" }, module);
      walker.noteRib(tree.start(node));
      break;
    }
    case Kind.If: {
      const { rib } = walker;
      for (const child of tree.children(node)) {
        if (tree.kind(child) === Kind.Else) walker.rib = rib;
        walk(walker, child);
      }
      return;
    }
    case Kind.For: {
      const [iterated, body] = tree.children(node, isExpression);
      walk(walker, iterated);
      bindPatterns(walker, [tree.find(node, isPattern)], "for binding");
      walk(walker, tree.child(node, Kind.Label));
      walk(walker, body);
      return;
    }
    case Kind.MatchArm:
      bindPatterns(walker, [tree.find(node, isPattern)], "match binding");
      walk(walker, tree.child(node, Kind.Guard));
      walk(walker, tree.find(node, isExpression));
      return;
    case Kind.Break:
    case Kind.Continue:
      resolveLifetime(walker, tree.child(node, Kind.Lifetime), "label");
      walk(walker, tree.find(node, isExpression));
      return;
    case Kind.Closure:
    case Kind.AsyncBlock:
      walker.push({ kind: "closure" });
      break;
    case Kind.ConstBlock:
      walker.push({ kind: "constant" });
      break;
    case Kind.MethodCall:
    case Kind.FieldAccess: {
      const name = tree.child(node, Kind.Name);
      if (name) walker.noteRib(tree.start(name));
      if (name) walker.noteAssociated(kind === Kind.MethodCall ? tree.start(name) : undefined);
      break;
    }
    case Kind.StructExpression:
      resolvePath(walker, first, pathSources.struct);
      for (let field = tree.next(first); field; field = tree.next(field)) walk(walker, field);
      return;
    case Kind.TraitBound:
      walk(walker, tree.child(node, Kind.Binder));
      resolvePath(walker, tree.child(node, Kind.Path), pathSources.bound);
      return;
    case Kind.Repeat:
      walk(walker, first);
      walkConstant(walker, tree.next(first), { kind: "constant" });
      return;
    case Kind.Field:
    case Kind.Variant:
    case Kind.ArrayType:
    case Kind.GenericArguments:
    case Kind.AssociatedConstraint:
      if (kind === Kind.Field)
        walker.findings.add(visibilityError(walker.db, walker.current.unit.id, tree, node, walker.item.id));
      for (const child of tree.children(node)) {
        if (!isExpression(tree.kind(child))) walk(walker, child);
        else if (kind === Kind.Variant)
          walkConstant(walker, child, { kind: "constant", withoutGenerics: "enum discriminant values" });
        else walkConstant(walker, child, kind === Kind.Field ? { kind: "constant" } : undefined);
      }
      return;
    case Kind.Builtin:
      if (isPattern(tree.kind(first))) return;
  }
  walkChildren(walker, node);
}

/** A constant in a type may use a generic parameter only alone, as `N` or `{ N }`. */
export function walkConstant(walker: Walker, node: Node, contents?: RibContents): void {
  const { tree, rib } = walker;
  if (!node) return;
  let inner = node;
  const wrappers = [Kind.Block, Kind.Group, Kind.ExpressionStatement];
  while (wrappers.includes(tree.kind(inner)) && tree.first(inner) === tree.last(inner)) inner = tree.first(inner);
  const isCall = tree.kind(inner) === Kind.MacroExpression || tree.kind(inner) === Kind.MacroCall;
  const alone = isCall || (tree.kind(inner) === Kind.PathExpression && tree.end(inner) - tree.start(inner) === 1);
  walker.push(contents ?? { kind: "constant", withoutGenerics: alone ? undefined : "const operations" });
  walk(walker, node);
  walker.rib = rib;
}

/** A lone name among generic arguments is a constant if it is no type. */
function isConstantArgument(walker: Walker, type: Node): boolean {
  const { tree } = walker;
  const token = tree.start(type);
  if (tree.end(type) !== token + 1) return false;
  let parent = tree.parent(type);
  while (tree.kind(parent) === Kind.GroupType) parent = tree.parent(parent);
  const kind = tree.kind(parent);
  if (
    kind !== Kind.GenericArguments &&
    kind !== Kind.UseBound &&
    kind !== Kind.AssociatedConstraint &&
    kind !== Kind.Root
  )
    return false;
  return !isKnown(lookUp(walker, token, "type", true)) && isKnown(lookUp(walker, token, "value", true));
}

function parameters(walker: Walker, node: Node): void {
  const { tree } = walker;
  const active = tree.children(node).filter((parameter) => !walker.current.unit.inactive.has(parameter));
  for (const parameter of active) {
    checkAttributes(walker, parameter);
    walk(walker, tree.child(parameter, Kind.Lifetime));
    walk(walker, tree.find(parameter, isType));
  }
  const self = active.find((parameter) => tree.kind(parameter) === Kind.SelfParameter);
  const token = self ? tree.start(tree.child(self, Kind.Name)) : -1;
  if (token >= 0) walker.bring("value", token, walker.declared("local", token));
  const patterns = active.map((parameter) => tree.find(parameter, isPattern));
  if (tree.find(tree.parent(node), isExpression)) bindPatterns(walker, patterns, "function parameter");
  else {
    // Without a body, a parameter's name is only documentation.
    const names = patterns.flatMap((pattern) => tree.children(pattern, Kind.Name));
    for (const name of names) walker.declared("local", tree.start(name));
  }
}

/** Nested items are resolved on their own. Only a call's statements and a macro's place matter to the body around them. */
function item(walker: Walker, node: Node): void {
  const { tree } = walker;
  const id = walker.current.unit.ids.get(node);
  const kind = tree.kind(node);
  walker.noteRib(tree.start(node));
  if (id === undefined) return;
  if (kind === Kind.MacroRules || kind === Kind.MacroDefinition) {
    walker.push({ kind: "macro", macro: isCallId(id) ? (`${id}>macro:${tree.name(node)}` as typeof id) : id });
  } else if (kind === Kind.MacroCall) inExpansion(walker, node, (root) => walkChildren(walker, root));
  else if (kind === Kind.Use) checkImportedLocals(walker, node);
}

/** Walks a call's output in the scope of the call. Returns whether that output is known. */
export function inExpansion(walker: Walker, node: Node, visit: (root: Node) => void): boolean {
  const { db, current } = walker;
  const call = current.unit.ids.get(node);
  walker.noteRib(walker.tree.start(node));
  if (call === undefined) return false;
  walker.calls += callCost(db, call);
  if (walker.calls > callLimit) return false;
  const unit = unitSyntax(db, call);
  const errorCount = walker.findings.errors.length;
  walker.enter(unit);
  visit(unit.tree.root);
  walker.current = current;
  if (unit.tree.errors.length > 0) walker.findings.errors.length = errorCount;
  return unit.call?.unknown !== true;
}

/** An attribute on anything but an item is inert: the compiler's, a tool's, or a helper of one of the item's derives. */
export function checkAttributes(walker: Walker, node: Node): void {
  const { tree, db, item } = walker;
  if (tree.kind(tree.first(node)) !== Kind.Attribute) return;
  const crate = crateOf(db, item.id);
  for (const attribute of crate.frozen ? [] : attributesOf(tree, node, cfgOf(crate))) {
    if (attribute.name === "" || isInert(attribute.name)) continue;
    const path = pathOfRange(tree.tokens, attribute.path);
    const helper = helperAmong(db, item, item.derives, path, finalStage);
    if (helper && helper.kind !== "missing") continue;
    const words = wordsIn(tree.tokens, attribute.path);
    const site = { ...item, parent: walker.rib.scope };
    const walked = {
      path,
      walk: walkMacroPath(db, site, path, "attribute-macro"),
      scope: site.parent,
      segmentSpan: (index: number) => walker.tokenSpan(words[index]),
    };
    checkMacroPath(
      db,
      site,
      "attribute-macro",
      walked,
      () => spanIn(walker.current.unit.id, attribute.path),
      walker.findings,
    );
  }
}

function checkLetChain(walker: Walker, node: Node): void {
  const { tree } = walker;
  if (tree.tokens.kind(tree.end(tree.first(node))) !== Token.Ampersand) return;
  for (const operand of tree.children(node, Kind.LetCondition)) {
    // A guard has had chains for as long as it has had `let`.
    const inGuard = tree.kind(tree.enclosing(node, (kind) => kind !== Kind.Binary)) === Kind.Guard;
    if (tree.tokens.context(tree.start(operand)).edition >= 2024 || inGuard) continue;
    walker.findings.add(
      error("expansion", undefined, "let chains are only allowed in Rust 2024 or later", walker.span(operand)),
    );
  }
}
