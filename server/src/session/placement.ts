// Decides what to make of a file that no crate reaches.
import { dirname, join } from "node:path";
import { fingerprintHex } from "../query/fingerprint.ts";
import { cacheDirectory } from "../toolchain/cache-dir.ts";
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
  const manifest = isWithin(path, untitledDirectory()) ? undefined : enclosingManifest(dirname(path));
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

/** Whether the file lies where a member's library or program has its modules, and so is hardly a crate of its own. */
export function isAmongModules(path: string, { graph }: Project): boolean {
  return graph.crates.some(
    ({ origin, kind, root }) =>
      origin === "member" && ["lib", "proc-macro", "bin"].includes(kind) && isWithin(path, dirname(root)),
  );
}

/** The path of a buffer that has no file. Nothing is ever written there, and it is in no package. */
export function untitledPath(name: string): string {
  return join(untitledDirectory(), fingerprintHex(name), "untitled.rs");
}

function untitledDirectory(): string {
  return join(cacheDirectory(), "untitled");
}
