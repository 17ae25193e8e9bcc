// The functions, constants and types of a trait or an impl, from summaries alone.
import { plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isCallId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { type Visibility, visibilityOf } from "../../resolve/names/visibility.ts";

export interface AssociatedItem {
  readonly id: DefId;
  readonly name: string;
  /** A `method` is a function that takes `self`. */
  readonly kind: "method" | "function" | "const" | "type";
  /** The trait or impl. */
  readonly container: DefId;
  readonly visibility?: Visibility;
  readonly unstable?: true;
}

export interface AssociatedItems {
  readonly items: readonly AssociatedItem[];
  /** A macro among them could not be expanded. */
  readonly incomplete?: true;
}

export const associatedItemsOf = defineQuery<Host, DefId, AssociatedItems>({
  name: "associatedItems",
  result: "data",
  compute(db, container) {
    if (isCallId(container)) return { items: [] };
    const { definitions, incomplete } = contentsOf(db, container);
    const items = definitions.flatMap((definition): AssociatedItem[] => {
      const { id, name, kind, unstable } = definition;
      if (kind !== "function" && kind !== "const" && kind !== "type-alias") return [];
      return [
        {
          id,
          name: plainName(name),
          kind: kind === "type-alias" ? "type" : definition.hasSelf ? "method" : kind,
          container,
          visibility: visibilityOf(db, definition),
          unstable,
        },
      ];
    });
    return { items, incomplete: incomplete || undefined };
  },
});

export function associatedItem(db: Db, container: DefId, name: string, isType: boolean): AssociatedItem | undefined {
  return associatedItemsOf(db, container).items.find((item) => item.name === name && (item.kind === "type") === isType);
}

export const nameOfItem = (db: Db, id: DefId): string => plainName(definitionOf(db, id).name);

/** The trait or impl of a member, or the enum of a variant. */
export const containerOf = (db: Db, id: DefId): DefId => definitionOf(db, id).parent;
