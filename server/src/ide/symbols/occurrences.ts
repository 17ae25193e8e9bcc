// Follows a token down through items and macro calls, to each place where it is finally parsed.
import { wholeCall } from "../../expand/expansion.ts";
import { type DefId, isCallId, unitOf } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { type CallDefinition, type ItemDefinition, isItemDefinition } from "../../resolve/items/definition.ts";
import { definitionOf, type Unit, unitSyntax } from "../../resolve/items/units.ts";
import { outputState } from "../../resolve/macros/call-state.ts";
import { finalStage } from "../../resolve/stage.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { TokenRange } from "../../syntax/tokens.ts";
import type { Node, Tree } from "../../syntax/tree.ts";

export interface Occurrence {
  readonly unit: Unit;
  readonly token: number;
  /** The innermost node that covers the token. */
  readonly node: Node;
  /** For a name captured in a format string: its offsets in the string's token. */
  readonly part?: TokenRange;
}

/** How many tokens one token is followed to. A macro may copy its input at each level of its recursion. */
const stepLimit = 5_000;

/**
 * Where a token of a unit ends up, in the order of the output. A token that a macro drops ends up in that call.
 * With `derives`, its copies in the output of the derives on its item are among them.
 */
export function occurrencesOf(db: Db, start: Unit, startToken: number, derives = false): Occurrence[] {
  const found: Occurrence[] = [];
  const waiting: Omit<Occurrence, "node">[] = [{ unit: start, token: startToken }];
  for (let steps = 0, at = waiting.pop(); at && steps < stepLimit; steps++, at = waiting.pop()) {
    const { unit, token, part } = at;
    const node = innermostNode(unit.tree, token);
    const below: typeof waiting = [];
    let stays = true;
    for (const { definition, start: first } of holdersOf(unit, token)) {
      if (definition.kind !== "call") {
        below.unshift({ unit: unitSyntax(db, definition.id), token: token - first, part });
        stays = false;
      } else if (definition.wants !== "derive-macro" || derives) {
        if (definition.wants === "macro" && isInPath(unit, definition.id, token)) continue;
        const copies = copiesIn(db, definition, token - first, unit.tree.tokens.text(token));
        for (const copy of copies) below.push({ ...copy, part: copy.part ?? part });
        if (copies.length > 0 && definition.wants === "macro") stays = false;
        // An attribute's own path is resolved where it is written, whatever the macro does with it.
        if (copies.length > 0 && definition.wants === "attribute-macro") stays &&= isOwnAttribute(unit, node);
      }
    }
    if (stays) found.push({ unit, token, node, part });
    for (const next of below.reverse()) waiting.push(next);
  }
  return found;
}

/** The item in whose signature or body a unit lies: the unit itself, or the item around a macro call. */
export function itemAround(db: Db, unit: DefId): ItemDefinition | undefined {
  let id = unit;
  while (isCallId(id)) id = unitOf(id);
  const definition = definitionOf(db, id);
  return isItemDefinition(definition) ? definition : undefined;
}

/** Whether `cfg` removes a node, or one around it. */
export function isInactive({ tree, inactive }: Unit, node: Node): boolean {
  for (let at = node; at; at = tree.parent(at)) if (inactive.has(at)) return true;
  return false;
}

/** A call that may declare names has output only if name resolution has admitted it. */
export function hasOutput(db: Db, call: CallDefinition): boolean {
  const declares = call.position === "items" || call.position === "statements";
  return !declares || outputState(db, call, finalStage) === "expanded";
}

/** Whether a token of a call stands before the call's brackets. */
export function isInPath(unit: Unit, call: DefId, token: number): boolean {
  const place = unit.places.get(call);
  return place !== undefined && token < unit.tree.tokens.mate(place.end - 1);
}

/** Whether a node is an attribute on one of the unit's definitions. */
export function isOwnAttribute({ tree, ids }: Unit, node: Node): boolean {
  return tree.kind(node) === Kind.Attribute && ids.has(tree.parent(node));
}

/** The tokens of a call's output that are the call's token `own`. A macro may lend its span to other text too. */
function copiesIn(db: Db, call: CallDefinition, own: number, text: string): Omit<Occurrence, "node">[] {
  if (!hasOutput(db, call)) return [];
  const unit = unitSyntax(db, call.id);
  const expansion = unit.call?.expansion;
  if (expansion === undefined) return [];
  if (expansion.origins === undefined) return [{ unit, token: own }];
  return (copiesByOrigin(expansion.origins).get(own) ?? []).flatMap((token) => {
    const part = expansion.parts?.get(token);
    return part || expansion.tokens.text(token) === text ? [{ unit, token, part }] : [];
  });
}

/** Computes a value once for each object, for as long as the object lives. */
function perObject<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const values = new WeakMap<K, V>();
  return (key) => {
    const value = values.get(key) ?? compute(key);
    values.set(key, value);
    return value;
  };
}

const copiesByOrigin = perObject((origins: Int32Array) => {
  const copies = new Map<number, number[]>();
  for (const [token, origin] of origins.entries()) {
    if (origin < 0 || origin === wholeCall) continue;
    const known = copies.get(origin);
    if (known) known.push(token);
    else copies.set(origin, [token]);
  }
  return copies;
});

/** An item or a call: a definition whose tokens go on to a unit of their own. */
interface Holder extends TokenRange {
  readonly definition: ItemDefinition | CallDefinition;
  /** The furthest end of this holder and those that start before it. */
  readonly reach: number;
}

/** The items and calls of a unit, by their first tokens. */
export const holders = perObject(({ summary, places }: Unit): readonly Holder[] => {
  let reach = 0;
  return summary.definitions
    .flatMap((definition) => {
      const place = places.get(definition.id);
      const holds = place && (definition.kind === "call" || isItemDefinition(definition));
      return holds ? [{ definition, start: place.start, end: place.end }] : [];
    })
    .sort((one, other) => one.start - other.start)
    .map((holder) => {
      reach = Math.max(reach, holder.end);
      return { ...holder, reach };
    });
});

/** More than one only where an item has derives. */
export function holdersOf(unit: Unit, token: number): Holder[] {
  const all = holders(unit);
  let [low, high] = [0, all.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (all[middle].start <= token) low = middle + 1;
    else high = middle;
  }
  const found: Holder[] = [];
  for (let at = low - 1; at >= 0 && all[at].reach > token; at--) if (all[at].end > token) found.unshift(all[at]);
  return found;
}

/** As `Tree.nodeAt`, in constant time once the tree has been indexed. */
export function innermostNode(tree: Tree, token: number): Node {
  return nodesByToken(tree)[token] as Node;
}

const nodesByToken = perObject((tree: Tree) => {
  const nodes = new Int32Array(tree.tokens.count).fill(tree.root);
  for (const node of tree.nodes()) {
    let at = tree.start(node);
    for (let child = tree.first(node); child; child = tree.next(child)) {
      nodes.fill(node, at, tree.start(child));
      at = tree.end(child);
    }
    nodes.fill(node, at, tree.end(node));
  }
  return nodes;
});
