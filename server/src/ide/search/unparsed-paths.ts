// What a path names in tokens that are not parsed, looked up from where their macro or call stands.
import { crateIdOf, type DefId, rootOf } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { segmentName } from "../../resolve/items/simple-paths.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { exportedMacro } from "../../resolve/macros/exports.ts";
import { textualMacro } from "../../resolve/macros/textual-scope.ts";
import { type Binding, isDefined, type Namespace, namespaces } from "../../resolve/names/binding.ts";
import { lookUpItem } from "../../resolve/names/lexical.ts";
import { walkPath } from "../../resolve/names/paths.ts";
import { finalStage } from "../../resolve/stage.ts";
import { isOpen, Token } from "../../syntax/token-kind.ts";
import type { Tokens } from "../../syntax/tokens.ts";
import { itemNamed } from "../../types/lookup/receivers.ts";
import { declaredType } from "../../types/signatures/signatures.ts";
import { definitionSymbol, type Naming, segmentNaming } from "../symbols/symbol.ts";
import { firstSegmentOf } from "../token-walks.ts";
import type { Unparsed } from "./sightings.ts";

/** What the segment at a token names. Nothing where a metavariable or `<T>` starts the path. */
export function unparsedNamings(db: Db, sighting: Unparsed): Naming[] {
  const { unit, token, holder } = sighting;
  const { tokens } = unit.tree;
  const first = firstSegmentOf(tokens, token);
  const segments: string[] = [];
  for (let at = first; at <= token; at += 2) segments.push(segmentName(tokens, at));
  const global = tokens.kind(first - 1) === Token.PathSeparator || undefined;
  if (global && tokens.kind(first - 2) === Token.Greater) return [];
  if (tokens.kind(first - 1) === Token.Dollar) {
    if (tokens.kind(first) !== Token.Crate) return [];
    segments[0] = `$${crateIdOf(holder.id)}`;
  }
  const scope = scopeAround(db, holder.parent);
  const next = tokens.kind(token + 1);
  const isCall = next === Token.Bang && isOpen(tokens.kind(token + 2));
  const isWhole = next === Token.Semicolon || next === Token.As;
  const others: Namespace[] =
    next === Token.OpenParen ? ["value", "type"] : isWhole ? [...namespaces] : ["type", "value"];
  const lookUp = (written: string, namespace: Namespace): Binding | undefined =>
    namespace === "macro" ? macroNear(db, sighting, scope, written) : lookUpItem(db, scope, written, namespace);
  const last = segments.length - 1;
  for (const namespace of isCall ? (["macro"] as const) : others) {
    const { steps, failure } = walkPath(
      db,
      { segments, global },
      { scope, namespace, stage: finalStage, first: lookUp },
    );
    const isAfterType = failure === undefined && steps.length === last;
    const found = isAfterType
      ? afterType(db, scope, steps[last - 1], tokens.text(token))
      : segmentNaming(steps[last], steps[last - 1]);
    if (found.length > 0) return found;
  }
  return [];
}

/** A path from `$crate` means the same in every expansion, so none has to be looked at. */
export function isAnchored(tokens: Tokens, token: number): boolean {
  const first = firstSegmentOf(tokens, token);
  return tokens.kind(first) === Token.Crate && tokens.kind(first - 1) === Token.Dollar;
}

/** A macro's rules may call it again, or call one that is defined later. */
function macroNear(db: Db, { holder }: Unparsed, scope: DefId, name: string): Binding | undefined {
  const later = contentsOf(db, scope).definitions.findLast((other) => other.kind === "macro" && other.name === name);
  const found = [
    holder.name === name ? { kind: "macro" as const, id: holder.id } : textualMacro(db, holder, name, finalStage),
    later && { kind: "macro" as const, id: later.id },
    lookUpItem(db, scope, name, "macro"),
    exportedMacro(db, rootOf(scope), name, finalStage),
  ];
  return found.find((binding) => binding && isDefined(binding));
}

function afterType(db: Db, scope: DefId, owner: Binding, name: string): Naming[] {
  if (!isDefined(owner) || !["struct", "enum", "union", "type-alias"].includes(definitionOf(db, owner.id).kind))
    return [];
  const id = itemNamed(db, { item: owner.id, scope }, "path", declaredType(db, owner.id), name);
  return id ? [{ symbol: definitionSymbol(id) }] : [];
}
