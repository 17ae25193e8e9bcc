// A signature on one line, with the place of each parameter in it.
import { isActive } from "../../expand/attributes.ts";
import type { DefId } from "../../resolve/ids.ts";
import { cfgOf, crateOf, type Db } from "../../resolve/inputs.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { definitionSyntax } from "../../rustdoc/declared-syntax.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { displayType } from "../../types/display.ts";
import { isUnit, type Signature as TypeSignature } from "../../types/type.ts";
import { layOut } from "../layout/layout.ts";
import { editorDocs } from "./details.ts";

export interface Signature {
  readonly label: string;
  /** Offsets in the label. */
  readonly parameters: readonly (readonly [start: number, end: number])[];
  /** Markdown. */
  readonly docs: string;
}

/** For a function, or a tuple struct or variant. In a method call the receiver is shown, but is no parameter. */
export function callSignature(db: Db, id: DefId, isMethodCall: boolean): Signature {
  const { tree, node, name, spell, parts, docs } = declaration(db, id);
  if (tree.kind(node) !== Kind.Function) return joined(`${name}(`, parts(Kind.TupleFields).map(spell), ")", docs);
  const qualifiers = [Token.Async, Token.Unsafe].map((kind) => tree.token(node, kind)).filter((token) => token >= 0);
  const words = [...qualifiers.map((token) => tree.tokens.text(token)), "fn"].join(" ");
  const head = `${words} ${name}${spell(tree.child(node, Kind.Generics))}(`;
  const tail = [")", spell(tree.child(node, Kind.ReturnType)), spell(tree.child(node, Kind.Where))];
  const signature = joined(head, parts(Kind.Parameters).map(spell), tail.filter(Boolean).join(" "), docs);
  return isMethodCall ? { ...signature, parameters: signature.parameters.slice(1) } : signature;
}

/** For a closure or a function pointer. */
export function typeSignature(db: Db, { parameters, result }: TypeSignature): Signature {
  const shown = [...parameters, result].map((type) => displayType(db, type, { unknown: "_" }));
  return joined("fn(", shown.slice(0, -1), isUnit(result) ? ")" : `) -> ${shown.at(-1)}`, "");
}

export function recordSignature(db: Db, id: DefId): Signature & { readonly names: readonly string[] } {
  const { tree, name, spell, parts, docs } = declaration(db, id);
  const fields = parts(Kind.RecordFields);
  return { ...joined(`${name} { `, fields.map(spell), " }", docs), names: fields.map((field) => tree.name(field)) };
}

/** A variant takes the arguments of its enum. */
export function genericSignature(db: Db, id: DefId): Signature & { readonly lifetimes: number } {
  const { kind, parent } = definitionOf(db, id);
  const { tree, name, spell, parts, docs } = declaration(db, kind === "variant" ? parent : id);
  const parameters = parts(Kind.Generics);
  const lifetimes = parameters.filter((parameter) => tree.kind(parameter) === Kind.LifetimeParameter).length;
  return { ...joined(`${name}<`, parameters.map(spell), ">", docs), lifetimes };
}

function declaration(db: Db, id: DefId) {
  const { unit, node } = definitionSyntax(db, id);
  const { tree } = unit;
  const options = cfgOf(crateOf(db, id));
  /** Without attributes, a visibility or a trailing comma. */
  const spell = (part: Node): string => {
    const start = tree.end(tree.child(part, Kind.Visibility)) || tree.start(part);
    return layOut(tree, { start, end: tree.end(part) }, "one-line");
  };
  const parts = (list: Kind) => tree.children(tree.child(node, list)).filter((part) => isActive(tree, part, options));
  return { tree, node, name: tree.name(node), spell, parts, docs: editorDocs(db, { kind: "definition", id }) };
}

function joined(head: string, parameters: readonly string[], tail: string, docs: string): Signature {
  let start = head.length;
  const ranges = parameters.map((parameter) => {
    const range = [start, start + parameter.length] as const;
    start += `${parameter}, `.length;
    return range;
  });
  return { label: head + parameters.join(", ") + tail, parameters: ranges, docs };
}
