// rustc's error for a path in a signature or a body that names nothing, or the wrong kind of thing.

import { accessErrors, configuredOut, failedImportBehind, segmentError } from "../check/path-errors.ts";
import { definitionOf } from "../items/units.ts";
import { type Binding, isVague } from "../names/binding.ts";
import { describeTarget, spellPath, spellSegment } from "../names/describe.ts";
import { failedImportOf } from "../names/imports.ts";
import { lookUpEarly, meanings, scopeChain } from "../names/lexical.ts";
import { isKeyword } from "../names/paths.ts";
import { finalStage } from "../stage.ts";
import { memberAdvice, nameAdvice, punctuationAdvice } from "./advice.ts";
import { reportOuterName } from "./lookup.ts";
import { type PathSource, pathSources } from "./path-sources.ts";
import { follow, isCallee, isTypeRelative, type LatePath } from "./paths.ts";
import type { Walker } from "./walker.ts";

const selfTypeLabel = "`Self` is only available in impls, traits, and type definitions";
const hiddenConstructorLabel = "constructor is not visible here due to private fields";

export function reportPath(walker: Walker, followed: LatePath, source: PathSource): void {
  const { db } = walker;
  const { path, walk, tokens, scope } = followed;
  const lexical = !path.global && walk.searched === undefined && walk.steps.length === 0;
  const claimed =
    !path.global && scopeChain(db, scope, path.segments[0]).some((link) => failedImportOf(db, link.scope, link.name));
  if ((claimed && walk.steps.length <= 1) || failedImportBehind(db, followed)) return;
  if (
    lexical &&
    reportOuterName(walker, tokens[0], tokens.length > 1 || source.namespace === "type" ? "type" : "value")
  )
    return;
  if (mayBeShadowed(walker, followed, source)) return;
  const failsEarly = !walk.target && (walk.failure !== "missing" || walk.steps.length < tokens.length - 1);
  if (failsEarly && !isTypeRelative(walk)) {
    walker.findings.add(segmentError(db, "late", followed));
    return;
  }
  const found = walk.target ?? inOtherNamespace(walker, followed, source);
  if (found && isVague(found)) return;
  if (found) wrongKind(walker, followed, source, found);
  else notFound(walker, followed, source);
}

/** The first segment was found further out than a scope that may have that name too. */
function mayBeShadowed({ db, findings }: Walker, { path, walk, scope }: LatePath, { namespace }: PathSource): boolean {
  const [first] = walk.steps;
  if (first === undefined || first.token !== undefined || path.global || isKeyword(path.segments[0])) return false;
  const wanted = { namespace: path.segments.length > 1 ? "type" : namespace, stage: finalStage } as const;
  const [nearest] = meanings(db, scope, path.segments[0], wanted);
  if (nearest?.kind === "unknown") findings.use([nearest]);
  return nearest?.kind === "unknown";
}

function inOtherNamespace(walker: Walker, { node, tokens, path }: LatePath, source: PathSource): Binding | undefined {
  const other = follow(walker, node, tokens, source.namespace === "type" ? "value" : "type", true);
  const { steps, target } = other.walk;
  if (target && target.kind !== "unknown") {
    walker.findings.use(steps);
    for (const finding of accessErrors(walker.db, other)) walker.findings.add(finding);
    return target;
  }
  const site = { ...walker.item, parent: walker.rib.scope };
  const macro =
    tokens.length === 1 && !path.global ? lookUpEarly(walker.db, site, path.segments[0], "macro", 0) : undefined;
  const found = macro ?? (tokens.length > 1 ? follow(walker, node, tokens, "macro", true).walk.target : undefined);
  return found?.kind === "unknown" ? undefined : found;
}

function expectation(walker: Walker, followed: LatePath, source: PathSource): string {
  if (source !== pathSources.value || !isCallee(walker, followed)) return source.expected;
  const { path } = followed;
  if (path.global && path.segments.length === 1) return "external crate";
  return /^\p{Lu}/u.test(path.segments.at(-1) ?? "") ? "function, tuple struct or tuple variant" : "function";
}

