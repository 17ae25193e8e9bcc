// Which of two symbols a path would find once both have one name: the renamed one, or the one that has the name now.
import { leaveMacro } from "../../expand/hygiene.ts";
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import type { Rib } from "../../resolve/late/ribs.ts";
import { type Binding, isVague, type Namespace, namespaces } from "../../resolve/names/binding.ts";
import { lookUpItem, scopeChain } from "../../resolve/names/lexical.ts";
import { memberOf } from "../../resolve/names/members.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { asSpelled, type Mention } from "../search/mentions.ts";
import type { Occurrence } from "../symbols/occurrences.ts";
import { segmentNaming } from "../symbols/symbol.ts";
import { namesIn } from "../symbols/unit-results.ts";
import type { Group } from "./group.ts";
import { namespaceOf } from "./roles.ts";

type Winner = "renamed" | "other" | "both" | undefined;

/** What a pattern matches rather than binds, or may not bind. */
const unshadowable = /^(unit-|tuple-|static|const)/;

export class Shadowing {
  constructor(
    private readonly db: Db,
    private readonly group: Group,
    private readonly name: string,
  ) {}

  /** Whether the scope that a renamed declaration or import adds its name to has the new one. */
  isTaken({ symbol, declares, import: import_ }: Mention): boolean {
    const { db } = this;
    const id = declares && "id" in symbol ? symbol.id : import_;
    const scope = id && definitionOf(db, id).parent;
    if (scope === undefined || definitionOf(db, scope).kind === "impl") return false;
    return namespaces.some((namespace) => this.inScope(scope, namespace) === "both");
  }

  /** Whether a renamed use would find something else. */
  loses(own: Mention): boolean {
    if (isBinding(own)) return this.constantNamed(own, this.name) !== undefined;
    const winner = this.winnerAt(own);
    return winner === "other" || winner === "both";
  }

  /** Whether a use of the new name would find the renamed symbol. */
  captures(rival: Mention): boolean {
    if (isBinding(rival)) return this.isRenamed(this.constantNamed(rival, this.group.name));
    const winner = this.winnerAt(rival);
    return winner === "renamed" || winner === "both";
  }

  private constantNamed({ occurrence }: Mention, name: string): Binding | undefined {
    const rib = ribAt(this.db, occurrence);
    const found = rib && lookUpItem(this.db, rib.scope, name, "value");
    return found && unshadowable.test(found.kind) ? found : undefined;
  }

  private winnerAt({ binding, searched, declares, occurrence, import: import_ }: Mention): Winner {
    const { db, name } = this;
    const { unit, node, token } = occurrence;
    const { tree } = unit;
    if (binding === undefined || declares || tree.kind(node) === Kind.Lifetime) return undefined;
    const namespace = namespaceOf(binding);
    if (searched !== undefined) return this.inScope(searched, namespace);
    if (tree.kind(node) === Kind.Segment && tree.first(tree.parent(node)) !== node) return undefined;
    let context = tree.tokens.context(token);
    const innermost = ribAt(db, occurrence);
    for (let rib = innermost; rib; rib = rib.outer) {
      const { contents } = rib;
      if (contents.kind === "macro") context = leaveMacro(context, contents.macro);
      const inBlock = contents.kind === "block" && rib.outer ? this.inScope(rib.scope, namespace) : undefined;
      if (inBlock) return inBlock;
      if (contents.kind !== "name" || contents.space !== namespace) continue;
      if (contents.key !== (contents.target.kind === "local" ? context.key : context.itemKey)) continue;
      if (contents.name === name) return "other";
      if (contents.name === this.group.name && this.isRenamed(contents.target)) return "renamed";
    }
    const site = import_ ?? unit.ids.get(tree.enclosing(node, (kind) => kind === Kind.Use));
    const from = innermost?.scope ?? (site && scopeAround(db, site));
    for (const { scope } of from ? scopeChain(db, from, name) : []) {
      const winner = this.inScope(scope, namespace);
      if (winner) return winner;
    }
    return undefined;
  }

  /** A name that is written in a scope hides one that a glob brings. */
  private inScope(scope: DefId, namespace: Namespace): Winner {
    const old = memberOf(this.db, scope, this.group.name, namespace);
    const other = memberOf(this.db, scope, this.name, namespace);
    const isTaken = other !== undefined && !isVague(other);
    if (!this.isRenamed(old, scope)) return isTaken ? "other" : undefined;
    if (!isTaken) return "renamed";
    if (old?.fromGlob === other.fromGlob) return "both";
    return other.fromGlob ? "renamed" : "other";
  }

  private isRenamed(binding: Binding | undefined, searched?: DefId): boolean {
    const namings = segmentNaming(binding, searched && { kind: "module", id: searched });
    return asSpelled(this.db, namings, this.group.name).some(({ symbol }) => this.group.has(symbol));
  }
}

const isBinding = ({ symbol, declares }: Mention): boolean => declares === true && symbol.kind === "local";

/** What is in scope at a name in a signature or a body. */
export function ribAt(db: Db, { unit, token, node }: Occurrence): Rib | undefined {
  const ribs = namesIn(db, unit.id)?.ribs;
  const isSegment = unit.tree.kind(node) === Kind.Segment;
  return ribs?.get(isSegment ? unit.tree.start(unit.tree.parent(node)) : token);
}
