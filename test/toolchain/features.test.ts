// Feature resolution against cargo's own plan, on generated workspaces.
import fc from "fast-check";
import { expect, test } from "vitest";
import { appliesTo } from "../../server/src/toolchain/cargo/platform.ts";
import { folder, load, manifest } from "./sandbox.ts";
import { unitsByCargo, unitsByFerrule } from "./unit-graph.ts";

const packageCount = 6;
const memberCount = 2;
const featureNames = ["a", "b", "c"];
const sections = [
  "dependencies",
  "dependencies",
  "dev-dependencies",
  "build-dependencies",
  "target.'cfg(any(unix, windows))'.dependencies",
  "target.'cfg(target_os = \"haiku\")'.dependencies",
];

const dependency = fc.record({
  /** Counted from the dependent, so that there is no cycle. */
  distance: fc.integer({ min: 1, max: 3 }),
  section: fc.constantFrom(...sections),
  optional: fc.boolean(),
  defaults: fc.boolean(),
  features: fc.subarray(featureNames, { maxLength: 1 }),
  enabledBy: fc.constantFrom("default", ...featureNames),
  form: fc.constantFrom("dep:NAME", "NAME/a", "NAME?/b", "NAME/c"),
});

const generatedPackage = fc.record({
  isMacro: fc.integer({ min: 0, max: 3 }).map((value) => value === 3),
  defaults: fc.subarray(featureNames, { maxLength: 2 }),
  dependencies: fc.uniqueArray(dependency, {
    minLength: 2,
    maxLength: 5,
    selector: (d) => `${d.distance} ${d.section}`,
  }),
});

type Generated = typeof generatedPackage extends fc.Arbitrary<infer Value> ? Value : never;

function manifestOf({ isMacro, defaults, dependencies }: Generated, index: number): string {
  const features: Record<string, string[]> = { default: [...defaults], a: [], b: ["c"], c: [] };
  const tables = dependencies
    .filter(({ distance }) => index + distance < packageCount)
    .map((entry) => {
      const name = `p${index + entry.distance}`;
      const optional = entry.optional && entry.section !== "dev-dependencies";
      if (optional || /^NAME\//.test(entry.form)) features[entry.enabledBy].push(entry.form.replace("NAME", name));
      const options = `optional = ${optional}\ndefault-features = ${entry.defaults}\nfeatures = ${JSON.stringify(entry.features)}`;
      return `[${entry.section}.${name}]\npath = "../${name}"\n${options}`;
    });
  const lines = Object.entries(features).map(([name, values]) => `${name} = ${JSON.stringify(values)}`);
  return manifest(`p${index}`, [`[lib]\nproc-macro = ${isMacro}`, ...tables, "[features]", ...lines].join("\n"));
}

test("features and dependencies equal those of cargo's unit graph", async () => {
  const workspace = fc.record({
    packages: fc.array(generatedPackage, { minLength: packageCount, maxLength: packageCount }),
    resolver: fc.constantFrom("1", "2", "2", "3"),
    features: fc.constantFrom<"all" | string[]>([], [], ["a"], ["p1/b"], "all"),
    noDefaultFeatures: fc.boolean(),
  });
  const property = fc.asyncProperty(workspace, async ({ packages, resolver, features, noDefaultFeatures }) => {
    const names = packages.map((_, index) => `p${index}`);
    const [members, others] = [names.slice(0, memberCount), names.slice(memberCount)].map((list) =>
      JSON.stringify(list),
    );
    const root = folder({
      "Cargo.toml": `[workspace]\nresolver = "${resolver}"\nmembers = ${members}\nexclude = ${others}`,
      ...Object.fromEntries(
        packages.flatMap((entry, index) => [
          [`p${index}/Cargo.toml`, manifestOf(entry, index)],
          [`p${index}/src/lib.rs`, ""],
          [`p${index}/build.rs`, "fn main() {}"],
        ]),
      ),
    });
    const cargo = { features, noDefaultFeatures, buildScripts: { enable: false } };
    const project = await load(root, { cargo, procMacro: { enable: false } });
    const selection = project.workspaces[0].featureArgs;
    expect(unitsByFerrule(project)).toEqual(unitsByCargo(root, ["--all-targets", ...selection]));
  });
  await fc.assert(property, { seed: 7, numRuns: Number(process.env.FERRULE_RUNS ?? 25), endOnFailure: true });
});

test.each([
  ["x86_64-unknown-linux-gnu", true],
  ["i686-pc-windows-msvc", false],
  ['cfg(all(unix, not(target_os="macos"), any(windows, target_os = "linux",)))', true],
  ["cfg(any())", false],
  ["cfg(all())", true],
  ["cfg(true)", true],
  ["cfg(unix", false],
])("the platform key %s applies: %s", (key, expected) => {
  expect(appliesTo(key, { name: "x86_64-unknown-linux-gnu", cfg: ["unix", 'target_os="linux"'] })).toBe(expected);
});