function wrongKind(walker: Walker, followed: LatePath, source: PathSource, found: Binding): void {
  const { db, tree } = walker;
  const { node, path, scope } = followed;
  const expected = expectation(walker, followed, source);
  const written = `${path.global ? "::" : ""}${spellPath(path.segments)}`;
  const message = `expected ${expected}, found ${describeTarget(db, found, scope)} \`${written}\``;
  const [code] = source.codes;
  const span = walker.span(node);
  if (written === "self" && source.namespace === "value") {
    const label =
      source === pathSources.value
        ? "`self` value is a keyword only available in methods with a `self` parameter"
        : "`self` value is a keyword and may not be bound to variables or shadowed";
    walker.report("E0424", message, span, { label });
    return;
  }
  if (written === "Self" && source.namespace === "type") {
    walker.report("E0411", message, span, { label: selfTypeLabel });
    return;
  }
  const isTuple = source === pathSources.tuplePattern;
  const applied = isTuple || (source === pathSources.value && isCallee(walker, followed));
  const definition = found.kind === "struct" ? definitionOf(db, found.id) : undefined;
  const shape = definition?.kind === "struct" ? definition.shape : undefined;
  if (applied && shape === "tuple") {
    const problem = `cannot ${isTuple ? "match against" : "initialize"} a tuple struct which contains private fields`;
    walker.report(code, problem, span, {
      label: isTuple ? hiddenConstructorLabel : undefined,
    });
  } else if (isTuple && found.kind === "function")
    walker.report(code, "expected a pattern, found a function call", span, {
      label: "not a tuple struct or tuple variant",
    });
  else if (
    applied &&
    (shape === "record" || ["union", "variant", "unit-variant", "unit-struct"].includes(found.kind))
  ) {
    walker.report(code, message, walker.span(isTuple ? tree.parent(node) : tree.parent(tree.parent(node))));
  } else if (shape !== undefined && shape !== "record" && source.namespace === "value")
    walker.report(code, message, span, {
      label: hiddenConstructorLabel,
      notes: punctuationAdvice(walker, followed, found),
    });
  else if (found.kind === "type-alias" && expected === "trait")
    walker.report(code, message, span, { label: "type aliases cannot be used as traits" });
  else
    walker.report(code, message, span, {
      label: `not a ${expected}`,
      notes: punctuationAdvice(walker, followed, found),
    });
}

function notFound(walker: Walker, followed: LatePath, source: PathSource): void {
  const { db } = walker;
  const { path, walk, scope } = followed;
  const last = path.segments.length - 1;
  const name = spellSegment(path.segments[last]);
  const span = followed.segmentSpan(last);
  let expected = expectation(walker, followed, source);
  const prefix = `\`${spellPath(path.segments.slice(0, last))}\``;
  let [place, shortPlace] = ["this scope", "this scope"];
  if (walk.searched === "extern-prelude")
    [expected, place, shortPlace] = ["crate", "the list of imported crates", "the list of imported crates"];
  else if (prefix === "`crate`" || (last === 0 && path.global)) place = shortPlace = "the crate root";
  else if (last > 0)
    [place, shortPlace] = [
      `${walk.steps.length === last ? `${describeTarget(db, walk.steps[last - 1], scope)} ` : ""}${prefix}`,
      prefix,
    ];
  const message = `cannot find ${expected} \`${name}\` in ${place}`;
  if (name === "Self" && source.namespace === "type") {
    walker.report("E0411", message, span, { label: selfTypeLabel });
    return;
  }
  const notes = [
    ...configuredOut(db, followed),
    ...memberAdvice(walker, followed, source),
    ...nameAdvice(walker, followed, source, span),
  ];
  walker.report(source.codes[1], message, span, { label: `not found in ${shortPlace}`, notes });
}
