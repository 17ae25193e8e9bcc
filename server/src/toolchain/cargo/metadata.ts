// Turns the output of `cargo metadata` into packages.
import type { TargetKind } from "../../model/crate-graph.ts";
import {
  crateName,
  describe,
  type Package,
  type PackageDependency,
  type PackageSet,
  parseEdition,
  sourceKindOf,
  type Target,
} from "./package.ts";

interface Metadata {
  readonly packages: readonly MetadataPackage[];
  readonly workspace_members: readonly string[];
  readonly resolve: { readonly nodes: readonly MetadataNode[] };
}

interface MetadataPackage {
  readonly [field: string]: unknown;
  readonly id: string;
  readonly name: string;
  readonly version: string;
  readonly source: string | null;
  readonly manifest_path: string;
  readonly features: Readonly<Record<string, readonly string[]>>;
  readonly targets: readonly MetadataTarget[];
  readonly dependencies: readonly MetadataDependency[];
}

export interface MetadataTarget {
  readonly name: string;
  readonly kind: readonly string[];
  readonly src_path: string;
  readonly edition: string;
  readonly test: boolean;
  readonly "required-features"?: readonly string[];
}

interface MetadataDependency {
  readonly name: string;
  readonly rename: string | null;
  readonly kind: "dev" | "build" | null;
  readonly target: string | null;
  readonly optional: boolean;
  readonly uses_default_features: boolean;
  readonly features: readonly string[];
}

interface MetadataNode {
  readonly id: string;
  readonly features: readonly string[];
  readonly deps: readonly {
    readonly name: string;
    readonly pkg: string;
    readonly dep_kinds: readonly Pick<MetadataDependency, "kind" | "target">[];
  }[];
}

/** Undefined if the output holds no metadata. A wrapper around cargo may print lines of its own. */
export function parseMetadata(output: string): PackageSet | undefined {
  const line = output.split("\n").find((candidate) => candidate.startsWith('{"packages":'));
  if (line === undefined) return undefined;
  const metadata: Metadata = JSON.parse(line);
  const nodes = new Map(metadata.resolve.nodes.map((node) => [node.id, node]));
  const byId = new Map(metadata.packages.map((entry) => [entry.id, entry]));
  const packages = new Map(metadata.packages.map((entry) => [entry.id, toPackage(entry, nodes.get(entry.id), byId)]));
  return { packages, members: metadata.workspace_members.flatMap((id) => packages.get(id) ?? []) };
}

export function targetKindOf({ kind: [kind] }: MetadataTarget): TargetKind {
  if (kind === "custom-build") return "build-script";
  const isNamed = kind === "proc-macro" || kind === "bin" || kind === "test" || kind === "example" || kind === "bench";
  return isNamed ? kind : "lib";
}

type PackagesById = ReadonlyMap<string, MetadataPackage>;

function toPackage(entry: MetadataPackage, node: MetadataNode | undefined, byId: PackagesById): Package {
  return {
    id: entry.id,
    name: entry.name,
    version: entry.version,
    manifest: entry.manifest_path,
    source: sourceKindOf(entry.source),
    targets: entry.targets.map(toTarget),
    features: entry.features,
    dependencies: entry.dependencies.map((dependency) => toDependency(dependency, node, byId)),
    description: describe((field) => entry[field.replace("-", "_")]),
    unifiedFeatures: node?.features,
  };
}

function toTarget(target: MetadataTarget): Target {
  return {
    name: target.name,
    kind: targetKindOf(target),
    root: target.src_path,
    edition: parseEdition(target.edition),
    test: target.test,
    requiredFeatures: target["required-features"] ?? [],
  };
}

/** A declaration names a package and an edge names a crate; one package may be there in several versions. */
function toDependency(
  declared: MetadataDependency,
  node: MetadataNode | undefined,
  byId: PackagesById,
): PackageDependency {
  const edges = (node?.deps ?? []).filter(
    (edge) =>
      byId.get(edge.pkg)?.name === declared.name &&
      edge.dep_kinds.some(({ kind, target }) => kind === declared.kind && target === declared.target),
  );
  const edge = edges.find(({ name, pkg }) =>
    declared.rename === null
      ? byId.get(pkg)?.targets.some((target) => crateName(target.name) === name)
      : crateName(declared.rename) === name,
  );
  return {
    key: declared.rename ?? declared.name,
    renamed: declared.rename !== null,
    kind: declared.kind ?? "normal",
    platform: declared.target ?? undefined,
    optional: declared.optional,
    defaultFeatures: declared.uses_default_features,
    features: declared.features,
    package: edge?.pkg,
  };
}
