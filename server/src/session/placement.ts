// Decides what to make of a file that no crate reaches.
import { dirname } from "node:path";
import { isWithin } from "../toolchain/paths.ts";
import { enclosingManifest, type Project } from "../toolchain/project.ts";

export type Placement =
  /** It is a crate of its own. */
  | { readonly kind: "lone" }
  /** It lies in a package, and its paths mean nothing until a `mod` item names it. Only its syntax is checked. */
  | { readonly kind: "unlinked" }
  /** It lies in a package that is not loaded. */
  | { readonly kind: "package"; readonly manifest: string };

export function placeFile(path: string, project: Project): Placement {
  const manifest = enclosingManifest(dirname(path));
  if (manifest === undefined) return { kind: "lone" };
  const isLoaded = project.graph.crates.some((crate) =>
    crate.package
      ? crate.package.manifest === manifest
      : crate.origin === "sysroot" && isWithin(crate.root, dirname(manifest)),
  );
  if (isLoaded) return { kind: "unlinked" };
  const isVirtual = project.workspaces.some((workspace) => workspace.manifest === manifest);
  return isVirtual ? { kind: "lone" } : { kind: "package", manifest };
}
