// Lists a workspace's compile units as cargo plans them and as Ferrule does, in one form.
import { spawnSync } from "node:child_process";
import { crateName } from "../../server/src/toolchain/cargo/package.ts";
import type { Project } from "../../server/src/toolchain/project.ts";

interface CargoUnit {
  readonly target: { readonly kind: readonly string[]; readonly name: string; readonly src_path: string };
  readonly features: readonly string[];
  readonly dependencies: readonly { readonly index: number; readonly extern_crate_name: string }[];
  readonly profile: { readonly name: string };
}

/** Each line is a crate with its features, and each of its dependencies with theirs. Build scripts are left out. */
export function unitsByCargo(root: string, args: readonly string[]): string[] {
  const env = { ...process.env, RUSTC_BOOTSTRAP: "1" };
  const all = ["check", "--workspace", "--unit-graph", "-Zunstable-options", ...args];
  const { status, stdout, stderr } = spawnSync("cargo", all, { cwd: root, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(stderr);
  const units: readonly CargoUnit[] = JSON.parse(stdout).units;
  const lines = units
    .filter((unit) => unit.target.kind[0] !== "custom-build")
    .map((unit) => {
      const edges = unit.dependencies
        .filter(({ index }) => !["custom-build", "bin"].includes(units[index].target.kind[0]))
        .map(({ index, extern_crate_name }) => `${extern_crate_name}[${units[index].features}]`);
      return `${crateName(unit.target.name)} ${unit.target.src_path} [${unit.features}] ${[...new Set(edges)].sort()}`;
    });
  return [...new Set(lines)].sort();
}

export function unitsByFerrule({ graph }: Project): string[] {
  const features = new Map(
    graph.crates.map(({ id, cfg }) => [id, cfg.flatMap((option) => /^feature="(.*)"$/.exec(option)?.[1] ?? [])]),
  );
  const lines = graph.crates
    .filter(({ origin, kind }) => origin !== "sysroot" && kind !== "build-script")
    .map(({ id, name, root, dependencies }) => {
      const edges = dependencies
        .filter((dependency) => dependency.name !== "proc_macro")
        .map((dependency) => `${dependency.name}[${dependency.crate && features.get(dependency.crate)}]`);
      return `${name} ${root} [${features.get(id)}] ${edges.sort()}`;
    });
  return [...new Set(lines)].sort();
}
