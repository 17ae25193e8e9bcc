// The lint levels that a package's `[lints]` table passes to rustc.
import type { Crate } from "../../model/crate-graph.ts";
import { textOf } from "../files.ts";
import { isTable, tableAt } from "../toml.ts";
import type { Manifests } from "./manifests.ts";
import type { Package } from "./package.ts";

/** In cargo's order: by rising priority, then by falling name. A later level overrides an earlier one. */
export function manifestLints(manifests: Manifests, { manifest, source }: Package): Crate["lints"] {
  // Cargo writes the manifests in a registry, always with these headers. Most have none and need no parsing.
  if (source === "registry" && !textOf(manifest)?.includes("[lints.rust")) return [];
  const own = tableAt(manifests.read(manifest), "lints");
  const lints =
    own.workspace === true ? tableAt(manifests.read(manifests.rootOf(manifest)), "workspace", "lints") : own;
  return Object.entries(tableAt(lints, "rust"))
    .map(([name, entry]) => {
      const { level, priority = 0 } = isTable(entry) ? entry : { level: entry };
      return { name, level, priority: Number(priority) };
    })
    .sort((left, right) => left.priority - right.priority || (left.name < right.name ? 1 : -1))
    .flatMap(({ name, level }) =>
      level === "allow" || level === "warn" || level === "deny" || level === "forbid"
        ? [{ name: name.replaceAll("-", "_"), level }]
        : [],
    );
}
