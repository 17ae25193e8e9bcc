// `#[macro_export]` puts a macro in its crate's root, from wherever it is defined.
import type { HygienicName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isWithin } from "../ids.ts";
import { crateOf, type Db } from "../inputs.ts";
import { contentsOf, innerContainers } from "../items/contents.ts";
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
  // A library is read only as far as the macro: all under `#[macro_use]` first, then the shallow modules.
  const likely = [root];
  const others: DefId[] = [];
  const sharing: DefId[] = [];
  let incomplete = false;
  for (let container = likely.shift(); container; container = likely.shift() ?? others.shift()) {
    const own = ownExports(db, staged(container, stage));
    if (search(own)) return bind(search(own), false);
    incomplete ||= own.incomplete;
    sharing.push(...own.sharing);
    for (const inner of own.containers)
      (sharing.some((module) => isWithin(inner, module)) ? likely : others).push(inner);
  }
  return bind(undefined, incomplete);
}

/** Every exported macro of a crate, in source order. */
export function allExports(db: Db, root: DefId): Exports {
  return exportsBelow(db, staged(root, finalStage));
}

interface OwnExports extends Exports {
  readonly containers: readonly DefId[];
  /** Those of the containers that are `#[macro_use]` modules. */
  readonly sharing: readonly DefId[];
}

const ownExports = defineQuery<Host, StagedKey, OwnExports>({
  name: "ownExports",
  result: "data",
  compute(db, key) {
    const { id, stage } = unstaged(key);
    const { definitions, incomplete } = contentsOf(db, id, stage);
    const macros = definitions.flatMap((macro) =>
      macro.kind === "macro" && macro.exported ? [[macro.name, macro.id] as const] : [],
    );
    const sharing = definitions.flatMap((module) => (module.kind === "module" && module.macroUse ? [module.id] : []));
    return { macros, incomplete, containers: innerContainers(db, id, stage), sharing };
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
