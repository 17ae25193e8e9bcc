// The dependencies and features that a manifest declares, with what it inherits from its workspace.
import { dirname, resolve } from "node:path";
import { asBoolean, asString, asStrings, isTable, type Table, tableAt } from "../toml.ts";
import type { Manifests } from "./manifests.ts";
import type { Package, PackageDependency } from "./package.ts";

export interface Declaration extends PackageDependency {
  /** The name of the package, whatever the key. */
  readonly name: string;
  readonly requirement?: string;
  /** The directory of a path dependency. */
  readonly path?: string;
}

const sections = [
  ["dependencies", "normal"],
  ["dev-dependencies", "dev"],
  ["dev_dependencies", "dev"],
  ["build-dependencies", "build"],
  ["build_dependencies", "build"],
] as const;

export function declaredDependencies(manifests: Manifests, manifest: string): Declaration[] {
  const table = manifests.read(manifest);
  const scopes: [string | undefined, unknown][] = [[undefined, table], ...Object.entries(tableAt(table, "target"))];
  return scopes.flatMap(([platform, scope]) =>
    sections.flatMap(([section, kind]) =>
      Object.entries(tableAt(scope, section)).map(([key, value]) => {
        const own = detailsOf(value);
        const owner = own.workspace === true ? manifests.rootOf(manifest) : manifest;
        const inherited = own.workspace === true && tableAt(manifests.read(owner), "workspace", "dependencies")[key];
        const source = inherited === false ? own : detailsOf(inherited);
        const path = asString(source.path);
        return {
          key,
          name: asString(source.package) ?? key,
          renamed: source.package !== undefined,
          kind,
          platform,
          optional: own.optional === true,
          // A member can turn on the default features that its workspace turns off, but not the reverse.
          defaultFeatures: defaultFeaturesOf(own) === true || defaultFeaturesOf(source) !== false,
          features: [...new Set([...asStrings(source.features), ...asStrings(own.features)])],
          requirement: asString(source.version),
          path: path === undefined ? undefined : resolve(dirname(owner), path),
        };
      }),
    ),
  );
}

/** An optional dependency is a feature too, unless some feature names it with `dep:`. */
export function declaredFeatures(manifest: Table, dependencies: readonly Declaration[]): Package["features"] {
  const written = Object.entries(tableAt(manifest, "features")).map(([name, list]) => [name, asStrings(list)] as const);
  const values = new Set(written.flatMap(([, list]) => list));
  const implied = dependencies
    .filter(({ optional, key }) => optional && !values.has(`dep:${key}`))
    .map(({ key }) => [key, [`dep:${key}`]] as const);
  return Object.fromEntries([...implied, ...written]);
}

function detailsOf(value: unknown): Table {
  return isTable(value) ? value : { version: value };
}

function defaultFeaturesOf(details: Table): boolean | undefined {
  return asBoolean(details["default-features"] ?? details.default_features);
}
