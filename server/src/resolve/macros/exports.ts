// `#[macro_export]` puts a macro in its crate's root, from wherever it is defined.
import type { HygienicName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import type { DefId } from "../ids.ts";
import { crateOf, type Db } from "../inputs.ts";
import { contentsOf, innerContainers } from "../items/contents.ts";
import { definitionOf } from "../items/units.ts";
import { type Binding, unknown } from "../names/binding.ts";
import { finalStage, type Stage, type StagedKey, staged, unstaged } from "../stage.ts";

export interface Exports {
  readonly macros: readonly (readonly [HygienicName, DefId])[];
  readonly incomplete: boolean;
}

export function exportedMacro(db: Db, root: DefId, name: HygienicName, stage: Stage): Binding | undefined {
  const search = ({ macros }: Exports) => macros.find(([exported]) => exported === name)?.[1];
  const bind = (id: DefId | undefined, incomplete: boolean): Binding | undefined =>
    id ? { kind: "macro", id } : incomplete ? unknown : undefined;
  if (!crateOf(db, root).frozen) {
    const all = exportsBelow(db, staged(root, stage));
    return bind(search(all), all.incomplete);
  }
  // A library is read only as far as the macro, shallow modules first.
  const containers = [root];
  let incomplete = false;
  for (const container of containers) {
    const own = ownExports(db, staged(container, stage));
    if (search(own)) return bind(search(own), false);
    incomplete ||= own.incomplete;
    for (const inner of own.containers) containers.push(inner);
  }
  return bind(undefined, incomplete);
}

/** Every exported macro of a crate, in source order. */
export function allExports(db: Db, root: DefId): Exports {
  return exportsBelow(db, staged(root, finalStage));
}

const ownExports = defineQuery<Host, StagedKey, Exports & { readonly containers: readonly DefId[] }>({
  name: "ownExports",
  result: "data",
  compute(db, key) {
    const { id, stage } = unstaged(key);
    const { definitions, incomplete } = contentsOf(db, id, stage);
    const macros = definitions.flatMap((macro) =>
      macro.kind === "macro" && macro.exported ? [[macro.name, macro.id] as const] : [],
    );
    const sharesMacros = (container: DefId) => {
      const definition = definitionOf(db, container);
      return definition.kind === "module" && definition.macroUse ? 1 : 0;
    };
    const containers = innerContainers(db, id, stage).sort((one, other) => sharesMacros(other) - sharesMacros(one));
    return { macros, incomplete, containers };
  },
});

const exportsBelow = defineQuery<Host, StagedKey, Exports>({
  name: "exportsBelow",
  result: "data",
  compute(db, key): Exports {
    const own = ownExports(db, key);
    const all = [own, ...own.containers.map((container) => exportsBelow(db, staged(container, unstaged(key).stage)))];
    return { macros: all.flatMap(({ macros }) => macros), incomplete: all.some(({ incomplete }) => incomplete) };
  },
});
