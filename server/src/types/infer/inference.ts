// The state of inference over one item.
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import { resolveItem } from "../../resolve/late/resolve-item.ts";
import type { Target } from "../../resolve/names/binding.ts";
import { spanIn } from "../../resolve/spans.ts";
import { type Node, none, type Tree } from "../../syntax/tree.ts";
import type { Mismatch, UnitTypes } from "../results.ts";
import { Lowering, type LoweringObserver } from "../signatures/lowering.ts";
import { Solver } from "../solve/solver.ts";
import type { Table } from "../solve/table.ts";
import { adt, projection, type TraitRef, type Type, unknownType } from "../type.ts";
import type { Merger } from "./merge.ts";

/** A loop or a labelled block. */
export interface Breakable {
  /** The label's unit and token. */
  readonly label: Target | undefined;
  readonly isLoop: boolean;
  /** Absent for `while` and `for`, which have no value. */
  readonly value: Merger | undefined;
  isLeft: boolean;
}

/** A use of a trait's member. Which impl it means is settled at the end. */
export interface TraitUse extends TraitRef {
  readonly unit: UnitTypes;
  readonly token: number;
  readonly needsImport?: boolean;
}

export class Inference implements LoweringObserver {
  readonly solver: Solver;
  readonly table: Table;
  readonly lowering: Lowering;
  readonly units = new Map<DefId, UnitTypes>();
  readonly traitUses: TraitUse[] = [];
  /** Variables that a `!` was coerced to. */
  readonly diverging: Type[] = [];
  /** Casts tell a type only if nothing else does. */
  readonly casts: { readonly from: Type; readonly to: Type }[] = [];
  /** The operand of each `?` and the result that it may return. They too count only where a type is left open. */
  readonly residuals: { readonly from: Type; readonly to: Type }[] = [];
  /** What `return` gives a value to, and the loops and blocks that `break` can leave. */
  returns: Merger | undefined;
  breakables: Breakable[] = [];
  /** Control cannot reach the point that is being inferred. */
  diverges = false;
  closures = 0;
  readonly mismatches: Mismatch[] = [];
  private latest = none;
  private latestUnit: UnitTypes;

  constructor(
    readonly db: Db,
    readonly item: DefId,
  ) {
    this.solver = new Solver(db, item, (types) => this.mismatch(...types));
    this.table = this.solver.table;
    this.lowering = new Lowering(db, item, resolveItem(db, item), this);
    this.latestUnit = this.unit;
  }

  get tree(): Tree {
    return this.lowering.tree;
  }

  /** The results for the unit whose nodes are being read. */
  get unit(): UnitTypes {
    const { unit } = this.lowering.current;
    let types = this.units.get(unit.id);
    if (types === undefined) {
      types = { unit, types: new Map(), locals: new Map(), members: new Map(), calls: new Map(), failures: new Map() };
      this.units.set(unit.id, types);
    }
    return types;
  }

  placeholder(): Type {
    return this.table.fresh();
  }

  noteType(node: Node, type: Type): void {
    this.latest = node;
    this.latestUnit = this.unit;
    this.latestUnit.types.set(node, type);
  }

  noteAssociatedType(token: number, { id, args }: TraitRef): void {
    this.traitUses.push({ unit: this.unit, token, id, args });
  }

  /** A written type, normalized. */
  written(node: Node): Type {
    return this.solver.normalize(this.lowering.type(node));
  }

  /** The module or block around a method name, a field name or the start of a path. */
  scopeAt(token: number): DefId {
    return this.lowering.current.ribs.get(token)?.scope ?? scopeAround(this.db, this.item);
  }

  equate(one: Type, other: Type): void {
    if (!this.table.unify(one, other)) this.mismatch(one, other);
  }

  mismatch(...types: readonly Type[]): void {
    const { unit } = this.latestUnit;
    this.mismatches.push({ span: spanIn(unit.id, unit.tree.range(this.latest)), types });
    this.table.tainted.push(...types);
  }

  /** A data type of `core`, by its path. */
  libraryType(path: string, args?: readonly Type[]): Type {
    return adt(this.solver.lang(path), args);
  }

  /** An associated type of a trait of `core`, by its path, for the trait's arguments. */
  libraryProjection(path: string, args: readonly Type[]): Type {
    const id = this.solver.lang(path);
    return id ? this.solver.normalize(projection({ id, args })) : unknownType;
  }
}
