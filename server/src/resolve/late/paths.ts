// Resolves the paths of signatures and bodies.

import { Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { gateError, isGated } from "../check/gates.ts";
import { accessErrors, configuredOut, type WalkedPath } from "../check/path-errors.ts";
import { leadingSeparator, pathOfSegments, segmentTokens } from "../items/simple-paths.ts";
import { type Binding, builtin, isVague, missing, type Namespace, primitives } from "../names/binding.ts";
import { describeTarget, spellPath, spellSegment } from "../names/describe.ts";
import { memberSeenFrom } from "../names/members.ts";
import { type PathWalk, walkPath } from "../names/paths.ts";
import { finalStage } from "../stage.ts";
import { lookUp } from "./lookup.ts";
import { reportPath } from "./path-errors.ts";
import { type PathSource, pathSources } from "./path-sources.ts";
import { walk, walkChildren } from "./walk.ts";
import type { Walker } from "./walker.ts";

/** A path in a body, followed in one namespace. */
export interface LatePath extends WalkedPath {
  readonly node: Node;
  readonly tokens: readonly number[];
}

/** Returns what the whole path stands for, if that needs no types. */
export function resolvePath(walker: Walker, node: Node, source: PathSource): Binding | undefined {
  const { tree, findings } = walker;
  if (!node) return undefined;
  const tokens = segmentTokens(tree, node);
  const qualifier = tree.child(node, Kind.QualifiedSelf);
  walker.noteRib(tree.start(node));
  for (let segment = tree.first(node); segment; segment = tree.next(segment))
    if (segment !== qualifier) walkChildren(walker, segment);
  if (qualifier) return resolveQualified(walker, qualifier, tokens, source);
  if (tokens.length === 0) return undefined;
  const followed = follow(walker, node, tokens, source.namespace);
  const { steps, target } = followed.walk;
  for (const [index, step] of steps.entries()) walker.current.targets.set(tokens[index], step);
  findings.use(steps);
  findings.count(target);
  const first = steps.at(0);
  if (first?.kind === "primitive" && isGated(first.id) && tree.tokens.context(tokens[0]).mark === undefined)
    findings.add(gateError(walker.db, walker.item.id, first.id, walker.tokenSpan(tokens[0])));
  for (const finding of accessErrors(walker.db, followed)) findings.add(finding);
  if (
    target
      ? isVague(target) || source.accepts.has(target.kind)
      : isTypeRelative(followed.walk) && source.expected !== "trait"
  ) {
    if (!target || target.kind === "unknown") walker.noteAssociated(tokens[tokens.length - 1]);
    return target;
  }
  if (followed.walk.failure) walker.current.targets.set(tokens[steps.length], missing);
  reportPath(walker, followed, source);
  return undefined;
}

/** The rest of the path names a member of a type, an enum or a trait, which is for type checking to find. */
export function isTypeRelative({ steps, target, failure }: PathWalk): boolean {
  const last = steps.at(-1);
  const hasMembers = last !== undefined && last.kind !== "module" && last.kind !== "variant";
  return !target && hasMembers && (failure === undefined || failure === "missing");
}

export function isCallee(walker: Walker, { node }: LatePath): boolean {
  const { tree } = walker;
  const expression = tree.parent(node);
  return tree.kind(tree.parent(expression)) === Kind.Call && tree.first(tree.parent(expression)) === expression;
}

export function follow(
  walker: Walker,
  node: Node,
  tokens: readonly number[],
  namespace: Namespace,
  quiet = false,
): LatePath {
  const { tree, db } = walker;
  const { scope } = walker.rib;
  const path = pathOfSegments(tree.tokens, tokens, leadingSeparator(tree.tokens, tree.start(node)));
  let walked = walkPath(db, path, {
    scope,
    namespace,
    stage: finalStage,
    first: (_, wanted) => lookUp(walker, tokens[0], wanted, quiet),
  });
  // A module may be named like a primitive type, as `std::u8` is. Where the module does not serve, the type is meant.
  const first = tree.tokens.text(tokens[0]);
  const unserved = walked.target ? walked.target.kind === "module" : walked.steps.at(-1)?.kind === "module";
  if (unserved && primitives.has(first) && !path.global && (namespace === "type" || tokens.length > 1)) {
    walker.findings.use(walked.steps.slice(0, 1));
    const primitive = builtin("primitive", first);
    walked = { steps: [primitive], hidden: [], target: tokens.length === 1 ? primitive : undefined };
  }
  return { node, tokens, path, walk: walked, scope, segmentSpan: (index) => walker.tokenSpan(tokens[index]) };
}

/** `<T>::name` and `<T as Trait>::name`. */
function resolveQualified(
  walker: Walker,
  qualifier: Node,
  tokens: readonly number[],
  source: PathSource,
): Binding | undefined {
  const { tree, db } = walker;
  const { scope } = walker.rib;
  const traitPath = tree.child(qualifier, Kind.Path);
  walk(walker, tree.first(qualifier));
  const trait = resolvePath(walker, traitPath, pathSources.trait);
  if (tokens.length === 0) return undefined;
  if (!traitPath || tokens.length > 1) walker.noteAssociated(tokens[tokens.length - 1]);
  if (trait?.kind !== "trait") return undefined;
  const namespace = tokens.length === 1 ? source.namespace : "type";
  const name = tree.tokens.text(tokens[0]);
  const member = memberSeenFrom(db, scope, trait.id, name, namespace, finalStage);
  walker.current.targets.set(tokens[0], member ?? missing);
  if (member) return tokens.length === 1 ? member : undefined;
  const path = pathOfSegments(tree.tokens, [...segmentTokens(tree, traitPath), tokens[0]], -1);
  const traitName = spellPath(path.segments.slice(0, -1));
  const expected = namespace === "type" ? "associated type" : "method or associated constant";
  const other = memberSeenFrom(db, scope, trait.id, name, namespace === "type" ? "value" : "type", finalStage);
  const span = walker.tokenSpan(tokens[0]);
  // `<T as Trait>::method(..)` in a bound names a method's return type.
  if (other && namespace === "type" && tree.child(tree.nodeAt(tokens[0]), Kind.ParenthesizedArguments))
    return undefined;
  if (other) {
    const found = describeTarget(db, other, scope);
    walker.report(
      "E0575",
      `expected ${expected}, found ${found} \`${spellPath(path.segments)}\``,
      walker.span(tree.parent(qualifier)),
      { label: `not a ${expected}` },
    );
    return undefined;
  }
  const notes = configuredOut(db, {
    path: { segments: [name] },
    walk: { steps: [], hidden: [], searched: trait.id },
    scope,
    segmentSpan: () => span,
  });
  walker.report("E0576", `cannot find ${expected} \`${spellSegment(name)}\` in trait \`${traitName}\``, span, {
    label: `not found in \`${traitName}\``,
    notes,
  });
  return undefined;
}
