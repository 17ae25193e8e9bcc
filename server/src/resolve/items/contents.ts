// What a module, block, enum, trait or impl holds, with the output of its macro calls in their place.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, unitOf } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { outputState } from "../macros/call-state.ts";
import { finalStage, type Stage, type StagedKey, staged, unstaged } from "../stage.ts";
import { hasOwnFile } from "./ancestry.ts";
import { type Definition, type DisabledItem, isItemDefinition } from "./definition.ts";
import { definitionOf, groupBy, indexOf, summaryOf } from "./units.ts";

export interface Contents {
  /** In source order. A call is followed by its output. */
  readonly definitions: readonly Definition[];
  /** What defines or imports each name. A `macro_rules!` is not among them: its scope is textual. */
  readonly named: ReadonlyMap<string, readonly Definition[]>;
  readonly globs: readonly DefId[];
  readonly disabled: readonly DisabledItem[];
  /** There may be more than can be known. */
  readonly incomplete: boolean;
}

export function contentsOf(db: Db, container: DefId, stage: Stage = finalStage): Contents {
  const written = contents(db, staged(container, 0));
  return stage === 0 || !written.hasCalls ? written : contents(db, staged(container, stage));
}

export const declaresName = (definition: Definition): boolean =>
  definition.name !== "" && definition.kind !== "call" && !(definition.kind === "macro" && definition.form === "rules");

const contents = defineQuery<Host, StagedKey, Contents & { readonly hasCalls: boolean }>({
  name: "contents",
  result: "derived",
  compute(db, key) {
    const { id, stage } = unstaged(key);
    const definitions: Definition[] = [];
    const disabled: DisabledItem[] = [];
    let incomplete = false;
    let hasCalls = false;
    const collect = (unit: DefId): void => {
      const summary = summaryOf(db, unit);
      if (summary.incomplete && (unit.length >= id.length || hasOwnFile(definitionOf(db, id)))) incomplete = true;
      for (const item of summary.disabled) if (item.parent === id) disabled.push(item);
      for (const definition of indexOf(summary).byParent.get(id) ?? []) {
        definitions.push(definition);
        if (definition.kind !== "call") continue;
        const state = outputState(db, definition, stage);
        hasCalls ||= state === "pending";
        if (state === "expanded") collect(definition.id);
        else if (state === "unknown") incomplete = true;
      }
    };
    collect(hasOwnFile(definitionOf(db, id)) ? id : unitOf(id));
    const named = groupBy(definitions.filter(declaresName), ({ name }) => name);
    const globs = definitions.flatMap((import_) =>
      import_.kind === "import" && import_.form === "glob" && !import_.isPrelude ? [import_.id] : [],
    );
    return { definitions, named, globs, disabled, incomplete, hasCalls };
  },
});

/** The modules directly in a container, and the blocks, traits and impls in it that may hold a module or an export. */
export function innerContainers(db: Db, container: DefId, stage: Stage): DefId[] {
  return contentsOf(db, container, stage).definitions.flatMap((definition): DefId[] => {
    if (definition.kind === "module") return [definition.id];
    if (!isItemDefinition(definition) || !definition.nests) return [];
    if (definition.kind === "impl" || definition.kind === "trait") return [definition.id];
    return summaryOf(db, definition.id).definitions.flatMap(({ kind, id }) => (kind === "block" ? [id] : []));
  });
}
