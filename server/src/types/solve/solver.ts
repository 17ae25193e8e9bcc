// Keeps the predicates that must hold, and works on each whenever more is known of its types.
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { contains, mapArguments, mapPredicate, substitutePredicate } from "../fold.ts";
import { implIndex, outermostItem } from "../impls/impl-index.ts";
import { langItem } from "../lang-items.ts";
import { elaborate, predicatesOf } from "../signatures/predicates.ts";
import { type Predicate, type Type, type TypeOf, unknownType } from "../type.ts";
import { project } from "./project.ts";
import { confirm, select } from "./select.ts";
import { Table } from "./table.ts";

export type Answer = "yes" | "maybe" | "no";

interface Obligation {
  readonly predicate: Predicate;
  readonly depth: number;
  /** It was ambiguous, and will be until one of these has a value. */
  stalledOn?: readonly TypeOf<"variable">[];
}

/** How deep obligations may nest, and how many steps one item may take. Past either, the answer is "maybe". */
const depthLimit = 64;
const trialDepthLimit = 12;
const stepLimit = 400_000;
const stepsPerQuestion = 4_000;

export class Solver {
  readonly table = new Table();
  private pending: Obligation[] = [];
  private assumed: readonly Predicate[] | undefined;
  private bodyHomes: readonly DefId[] | undefined;
  private readonly langItems = new Map<string, DefId | undefined>();
  /** The table's progress when all pending obligations were last seen to be stalled. */
  private settledAt = -1;
  private steps = 0;
  private stepsAllowed = stepLimit;
  private trials = 0;
  private gaveUp = false;

  /** The where clauses of `item` are assumed. `onFalse` gets the types of each required predicate that fails. */
  constructor(
    readonly db: Db,
    readonly item: DefId,
    private readonly onFalse?: (types: readonly Type[]) => void,
  ) {}

  lang(path: string): DefId | undefined {
    if (!this.langItems.has(path)) this.langItems.set(path, langItem(this.db, this.item, path));
    return this.langItems.get(path);
  }

  get assumptions(): readonly Predicate[] {
    if (this.assumed === undefined) {
      const written = elaborate(this.db, predicatesOf(this.db, this.item));
      this.assumed = written;
      this.assumed = written.map((predicate) => mapPredicate(predicate, (type) => this.normalizeAlone(type)));
    }
    return this.assumed;
  }

  /** The index of the body around the item, if that has items: its impls may be for any type. */
  get localHomes(): readonly DefId[] {
    if (this.bodyHomes === undefined) {
      const outermost = outermostItem(this.db, this.item);
      this.bodyHomes = Object.keys(implIndex(this.db, outermost).byTrait).length > 0 ? [outermost] : [];
    }
    return this.bodyHomes;
  }

  /** The predicates that are still open. */
  get obligations(): Predicate[] {
    return this.pending.map(({ predicate }) => predicate);
  }

  /** For a predicate whose types are normalized. */
  require(predicate: Predicate, depth = 0): void {
    this.pending.push({ predicate, depth });
    this.settledAt = -1;
  }

  /** Requires an item's predicates of the arguments that it is given. */
  requireAll(predicates: readonly Predicate[], args: readonly Type[], depth = 0): void {
    for (const predicate of predicates)
      this.require(this.normalizePredicate(substitutePredicate(predicate, args), depth), depth);
  }

  normalizePredicate(predicate: Predicate, depth = 0): Predicate {
    return mapPredicate(predicate, (type) => this.normalize(type, depth));
  }

  /** Replaces each associated type by what it is. One that cannot be told yet becomes a variable. */
  normalize(type: Type, depth = 0): Type {
    if (type.args.length === 0) return type;
    const inner = mapArguments(type, (argument) => this.normalize(argument, depth));
    if (inner.kind !== "projection") return inner;
    const value = this.mayStep(depth) ? project(this, inner, depth) : unknownType;
    if (typeof value !== "string") return value;
    const variable = this.table.fresh();
    this.require({ id: inner.id, args: inner.args, equals: variable }, depth);
    return variable;
  }

