// What the source tells about a body that its MIR does not.
import type { OutlineEntry } from "../../mir/outline.ts";
import type { Background } from "../../mir/present.ts";
import type { CrateId } from "../../model/crate-graph.ts";
import type { Db } from "../../resolve/inputs.ts";
import { isSurelyFreeze } from "../../types/freeze.ts";
import { isNamesake } from "./body-names.ts";
import type { SourceItem } from "./source-items.ts";

/** `item` is the one that the body is written in. Without one, as in a macro, any name may be a generic parameter. */
export function backgroundOf(
  db: Db,
  crate: CrateId,
  body: Pick<OutlineEntry, "kind" | "name">,
  item: SourceItem | undefined,
): Background {
  if (!item) return {};
  const answers = new Map<string, boolean>();
  const isFreeze = (type: string) => {
    const answer = answers.get(type) ?? isSurelyFreeze(db, crate, type, item.generics);
    answers.set(type, answer);
    return answer;
  };
  if (isNamesake(body, item)) return { isFreeze, mustNotUnwind: item.mustNotUnwind, peek: item.peek };
  // A closure has its function's parameters; a function that a macro makes in there has its own.
  return body.name.endsWith("}") ? { isFreeze } : {};
}
