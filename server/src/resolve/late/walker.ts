// The state of a walk over one item: the unit and the rib that it is at, and what it has resolved.
import { itemName, outerMark, plainName } from "../../expand/hygiene.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { type Extras, error, Findings } from "../check/findings.ts";
import type { DefId } from "../ids.ts";
import type { Db } from "../inputs.ts";
import type { ItemDefinition } from "../items/definition.ts";
import type { Unit } from "../items/units.ts";
import type { Binding, Target } from "../names/binding.ts";
import { scopeChain } from "../names/lexical.ts";
import { type Span, spanIn, tokenSpan } from "../spans.ts";
import type { Rib, RibContents, RibSpace } from "./ribs.ts";

/** The names of one tree: the item's own, or the output of a macro call in it. */
export interface UnitNames {
  readonly unit: Unit;
  /**
   * By token: each path segment as far as it resolves without types, and each lifetime, label, binding and generic
   * parameter, where it is declared too. The segment at which a path fails is `missing`.
   */
  readonly targets: Map<number, Target>;
  /** What is in scope at the first token of each path, method name, macro call, block and nested item. */
  readonly ribs: Map<number, Rib>;
}

export class Walker {
  readonly units = new Map<DefId, UnitNames>();
  readonly findings = new Findings();
  /** By scope, the names of methods and associated items, which may need a trait from there. */
  readonly associated = new Map<DefId, Set<string>>();
  /** Lookups that went past all ribs. Most bodies repeat theirs. */
  readonly itemLookups = new Map<string, Binding | undefined>();
  /** A name that is not among these is in no rib, however many a long body has. */
  readonly everDeclared = new Set<string>();
  current: UnitNames;
  calls = 0;

  constructor(
    readonly db: Db,
    readonly item: ItemDefinition,
    unit: Unit,
    public rib: Rib,
  ) {
    this.current = this.enter(unit);
  }

  get tree(): Tree {
    return this.current.unit.tree;
  }

  enter(unit: Unit): UnitNames {
    this.current = { unit, targets: new Map(), ribs: new Map() };
    this.units.set(unit.id, this.current);
    return this.current;
  }

  push(contents: RibContents, scope = this.rib.scope): void {
    const outer = this.rib;
    if (contents.kind === "name") this.everDeclared.add(contents.name);
    this.rib = { contents, scope, outer, boundary: outer.contents.kind === "name" ? outer.boundary : outer };
  }

  /** The target for something declared at a token. */
  declared(kind: Target["kind"], token: number): Target {
    const target = { kind, id: this.current.unit.id, token };
    this.current.targets.set(token, target);
    return target;
  }

  bring(space: RibSpace, token: number, target: Target): void {
    const { tokens } = this.tree;
    const context = tokens.context(token);
    const key = target.kind === "local" || target.kind === "label" ? context.key : context.itemKey;
    this.push({ kind: "name", space, name: tokens.text(token), key, target });
  }

  noteRib(token: number): void {
    this.current.ribs.set(token, this.rib);
  }

  /** A field has no token here: it needs types, but no trait. */
  noteAssociated(token: number | undefined): void {
    const { tokens } = this.tree;
    const name = token === undefined ? "" : itemName(tokens, token);
    // A name that a `macro` item wrote is looked for in the traits around that macro's definition.
    const scope = (outerMark(name) && scopeChain(this.db, this.rib.scope, name).at(-1)?.scope) ?? this.rib.scope;
    const names = this.associated.get(scope) ?? new Set();
    this.associated.set(scope, name === "" ? names : names.add(plainName(name)));
  }

  span(node: Node): Span {
    return spanIn(this.current.unit.id, this.tree.range(node));
  }

  tokenSpan(token: number): Span {
    return tokenSpan(this.current.unit.id, token);
  }

  report(code: string | undefined, message: string, span: Span, extras?: Extras): void {
    this.findings.add(error("late", code, message, span, extras));
  }
}

/** Where a local, a label or a generic parameter is declared. */
export const declarationSpan = ({ id, token = 0 }: Target): Span => tokenSpan(id, token);
