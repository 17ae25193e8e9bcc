// Signature help: the parameters of the call, the record or the generic item whose brackets have the cursor.
import type { Host } from "../../model/host.ts";
import type { Database } from "../../query/database.ts";
import type { DefId } from "../../resolve/ids.ts";
import { isDefined } from "../../resolve/names/binding.ts";
import { unitRange } from "../../resolve/spans.ts";
import { type LexedText, tokenBefore } from "../../syntax/lexer.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { isClose, Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { fileSyntax } from "../file-syntax.ts";
import { signatureByBound } from "./call-bounds.ts";
import { atCursor } from "./half-typed.ts";
import { isParsed, type Place, placeOfOccurrence, typesAt } from "./place.ts";
import { recordOwner, writtenFieldName } from "./record-fields.ts";
import { callSignature, genericSignature, recordSignature, type Signature, typeSignature } from "./signature-labels.ts";

export interface SignatureHelp extends Signature {
  /** It may be past the last parameter. */
  readonly active: number;
}

/** How many brackets are tried, from the cursor outwards. */
const bracketLimit = 16;

export function signatureHelpAt(db: Database<Host>, path: string, offset: number): SignatureHelp | undefined {
  const { lexed } = fileSyntax(db, path);
  for (const open of bracketsAround(lexed, offset)) {
    const help = atCursor(db, path, { draft: lexed.text, offset: lexed.starts[open] }, (occurrences) =>
      occurrences
        .filter(isParsed)
        .map((occurrence) => helpIn(placeOfOccurrence(db, occurrence), offset))
        .find((found) => found !== undefined),
    );
    if (help !== undefined) return help === "none" ? undefined : help;
  }
  return undefined;
}

/** The `(`, `{` and `<` that are open at an offset, innermost first. A macro's own brackets are passed over. */
function bracketsAround(lexed: LexedText, offset: number): number[] {
  const { tokens, starts, ends } = lexed;
  let last = tokenBefore(lexed, offset - 1);
  // The lexer ends a group that is still being typed with an empty token.
  while (last >= 0 && starts[last] === ends[last]) last--;
  const brackets: number[] = [];
  for (let at = last, angles = 0; at >= 0 && brackets.length < bracketLimit; at--) {
    const kind = tokens.kind(at);
    if (isClose(kind)) at = tokens.mate(at);
    else if (kind === Token.Greater) angles++;
    else if (kind === Token.Less && angles > 0) angles--;
    else if (
      kind === Token.Less ||
      ((kind === Token.OpenParen || kind === Token.OpenBrace) && tokens.kind(at - 1) !== Token.Bang)
    )
      brackets.push(at);
  }
  return brackets;
}

/** Nothing for a bracket that only groups, and `none` for one that ends the search. */
function helpIn(place: Place, offset: number): SignatureHelp | "none" | undefined {
  const { db, tree, node, token } = place;
  const active = commasBefore(place, offset);
  switch (tree.kind(node)) {
    case Kind.Arguments: {
      const signature = calledSignature(place, tree.parent(node));
      return signature ? { ...signature, active } : "none";
    }
    case Kind.TupleStructPattern: {
      const owner = recordOwner(place, node);
      return owner ? { ...callSignature(db, owner, false), active } : "none";
    }
    case Kind.StructExpression:
    case Kind.StructPattern:
      return recordHelp(place, active);
    case Kind.GenericArguments:
      return genericHelp(place, active);
    default:
      return tree.tokens.kind(token) === Token.OpenBrace ? "none" : undefined;
  }
}

/** Inference matches an `Fn` bound only once all the arguments are written, so until then the bound itself is read. */
function calledSignature(place: Place, call: Node): Signature | undefined {
  const { db, tree, item } = place;
  const types = typesAt(place);
  const callee = types?.calls.get(call);
  const isMethod = tree.kind(call) === Kind.MethodCall;
  if (callee?.id) return callSignature(db, callee.id, isMethod);
  const called = isMethod ? undefined : types?.types.get(tree.first(call));
  const signature = (item && called && signatureByBound(db, item, called)) ?? callee;
  return signature && typeSignature(db, signature);
}

/** Counts the commas that are the node's own, rather than those of a closure or of generic arguments in it. */
function commasBefore({ db, unit, tree, node }: Place, offset: number): number {
  const isBefore = (child: Node) => {
    const comma = tree.end(child);
    return (
      tree.tokens.kind(comma) === Token.Comma && unitRange(db, unit, { start: comma, end: comma + 1 }).start < offset
    );
  };
  return tree.children(node).filter((child) => tree.end(child) < tree.end(node) && isBefore(child)).length;
}

/** The field at the cursor, or else the first that is not written. */
function recordHelp(place: Place, position: number): SignatureHelp | "none" {
  const { db, tree, node } = place;
  const owner = recordOwner(place, node);
  if (owner === undefined) return "none";
  const { names, ...signature } = recordSignature(db, owner);
  const written = tree.children(node, (kind) => kind !== Kind.Path).map((field) => writtenFieldName(tree, field));
  const active = [names.indexOf(written[position]), names.findIndex((name) => !written.includes(name))];
  return { ...signature, active: active.find((index) => index >= 0) ?? names.length };
}

function genericHelp(place: Place, position: number): SignatureHelp | undefined {
  const { db, tree, node } = place;
  const owner = tree.parent(node);
  const id = itemNamedAt(place, tree.start(tree.child(owner, Kind.Name) || owner));
  if (id === undefined) return undefined;
  const { lifetimes, ...signature } = genericSignature(db, id);
  // Lifetimes may be left out, but only all at once.
  const skipped = tree.child(node, Kind.Lifetime) ? 0 : lifetimes;
  return signature.parameters.length > 0 ? { ...signature, active: position + skipped } : undefined;
}

function itemNamedAt(place: Place, token: number): DefId | undefined {
  const target = place.names?.targets.get(token);
  if (target) return isDefined(target) && target.kind !== "module" ? target.id : undefined;
  const member = typesAt(place)?.members.get(token);
  return member?.kind === "item" ? member.id : undefined;
}
