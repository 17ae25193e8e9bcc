// Move paths: the tree of the locals and of those parts of them that are moved or assigned on their own.
import { forEachAccess, forEachInstruction } from "../accesses.ts";
import type { Body, Local, Place, Projection } from "../ir.ts";
import { isWhole, projectionKey, wholeLocal } from "../places.ts";
import { pointerOf, projectedType } from "../type-text.ts";

export interface MovePath {
  /** Its bit. A local's path has the local's number. */
  readonly index: number;
  readonly place: Place;
  children?: Map<string, MovePath>;
}

/** A subslice of an array is tracked element by element, up to this many. */
const ELEMENT_LIMIT = 4096;

export class MovePaths {
  readonly all: MovePath[];
  private readonly body: Body;
  /** After `_2 = deref_copy place`, `*_2` stands for `*place`. */
  private readonly aliases = new Map<Local, Place>();

  constructor(body: Body) {
    this.body = body;
    this.all = body.locals.map((_, local) => ({ index: local, place: wholeLocal(local) }));
    forEachInstruction(body, (instruction) => {
      if (instruction.kind === "assign" && instruction.rvalue.kind === "copyForDeref" && isWhole(instruction.place)) {
        this.aliases.set(instruction.place.local, this.unaliased(instruction.rvalue.place));
      }
      forEachAccess(instruction, (place, access) => {
        if (access === "move" || access === "store" || access === "output") this.lookUp(place, true);
      });
    });
  }

  /** The paths that are exactly this place: one, none where it is not tracked, or a subslice's elements. */
  find(place: Place): MovePath[] {
    return this.lookUp(place, false);
  }

  /** Visits the paths and all below them. */
  forEachWithin(paths: readonly MovePath[], visit: (bit: number) => void): void {
    const pending = [...paths];
    for (let path = pending.pop(); path; path = pending.pop()) {
      visit(path.index);
      for (const child of path.children?.values() ?? []) pending.push(child);
    }
  }

  private lookUp(written: Place, create: boolean): MovePath[] {
    const { local, projection } = this.unaliased(written);
    let paths = [this.all[local]];
    let type: string | undefined = this.body.locals[local];
    for (const step of projection) {
      // A union's fields are one path. This is the only union that can be told from its name, and `vec!` writes to it.
      if (step.kind === "field" && /^(?:(?:std|core)::mem::)?MaybeUninit</.test(type ?? "")) break;
      const steps = trackedSteps(type, step);
      paths = paths.slice(0, 1).flatMap((parent) => steps.flatMap((each) => this.child(parent, each, create) ?? []));
      type = projectedType(type, step);
    }
    return paths;
  }

  private child(parent: MovePath, step: Projection, create: boolean): MovePath | undefined {
    const key = projectionKey(step);
    let child = parent.children?.get(key);
    if (!child && create) {
      child = { index: this.all.length, place: { ...parent.place, projection: [...parent.place.projection, step] } };
      this.all.push(child);
      parent.children ??= new Map();
      parent.children.set(key, child);
    }
    return child;
  }

  private unaliased(place: Place): Place {
    const base = isWhole(place) ? undefined : this.aliases.get(place.local);
    return base ? { local: base.local, projection: [...base.projection, ...place.projection] } : place;
  }
}

/** Nothing can be moved from behind a reference, out of a slice, or from an index that is not constant. */
function trackedSteps(type: string | undefined, step: Projection): Projection[] {
  if (step.kind === "deref") return pointerOf(type ?? "")?.kind === "box" ? [step] : [];
  if (step.kind === "index") return [];
  if (step.kind !== "constantIndex" && step.kind !== "subslice") return [step];
  const minLength = Number(/; (\d+)\]$/.exec(type ?? "")?.[1]);
  if (step.fromEnd || Number.isNaN(minLength)) return [];
  if (step.kind === "constantIndex") return [step];
  const length = Math.min(Math.max(step.to - step.from, 0), ELEMENT_LIMIT);
  return Array.from({ length }, (_, at) => ({
    kind: "constantIndex",
    offset: step.from + at,
    minLength,
    fromEnd: false,
  }));
}
