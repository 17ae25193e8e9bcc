// Lifetimes that an item's signature leaves out where the elision rules give it none to take.

import type { Note } from "../../model/diagnostic.ts";
import { isExpression, isType, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { help } from "../check/findings.ts";
import { isItemDefinition } from "../items/definition.ts";
import { definitionOf } from "../items/units.ts";
import { isDefined, isVague } from "../names/binding.ts";
import type { Span } from "../spans.ts";
import type { Walker } from "./walker.ts";

/** A `&` without a lifetime, a `'_`, or a path without its lifetime arguments. */
interface Elided {
  readonly form: "reference" | "anonymous" | "path";
  readonly node: Node;
  readonly token: number;
  readonly count: number;
}

/** The lifetimes of a type, less those of the function types in it. */
interface Lifetimes {
  readonly elided: Elided[];
  readonly named: Set<string>;
  /** There may be others, or fewer: a name is unknown, a macro gives a type, or a binder is in the way. */
  doubtful: boolean;
}

const nothingToBorrow =
  "this function's return type contains a borrowed value, but there is no value for it to be borrowed from";

/** To be run once the names in `item`, the root of the walker's own unit, are resolved. */
export function checkElision(walker: Walker, item: Node): void {
  const { tree, db } = walker;
  const kind = tree.kind(item);
  const isMember = ["impl", "trait"].includes(definitionOf(db, walker.item.parent).kind);
  if (kind === Kind.Function) checkFunction(walker, item);
  for (const child of tree.children(item)) {
    const part = tree.kind(child);
    if (part === Kind.Parameters || part === Kind.ReturnType) continue;
    const isBound = part === Kind.Generics || part === Kind.Where;
    for (const elided of lifetimesOf(walker, child).elided) {
      if (isBound) reportInBound(walker, elided);
      else if (kind === Kind.Impl) reportInImplHeader(walker, elided);
      // In a constant's type it is `'static`.
      else if (kind !== Kind.Const && kind !== Kind.Static && !isMember) reportMissing(walker, [elided]);
    }
  }
}

/** For a function, a function pointer, or the arguments of `Fn(..)`. Returns whether any lifetime could leak out. */
function checkFunction(walker: Walker, node: Node): boolean {
  const { tree } = walker;
  const list = tree.child(node, Kind.Parameters);
  const parameters = list ? tree.children(list) : tree.children(node, isType);
  const self = tree.child(list, Kind.SelfParameter);
  const inputs = parameters.filter((input) => input !== self).map((input) => lifetimesOf(walker, input));
  const output = lifetimesOf(walker, tree.child(node, Kind.ReturnType));
  const counts = inputs
    .map(({ elided, named }) => elided.reduce((sum, { count }) => sum + count, named.size))
    .filter((count) => count > 0);
  const hasSource = (counts.length === 1 && counts[0] === 1) || (self && mayBorrow(walker, self));
  if (!hasSource && output.elided.length > 0 && !inputs.some(({ doubtful }) => doubtful))
    reportMissing(walker, output.elided, counts.length === 0 ? [help(nothingToBorrow)] : []);
  return output.elided.length > 0 || [...inputs, output].some(({ named, doubtful }) => doubtful || named.size > 0);
}

function mayBorrow(walker: Walker, self: Node): boolean {
  const { tree } = walker;
  const { elided, named, doubtful } = lifetimesOf(walker, self);
  return tree.hasToken(self, Token.Ampersand) || doubtful || elided.length + named.size > 0;
}

function lifetimesOf(walker: Walker, root: Node): Lifetimes {
  const { tree, current } = walker;
  const found: Lifetimes = { elided: [], named: new Set(), doubtful: false };
  const visit = (node: Node): void => {
    const kind = tree.kind(node);
    const token = tree.start(node);
    if (isExpression(kind) || current.unit.inactive.has(node)) return;
    if (kind === Kind.FunctionType || kind === Kind.ParenthesizedArguments) {
      if (checkFunction(walker, node)) found.doubtful = true;
      return;
    }
    if (kind === Kind.MacroType || kind === Kind.Binder) found.doubtful = true;
    else if (kind === Kind.Lifetime && tree.text(node) !== "'_") found.named.add(tree.text(node));
    else if (kind === Kind.Lifetime) found.elided.push({ form: "anonymous", node, token, count: 1 });
    else if (kind === Kind.ReferenceType && !tree.child(node, Kind.Lifetime))
      found.elided.push({ form: "reference", node, token, count: 1 });
    else if (kind === Kind.Segment) addHidden(walker, node, found);
    // A pattern's paths are inferred, and the lifetimes of an `impl Trait` parameter are not the function's.
    if (kind === Kind.Parameter) visit(tree.find(node, isType));
    else if (kind !== Kind.Attribute && kind !== Kind.Visibility) {
      const before = found.elided.length + found.named.size;
      for (let child = tree.first(node); child; child = tree.next(child)) visit(child);
      if (kind === Kind.ImplType && found.elided.length + found.named.size > before) found.doubtful = true;
    }
  };
  visit(root);
  return found;
}

function addHidden({ db, tree, current }: Walker, segment: Node, found: Lifetimes): void {
  const target = current.targets.get(tree.start(segment));
  if (target && isVague(target)) found.doubtful = true;
  const list = tree.child(segment, Kind.GenericArguments);
  if (!target || !isDefined(target) || !takingLifetimes.has(target.kind) || tree.child(list, Kind.Lifetime)) return;
  const definition = definitionOf(db, target.id);
  const count = isItemDefinition(definition) ? definition.lifetimes : undefined;
  if (count) found.elided.push({ form: "path", node: tree.parent(segment), token: tree.start(list || segment), count });
}

const takingLifetimes: ReadonlySet<string> = new Set(["struct", "union", "enum", "trait", "type-alias"]);

function reportMissing(walker: Walker, places: readonly Elided[], notes: readonly Note<Span>[] = []): void {
  const isOne = places.length === 1 && places[0].count === 1;
  walker.findings.add({
    phase: "late",
    level: "error",
    code: "E0106",
    message: `missing lifetime specifier${isOne ? "" : "s"}`,
    primary: places.map(({ token, count }) => ({
      span: walker.tokenSpan(token),
      text: count === 1 ? "expected named lifetime parameter" : `expected ${count} lifetime parameters`,
    })),
    notes,
  });
}

function reportInBound(walker: Walker, elided: Elided): void {
  const span = walker.tokenSpan(elided.token);
  if (elided.form === "path") reportMissing(walker, [elided]);
  else if (elided.form === "anonymous")
    walker.report("E0637", "`'_` cannot be used here", span, { label: "`'_` is a reserved lifetime name" });
  else {
    const message = "`&` without an explicit lifetime name cannot be used here";
    walker.report("E0637", message, span, { label: "explicit lifetime name needed here" });
  }
}

function reportInImplHeader(walker: Walker, { form, node, count }: Elided): void {
  if (form !== "path") return;
  const label = `expected lifetime parameter${count > 1 ? "s" : ""}`;
  walker.report("E0726", "implicit elided lifetime not allowed here", walker.span(node), { label });
}
