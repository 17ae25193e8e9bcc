// rustc's help for a name in a signature or a body that does not resolve. An editor offers each replacement as a fix.
import { plainName } from "../../expand/hygiene.ts";
import type { Note } from "../../model/diagnostic.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import { help } from "../check/findings.ts";
import { similarMember } from "../check/path-errors.ts";
import type { ItemDefinition } from "../items/definition.ts";
import { definitionOf, unitSyntax } from "../items/units.ts";
import { type Binding, isVague, missing } from "../names/binding.ts";
import { describeTarget, spellSegment, withArticle } from "../names/describe.ts";
import { lookUpItem } from "../names/lexical.ts";
import { namesIn, scopesInReach, similarName } from "../names/listing.ts";
import { memberOf } from "../names/members.ts";
import { type Span, spanIn } from "../spans.ts";
import { type PathSource, pathSources } from "./path-sources.ts";
import { isCallee, type LatePath } from "./paths.ts";
import { declaredNames } from "./ribs.ts";
import { declarationSpan, type Walker } from "./walker.ts";

/** A name that hygiene hides, or else the closest one in scope. */
export function nameAdvice(walker: Walker, followed: LatePath, source: PathSource, span: Span): Note<Span>[] {
  const { db } = walker;
  const { path, walk, scope } = followed;
  const accepts = (binding: Binding) => source.accepts.has(binding.kind);
  const suggest = (name: string, binding: Binding) => [
    help(`${withArticle(describeTarget(db, binding, scope))} with a similar name exists`, span, name),
  ];
  if (path.segments.length > 1 || path.global) {
    const similar = walk.failure ? similarMember(db, followed, [source.namespace], accepts) : undefined;
    return similar ? suggest(similar.name, similar.binding) : [];
  }
  const name = plainName(path.segments[0]);
  const declared = [...declaredNames(walker.rib)].filter(
    ({ space, target }) => space === source.namespace && accepts(target),
  );
  const hidden = declared.find((other) => other.name === name);
  if (hidden)
    return [
      help(
        "an identifier with the same name is defined here, but is not accessible due to macro hygiene",
        declarationSpan(hidden.target),
      ),
    ];
  const bindingOf = (candidate: string) =>
    declared.find((other) => other.name === candidate)?.target ?? lookUpItem(db, scope, candidate, source.namespace);
  const names = [
    ...declared.map((other) => other.name),
    ...scopesInReach(db, scope).flatMap((at) => [...namesIn(db, at, source.namespace)]),
  ];
  const similar = similarName(name, names, (candidate) => accepts(bindingOf(candidate) ?? missing));
  const binding = similar === undefined ? undefined : bindingOf(similar);
  return similar !== undefined && binding ? suggest(similar, binding) : [];
}

/** In a trait or an impl, a bare name may be meant as one of `self` or `Self`. */
export function memberAdvice(walker: Walker, followed: LatePath, source: PathSource): Note<Span>[] {
  const { db, tree, item } = walker;
  const { path, node } = followed;
  const owner = definitionOf(db, item.parent);
  if (path.segments.length > 1 || path.global || (owner.kind !== "impl" && owner.kind !== "trait")) return [];
  const name = plainName(path.segments[0]);
  const prefixed = (message: string, prefix: string) => [help(message, walker.span(node), prefix + spellSegment(name))];
  const hasSelf = [...declaredNames(walker.rib)].some((declared) => declared.name === "self");
  if (source === pathSources.value && hasSelf && !isCallee(walker, followed) && hasField(walker, owner, name)) {
    const field = tree.parent(tree.parent(node));
    const isShorthand = tree.kind(field) === Kind.FieldValue && !tree.child(field, Kind.Name);
    return prefixed(
      "you might have meant to use the available field",
      isShorthand ? `${spellSegment(name)}: self.` : "self.",
    );
  }
  const member = memberOf(db, owner.id, name, source.namespace);
  if (member === undefined || isVague(member) || !source.accepts.has(member.kind)) return [];
  const what = describeTarget(db, member, item.id);
  const isInherent = owner.kind === "impl" && owner.trait === undefined;
  const verb = member.kind === "associated-function" ? "call" : "use";
  const onSelf = what === "method" && hasSelf && isCallee(walker, followed);
  const message = isInherent ? `consider using the ${what} on \`Self\`` : `you might have meant to ${verb} the ${what}`;
  return prefixed(message, onSelf ? "self." : "Self::");
}

function hasField({ db, rib }: Walker, { selfType }: ItemDefinition, name: string): boolean {
  const type = selfType?.segments.length === 1 ? lookUpItem(db, rib.scope, selfType.segments[0], "type") : undefined;
  if (type?.kind !== "struct" && type?.kind !== "union") return false;
  const { tree } = unitSyntax(db, type.id);
  const fields = tree.children(tree.child(tree.first(tree.root), Kind.RecordFields), Kind.Field);
  return fields.some((field) => tree.name(field) === name);
}

/** A macro that is called without its `!`, or a type or a module with a `.` after it. */
export function punctuationAdvice(walker: Walker, followed: LatePath, found: Binding): Note<Span>[] {
  const { tree } = walker;
  const end = tree.end(followed.node);
  if (found.kind === "macro" && isCallee(walker, followed))
    return [help("use `!` to invoke the macro", pointBefore(walker, end), "!")];
  const hasItems = ["module", "struct", "enum", "union", "trait", "type-alias", "primitive"].includes(found.kind);
  if (!hasItems || tree.tokens.kind(end) !== Token.Dot) return [];
  return [help("use the path separator to refer to an item", walker.tokenSpan(end), "::")];
}

/** Declares an undeclared lifetime on the item that uses it. */
export function lifetimeAdvice(walker: Walker, name: string): Note<Span>[] {
  const { tree, item, current } = walker;
  if (current.unit.id !== item.id || item.kind === "const" || item.kind === "static") return [];
  const node = tree.first(tree.root);
  const generics = tree.child(node, Kind.Generics);
  const before = generics
    ? tree.start(generics)
    : item.kind === "impl"
      ? tree.token(node, Token.Impl)
      : tree.start(tree.child(node, Kind.Name));
  const message = `consider introducing lifetime \`${name}\` here`;
  return [help(message, pointBefore(walker, before + 1), generics ? `${name}, ` : `<${name}>`)];
}

const pointBefore = ({ current }: Walker, token: number): Span => spanIn(current.unit.id, { start: token, end: token });
