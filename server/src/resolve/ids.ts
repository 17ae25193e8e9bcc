// Identities of definitions. They are strings, so that they mean the same in every run and in every project.
//
// A crate's root module has the crate's id. Any other id is `UNIT>A/B/C`. UNIT is the id of the definition whose own
// syntax holds this one: a module with a file, an item with a body, or a macro call. Each further part is a kind, a name
// and, for namesakes, `#N`. So an id starts with that of everything around it, and no id holds a space.
import type { CrateId } from "../model/crate-graph.ts";

export type DefId = string & { readonly brand: "DefId" };

export const rootOf = (id: DefId | CrateId): DefId => crateIdOf(id) as string as DefId;

export function crateIdOf(id: DefId | CrateId): CrateId {
  const end = id.indexOf(">");
  return (end < 0 ? id : id.slice(0, end)) as CrateId;
}

export const isRoot = (id: DefId): boolean => !id.includes(">");

/** The definition whose syntax holds this one. Not for a crate's root. */
export const unitOf = (id: DefId): DefId => id.slice(0, id.lastIndexOf(">")) as DefId;

/** Whether `id` is `ancestor` or lies in it. */
export function isWithin(id: string, ancestor: string): boolean {
  if (!id.startsWith(ancestor)) return false;
  return id.length === ancestor.length || id[ancestor.length] === ">" || id[ancestor.length] === "/";
}

export const sameCrate = (one: DefId, other: DefId): boolean => isWithin(one, crateIdOf(other));

function lastPartStart(id: string): number {
  let at = id.length;
  while (at > 0 && id[at - 1] !== ">" && id[at - 1] !== "/") at--;
  return at;
}

export const isCallId = (id: DefId): boolean => id[lastPartStart(id)] === "!";
export const isBlockId = (id: DefId): boolean => id[lastPartStart(id)] === "{";

const bang = "!".charCodeAt(0);

/** How many macro calls enclose a definition, itself included. */
export function expansionDepth(id: DefId): number {
  let depth = 0;
  for (let at = id.indexOf("!"); at >= 0 && at < id.length; at++) if (id.charCodeAt(at) === bang) depth++;
  return depth;
}

/** Gives out the ids of one unit. */
export class IdSource {
  private readonly taken = new Map<string, number>();

  constructor(private readonly unit: DefId) {}

  next(parent: DefId, label: string): DefId {
    const id = `${parent.length > this.unit.length ? `${parent}/` : `${this.unit}>`}${label}`;
    const namesakes = this.taken.get(id) ?? 0;
    this.taken.set(id, namesakes + 1);
    return (namesakes === 0 ? id : `${id}#${namesakes}`) as DefId;
  }
}
