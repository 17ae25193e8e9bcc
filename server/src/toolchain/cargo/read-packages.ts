// Reads packages from their manifests, for where cargo cannot or may not run, and for the standard library.
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { isWithin } from "../paths.ts";
import { asString, isTable } from "../toml.ts";
import { type Declaration, declaredDependencies, declaredFeatures } from "./declarations.ts";
import type { FoundSource, LockedSources } from "./locked-sources.ts";
import type { Manifests } from "./manifests.ts";
import { describe, type Package, type PackageSet } from "./package.ts";
import { findTargets } from "./targets.ts";

/** The manifests of a workspace's members. `opened` is one even if the workspace forgot to list it. */
export function memberManifests(manifests: Manifests, root: string, opened: string): string[] {
  const members = new Set([...manifests.listedMembers(root), ...(opened === root ? [] : [opened])]);
  if (!isTable(manifests.read(root).workspace)) return [...members];
  for (const member of members) {
    for (const { path } of declaredDependencies(manifests, member)) {
      if (path === undefined || !isWithin(path, dirname(root)) || manifests.excludes(root, path)) continue;
      const manifest = join(path, "Cargo.toml");
      if (manifests.inputs.exists(manifest)) members.add(manifest);
    }
  }
  return [...members];
}

/** Reads `members` and all that they reach through the dependencies that `follows` accepts. */
export function readPackages(
  manifests: Manifests,
  members: readonly string[],
  sources: Pick<LockedSources, "find">,
  follows: (declared: Declaration) => boolean,
): PackageSet {
  const found = new Map<string, FoundSource>(members.map((manifest) => [manifest, { manifest, source: "path" }]));
  const packages = new Map<string, Package>();
  for (const { manifest, source } of found.values()) {
    const isMember = members.includes(manifest);
    const identity = identityOf(manifests, manifest);
    const declared = declaredDependencies(manifests, manifest).filter(({ kind }) => isMember || kind !== "dev");
    const dependencies = declared.map((declaration) => {
      const place = follows(declaration) ? sources.find(identity, declaration) : undefined;
      if (place === undefined) return declaration;
      // What a downloaded package reaches by path came with it.
      if (!found.has(place.manifest)) found.set(place.manifest, declaration.path ? { ...place, source } : place);
      return { ...declaration, package: identityOf(manifests, place.manifest).id };
    });
    packages.set(identity.id, {
      ...identity,
      manifest,
      source,
      // With not even an edition to go by, any verdict on the package's files would be a guess.
      targets: isTable(manifests.read(manifest).package)
        ? findTargets(manifests, manifest, identity.name, isMember)
        : [],
      features: declaredFeatures(manifests.read(manifest), declared),
      dependencies,
      description: describe((field) => manifests.packageField(manifest, field)),
    });
  }
  return { packages, members: [...packages.values()].slice(0, members.length) };
}

export function identityOf(manifests: Manifests, manifest: string): Pick<Package, "id" | "name" | "version"> {
  const name = asString(manifests.packageField(manifest, "name")) ?? basename(dirname(manifest));
  const version = asString(manifests.packageField(manifest, "version")) ?? "0.0.0";
  return { id: `path+${pathToFileURL(dirname(manifest))}#${name}@${version}`, name, version };
}
