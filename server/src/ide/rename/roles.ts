// The tokens with two meanings that can be written apart: a shorthand field, and an import from two namespaces.
import type { FileRange } from "../../model/diagnostic.ts";
import type { Db } from "../../resolve/inputs.ts";
import type { Namespace, Target } from "../../resolve/names/binding.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { type Mention, sourceOf, textOf } from "../search/mentions.ts";

/** `name` is any other token, and one of these whose syntax a macro put together. */
type Role = "name" | "field" | "variable" | Namespace;

export function roleOf(db: Db, mention: Mention): Role {
  const { tree } = mention.occurrence.unit;
  if (mention.shorthand && writtenRange(db, mention, tree.parent(fieldAround(mention))))
    return mention.symbol.kind === "field" ? "field" : "variable";
  const isImported = mention.import !== undefined && mention.binding !== undefined && !mention.declares;
  const item = isImported && tree.enclosing(mention.occurrence.node, (kind) => kind === Kind.Use);
  return item && mention.binding && writtenRange(db, mention, tree.last(item)) ? namespaceOf(mention.binding) : "name";
}

export function fieldAround({ occurrence: { unit, node } }: Mention): Node {
  return unit.tree.enclosing(node, (kind) => kind === Kind.FieldValue || kind === Kind.FieldPattern);
}

/** Where a node around a mention stands in the mention's file, if it is written there as one piece. */
export function writtenRange(db: Db, { occurrence: { unit }, range }: Mention, node: Node): FileRange | undefined {
  const { tree } = unit;
  const { tokens } = tree;
  const lastToken = tree.end(node) - 1;
  // The path before a struct's braces may well come from elsewhere.
  const isStruct = tree.kind(node) === Kind.StructExpression || tree.kind(node) === Kind.StructPattern;
  const ends = [isStruct ? tokens.mate(lastToken) : tree.start(node), lastToken];
  const [first, last] = ends.map((token) => sourceOf(db, { unit, token }));
  const isSpelled = [first, last].every(
    (source, index) => textOf(db, source).replace("r#", "") === tokens.text(ends[index]),
  );
  const surrounds =
    first.file === range.file && last.file === range.file && first.start <= range.start && range.end <= last.end;
  return isSpelled && surrounds ? { file: range.file, start: first.start, end: last.end } : undefined;
}

export function namespaceOf({ kind }: Target): Namespace {
  if (kind.endsWith("macro") || kind === "builtin-attribute" || kind === "derive-helper") return "macro";
  return /^(tuple-|unit-|local|static|self-constructor)|function|const/.test(kind) ? "value" : "type";
}