  /** As `normalize`, for a type without variables, and leaving no obligation behind. */
  normalizeAlone(type: Type): Type {
    if (!contains(type, ({ kind }) => kind === "projection")) return type;
    return this.isolated(() => {
      const normalized = this.normalize(type);
      this.work(false);
      return this.table.resolve(normalized, unknownType);
    });
  }

  /** Makes what progress can be made on the open predicates. */
  solve(): void {
    if (this.settledAt === this.table.progress) return;
    this.work(this.trials > 0);
    this.settledAt = this.table.progress;
  }

  /** Whether an action succeeds and what it requires can hold. Nothing of it remains. */
  ask(action: () => boolean): Answer {
    if (this.trials >= trialDepthLimit) return "maybe";
    return this.isolated(() => {
      if (!action() || !this.work(true)) return "no";
      return this.pending.length > 0 || this.gaveUp ? "maybe" : "yes";
    });
  }

  holds(predicate: Predicate): Answer {
    return this.ask(() => {
      this.require(predicate);
      return true;
    });
  }

  /** Runs an action on obligations of its own, and takes back all that it bound. */
  isolated<T>(action: () => T): T {
    const { pending, settledAt, gaveUp, stepsAllowed } = this;
    if (this.trials++ === 0) this.stepsAllowed = Math.min(stepLimit, this.steps + stepsPerQuestion);
    this.pending = [];
    this.gaveUp = false;
    const result = this.table.trial(action);
    this.trials--;
    this.pending = pending;
    this.settledAt = settledAt;
    this.gaveUp = gaveUp;
    this.stepsAllowed = stepsAllowed;
    return result;
  }

  /** The type with all that is known of its top, after solving if that is needed to know it. */
  known(type: Type): Type {
    const shallow = this.table.shallow(type);
    if (shallow.kind !== "variable") return shallow;
    this.solve();
    return this.table.shallow(shallow);
  }

  private mayStep(depth: number): boolean {
    if ((++this.steps & 1023) === 0) this.db.checkCancelled();
    if (depth <= depthLimit && this.steps <= this.stepsAllowed) return true;
    this.gaveUp = true;
    return false;
  }

  /** When `strict`, stops at the first false predicate. Otherwise only predicates that can teach something count. */
  private work(strict: boolean): boolean {
    const { table } = this;
    for (let before = -1; before !== table.progress && this.pending.length > 0; ) {
      before = table.progress;
      const stalled: Obligation[] = [];
      // Steps add to the list while it is walked.
      for (const obligation of this.pending) {
        const { stalledOn } = obligation;
        const answer = stalledOn?.every(({ index }) => !table.isBound(index)) ? "maybe" : this.step(obligation, strict);
        if (answer === "maybe") stalled.push(obligation);
        else if (answer === "no" && strict) return false;
        else if (answer === "no") this.fail(obligation.predicate);
      }
      this.pending = stalled;
    }
    return true;
  }

  private fail({ args, equals }: Predicate): void {
    if (this.trials === 0) this.onFalse?.(equals ? [...args, equals] : args);
  }

  private step(obligation: Obligation, strict: boolean): Answer {
    const { predicate, depth } = obligation;
    const open: TypeOf<"variable">[] = [];
    for (const argument of predicate.args) this.table.collectOpen(argument, open);
    obligation.stalledOn = open;
    if (!strict && open.length === 0 && !predicate.equals) return "yes";
    if (!this.mayStep(depth)) return "yes";
    if (predicate.equals) {
      const value = project(this, predicate, depth);
      if (typeof value === "string") return value;
      return this.table.unify(value, predicate.equals) ? "yes" : "no";
    }
    const selected = select(this, predicate, depth);
    if (typeof selected === "string") return selected;
    return confirm(this, predicate, selected, depth) ? "yes" : "no";
  }
}
