// Finds a package's targets as cargo does: those that its manifest declares, then those that its layout implies.
import { dirname, join, resolve } from "node:path";
import type { Edition } from "../../model/crate-graph.ts";
import type { Inputs } from "../inputs.ts";
import { asBoolean, asString, asStrings, asTables, isTable, type Table, tableAt } from "../toml.ts";
import type { Manifests } from "./manifests.ts";
import { crateName, isLibrary, parseEdition, type Target } from "./package.ts";

const folders = { bin: join("src", "bin"), test: "tests", example: "examples", bench: "benches" };
const autoKeys = { bin: "autobins", test: "autotests", example: "autoexamples", bench: "autobenches" };

interface Layout {
  readonly name: string;
  readonly directory: string;
  readonly table: Table;
  readonly edition: Edition;
  readonly inputs: Inputs;
}

/** A dependency needs no more than its library and its build script. */
export function findTargets(manifests: Manifests, manifest: string, name: string, isMember: boolean): Target[] {
  const layout: Layout = {
    name,
    directory: dirname(manifest),
    table: manifests.read(manifest),
    edition: parseEdition(asString(manifests.packageField(manifest, "edition"))),
    inputs: manifests.inputs,
  };
  const kinds = isMember ? (["bin", "test", "example", "bench"] as const) : [];
  return [...library(layout), ...kinds.flatMap((kind) => executables(layout, kind)), ...buildScript(layout)];
}

/** Whether a target is built with `--test` rather than with a `main` of its own. */
export function usesHarness(manifest: Table, target: Target): boolean {
  const declared = isLibrary(target)
    ? tableAt(manifest, "lib")
    : asTables(manifest[target.kind]).find((entry) => entry.name === target.name);
  return declared?.harness !== false;
}

function library(layout: Layout): Target[] {
  const declared = tableAt(layout.table, "lib");
  const root = resolve(layout.directory, asString(declared.path) ?? join("src", "lib.rs"));
  const wanted = isTable(layout.table.lib) || tableAt(layout.table, "package").autolib !== false;
  if (!wanted || !layout.inputs.exists(root)) return [];
  const crateTypes = asStrings(declared["crate-type"] ?? declared.crate_type);
  const isMacro = (declared["proc-macro"] ?? declared.proc_macro) === true || crateTypes.includes("proc-macro");
  const name = asString(declared.name) ?? crateName(layout.name);
  return [toTarget(layout, isMacro ? "proc-macro" : "lib", name, root, declared)];
}

function buildScript(layout: Layout): Target[] {
  const { build } = tableAt(layout.table, "package");
  const root = resolve(layout.directory, asString(build) ?? "build.rs");
  if (build === false || !layout.inputs.exists(root)) return [];
  return [toTarget(layout, "build-script", "build-script-build", root, {})];
}

function executables(layout: Layout, kind: keyof typeof folders): Target[] {
  const implied = impliedRoots(layout, kind);
  const entries = asTables(layout.table[kind]);
  const declared = entries.flatMap((entry) => {
    const name = asString(entry.name) ?? layout.name;
    const path = asString(entry.path);
    const root = path === undefined ? implied.get(name) : resolve(layout.directory, path);
    return root !== undefined && layout.inputs.exists(root) ? [toTarget(layout, kind, name, root, entry)] : [];
  });
  // In the 2015 edition, declaring one target of a kind turns off the search for others.
  const searches = asBoolean(tableAt(layout.table, "package")[autoKeys[kind]]);
  if (!(searches ?? (layout.edition > 2015 || entries.length === 0))) return declared;
  const found = [...implied]
    .filter(([name, root]) => !declared.some((target) => target.name === name || target.root === root))
    .map(([name, root]) => toTarget(layout, kind, name, root, {}));
  return [...declared, ...found].sort((left, right) => (left.name < right.name ? -1 : 1));
}

function impliedRoots({ name, directory, inputs }: Layout, kind: keyof typeof folders): Map<string, string> {
  const roots = new Map<string, string>();
  const main = join(directory, "src", "main.rs");
  if (kind === "bin" && inputs.exists(main)) roots.set(name, main);
  const folder = join(directory, folders[kind]);
  for (const entry of inputs.listing(folder)) {
    if (entry.startsWith(".")) continue;
    if (entry.endsWith(".rs")) roots.set(entry.slice(0, -".rs".length), join(folder, entry));
    else if (inputs.exists(join(folder, entry, "main.rs"))) roots.set(entry, join(folder, entry, "main.rs"));
  }
  return roots;
}

function toTarget(layout: Layout, kind: Target["kind"], name: string, root: string, declared: Table): Target {
  return {
    name,
    kind,
    root,
    edition: typeof declared.edition === "string" ? parseEdition(declared.edition) : layout.edition,
    test: asBoolean(declared.test) ?? (kind !== "example" && kind !== "bench" && kind !== "build-script"),
    requiredFeatures: asStrings(declared["required-features"]),
  };
}
