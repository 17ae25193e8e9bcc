// The imports through which a name reached the place where it is written, across crates.
import { plainName } from "../../expand/hygiene.ts";
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import type { Definition } from "../../resolve/items/definition.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { type Binding, namespaces } from "../../resolve/names/binding.ts";
import { globSource, walkImport } from "../../resolve/names/imports.ts";
import { memberOf } from "../../resolve/names/members.ts";
import type { Naming } from "./symbol.ts";

/** The imports and `extern crate` items behind a name that is spelled `written`, the nearest first. */
export function importTrail(db: Db, { binding, searched }: Naming, written: string): DefId[] {
  if (binding === undefined) return [];
  const trail: DefId[] = [];
  let name = written;
  // A binding lists the imports of one crate only: those of the next come from the module that the last one names.
  const inModule = (module: DefId | undefined): Binding | undefined =>
    namespaces
      .map((namespace) => module && memberOf(db, module, name, namespace))
      .find((found) => found?.id === binding.id);
  for (let via = binding.via ?? inModule(searched)?.via; via && !trail.includes(via[0]); ) {
    let source: DefId | undefined;
    for (const id of via) {
      const import_ = definitionOf(db, id);
      trail.push(id);
      source = undefined;
      if (import_.kind !== "import") continue;
      if (import_.form === "glob") source = globSource(db, id)?.id;
      else {
        name = import_.path.segments.at(-1) ?? name;
        const before = walkImport(db, import_, "type").steps[import_.path.segments.length - 2];
        source = before?.kind === "module" ? before.id : undefined;
      }
    }
    via = inModule(source)?.via;
  }
  return trail;
}

/** The import or `extern crate` whose `as` gave a name its spelling, if one did. */
export function renameBehind(db: Db, naming: Naming, written: string): DefId | undefined {
  return importTrail(db, naming, written).find((id) => renames(definitionOf(db, id)));
}

function renames(definition: Definition): boolean {
  const name = plainName(definition.name);
  if (definition.kind === "extern-crate") return definition.crate !== name;
  return definition.kind === "import" && name !== "" && plainName(definition.path.segments.at(-1) ?? "") !== name;
}
