// What a crate imports already, which is the best guess at what it wants to import next.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, rootOf } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { contentsOf, innerContainers } from "../../resolve/items/contents.ts";
import type { ImportDefinition } from "../../resolve/items/definition.ts";
import { groupBy } from "../../resolve/items/units.ts";
import { globSource, importedBinding } from "../../resolve/names/imports.ts";
import { finalStage } from "../../resolve/stage.ts";
import type { Importable } from "./importables.ts";

/** Every module of the scope's crate, and the blocks, traits and impls on the way to one. */
export function crateContainers(db: Db, scope: DefId): DefId[] {
  const containers = [rootOf(scope)];
  for (const container of containers) containers.push(...innerContainers(db, container, finalStage));
  return containers;
}

type ImportsBy = ReadonlyMap<string, readonly ImportDefinition[]>;

const crateImports = defineQuery<Host, DefId, { readonly byName: ImportsBy; readonly byRoot: ImportsBy }>({
  name: "crateImports",
  result: "derived",
  retain: 4,
  compute(db, root) {
    const imports = crateContainers(db, root).flatMap((container) =>
      contentsOf(db, container).definitions.filter((definition) => definition.kind === "import"),
    );
    return { byName: groupBy(imports, ({ name }) => name), byRoot: groupBy(imports, ({ path }) => path.segments[0]) };
  },
});

export class Precedents {
  private readonly byName: ImportsBy;
  private readonly byRoot: ImportsBy;

  constructor(
    private readonly db: Db,
    private readonly scope: DefId,
  ) {
    ({ byName: this.byName, byRoot: this.byRoot } = crateImports(db, rootOf(scope)));
  }

  hasName(name: string): boolean {
    return this.byName.has(name);
  }

  /** How many imports give the item this name. */
  ofItem({ member }: Importable, name = member.name): number {
    const imports = this.byName.get(name) ?? [];
    return imports.filter(({ id }) => importedBinding(this.db, id, member.namespace)?.id === member.id).length;
  }

  /** How many imports are written with this very path. */
  ofPath({ member, path }: Importable): number {
    const written = path.join("::");
    return (this.byName.get(member.name) ?? []).filter((other) => other.path.segments.join("::") === written).length;
  }

  /** How much of the crate's importing starts as the path does, the scope's own counting most. */
  ofRoot({ path }: Importable): number {
    const imports = this.byRoot.get(path[0]) ?? [];
    return imports.reduce((sum, { parent }) => sum + (parent === this.scope ? 1000 : 1), 0);
  }

  /** The names that imports rename to this one. */
  renamedTo(name: string): string[] {
    const originals = (this.byName.get(name) ?? []).flatMap(({ path }) => path.segments.slice(-1));
    return [...new Set(originals)].filter((original) => original !== name);
  }

  /** The modules and enums that globs read. */
  globSources(): Set<DefId> {
    const globs = (this.byName.get("") ?? []).filter(({ form }) => form === "glob");
    const sources = globs.flatMap(({ id }) => globSource(this.db, id) ?? []);
    return new Set(sources.filter(({ kind }) => kind !== "unknown").map(({ id }) => id));
  }
}
