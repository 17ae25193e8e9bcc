// What the path in a link of a doc comment names, by rustdoc's rules.
import { type DefId, rootOf } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { walkMacroPath } from "../../resolve/macros/call-state.ts";
import { isVague, type Namespace, namespaces, primitives } from "../../resolve/names/binding.ts";
import { lookUpItem } from "../../resolve/names/lexical.ts";
import { memberOf } from "../../resolve/names/members.ts";
import { walkPath } from "../../resolve/names/paths.ts";
import { finalStage } from "../../resolve/stage.ts";
import { fieldsSyntax } from "../../rustdoc/declared-syntax.ts";
import { firstOf } from "../../rustdoc/item-pages.ts";
import { implsFor } from "../../types/impls/impl-search.ts";
import { implHeader } from "../../types/signatures/impl-header.ts";
import { associatedItemsOf } from "../../types/signatures/members.ts";
import { declaredType } from "../../types/signatures/signatures.ts";
import { pointer, primitive, slice, type Type, unknownType } from "../../types/type.ts";
import { definitionSymbol, type RustSymbol, symbolOfTarget } from "../symbols/symbol.ts";

const namespacesByPrefix: Readonly<Record<Namespace, readonly string[]>> = {
  type: ["struct", "enum", "trait", "union", "mod", "module", "type", "tyalias", "typealias", "variant"],
  value: ["const", "constant", "fn", "function", "method", "static", "value", "field"],
  macro: ["macro", "derive"],
};

/** The primitive types that have a name in links only. */
const unnamedPrimitives: readonly string[] = ["array", "fn", "never", "pointer", "reference", "slice", "tuple", "unit"];
const isPrimitive = (name: string): boolean => primitives.has(name) || unnamedPrimitives.includes(name);

/** The `#` of a raw identifier starts no fragment. */
export const splitFragment = (link: string): string[] => link.split(/(?<!(?:^|[:`@])r)#/);

/** `owner` has the docs. `link` is as in ``[`struct@Vec<T>`]`` or `[write!]`, without any `#fragment`. */
export function resolveDocLink(db: Db, owner: DefId, link: string): RustSymbol | undefined {
  let text = link.replaceAll("`", "").trim();
  while (/<[^<>]*>/.test(text)) text = text.replace(/(::)?<[^<>]*>/g, "");
  const [, prefix, global, path, suffix] =
    /^(?:([a-z]+)@)?(::)?([\p{XID_Continue}:#]+)(\(\)|![([{]?[)\]}]?)?$/u.exec(text) ?? [];
  const segments = path?.split("::").map((segment) => segment.replace(/^r#/, "")) ?? [];
  if (segments.length === 0 || segments.includes("")) return undefined;
  if (prefix === "prim" || prefix === "primitive")
    return member(db, owner, primitiveNamed(segments[0]), segments.slice(1));
  const written = namespaces.find((namespace) => namespacesByPrefix[namespace].includes(prefix));
  const implied = suffix === "()" ? "value" : "macro";
  const wanted = suffix ? implied : written;
  const inScope = (scope: DefId) => {
    const find = (names: readonly string[], namespace: Namespace) =>
      follow(db, owner, scope, names, !!global, namespace);
    const whole = firstOf(wanted ? [wanted] : namespaces, (namespace) => find(segments, namespace));
    if (whole || segments.length === 1) return whole;
    return member(db, owner, find(segments.slice(0, -1), "type"), segments.slice(-1), prefix);
  };
  // A module's docs may stand inside it or outside.
  const found = firstOf(new Set([owner, definitionOf(db, owner).parent].map((id) => scopeAround(db, id))), inScope);
  return found ?? member(db, owner, primitiveNamed(segments[0]), segments.slice(1));
}

const primitiveNamed = (name: string): RustSymbol | undefined =>
  isPrimitive(name) ? { kind: "primitive", name } : undefined;

function follow(
  db: Db,
  owner: DefId,
  scope: DefId,
  segments: readonly string[],
  global: boolean,
  namespace: Namespace,
): RustSymbol | undefined {
  if (segments[0] === "Self") return segments.length === 1 && namespace === "type" ? selfOf(db, owner) : undefined;
  const path = { segments, global: global || undefined };
  const first = (name: string, space: Namespace) => lookUpItem(db, scope, name, space);
  const { target } =
    namespace === "macro"
      ? walkMacroPath(db, { ...definitionOf(db, owner), parent: scope }, path, "macro")
      : walkPath(db, path, { scope, namespace, stage: finalStage, first });
  // A macro's docs see the macro itself, and every exported one.
  const exported = namespace === "macro" && segments.length === 1 && (!target || isVague(target));
  const found = exported ? (first(segments[0], "macro") ?? memberOf(db, rootOf(owner), segments[0], "macro")) : target;
  return found && found.kind !== "builtin-attribute" ? symbolOfTarget(found) : undefined;
}

function selfOf(db: Db, owner: DefId): RustSymbol | undefined {
  const item = definitionOf(db, owner);
  const parent = definitionOf(db, item.parent);
  const giver = ["impl", "trait", "enum"].includes(parent.kind) ? parent : item;
  if (giver.kind !== "impl") return definitionSymbol(giver.id);
  const type = declaredType(db, giver.id);
  if (type.kind === "adt" || type.kind === "dyn") return definitionSymbol(type.id);
  return primitiveNamed(type.kind === "primitive" ? type.name : type.kind);
}

/** A variant, a field or an associated item of a type or a trait; with no name, the type itself. */
function member(
  db: Db,
  from: DefId,
  owner: RustSymbol | undefined,
  [name, ...more]: readonly string[],
  prefix?: string,
): RustSymbol | undefined {
  if (owner === undefined || more.length > 0) return undefined;
  if (name === undefined) return owner;
  const named = (container: DefId) => associatedItemsOf(db, container).items.find((item) => item.name === name)?.id;
  const field = (id: DefId): RustSymbol | undefined =>
    fieldsSyntax(db, id).has(name) ? { kind: "field", owner: id, name } : undefined;
  const definition = owner.kind === "definition" ? definitionOf(db, owner.id) : undefined;
  if (definition?.kind === "variant") return field(definition.id);
  if (definition && !["struct", "union", "enum", "type-alias", "trait"].includes(definition.kind)) return undefined;
  const type = definition && definition.kind !== "trait" ? declaredType(db, definition.id) : primitiveType(owner);
  const data = type.kind === "adt" ? type.id : undefined;
  if (prefix === "field") return data && field(data);
  const variant = data && definitionOf(db, data).kind === "enum" ? memberOf(db, data, name, "type")?.id : undefined;
  const inImpls = () => {
    const impls = implsFor(db, type, [rootOf(from)]);
    const traits = () => impls.flatMap((impl) => implHeader(db, impl).trait?.id ?? []);
    return firstOf(impls, named) ?? firstOf(traits(), named);
  };
  const id = definition?.kind === "trait" ? named(definition.id) : (variant ?? inImpls());
  return id ? definitionSymbol(id) : data && field(data);
}

function primitiveType(symbol: RustSymbol): Type {
  if (symbol.kind !== "primitive") return unknownType;
  if (symbol.name === "slice") return slice(unknownType);
  if (symbol.name === "array") return { kind: "array", args: [unknownType, unknownType] };
  return symbol.name === "pointer" ? pointer(unknownType, false) : primitive(symbol.name);
}
