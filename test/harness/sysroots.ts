// The standard libraries that tests are analysed over: a miniature one, and the real one.
import { resolve } from "node:path";
import type { Crate, CrateId, Dependency } from "../../server/src/model/crate-graph.ts";
import { defaultSettings } from "../../server/src/model/settings.ts";
import { loadProject } from "../../server/src/toolchain/project.ts";

export interface TestSysroot {
  readonly crates: readonly Crate[];
  /** What `extern crate` finds. */
  readonly exports: readonly Dependency[];
  /** The options that are set for the target. */
  readonly cfg: readonly string[];
  readonly procMacroServer?: string;
}

/** A library of the user's own, edition 2021, unless `fields` say otherwise. */
export function testCrate(fields: Pick<Crate, "name" | "root"> & Partial<Crate>): Crate {
  return {
    id: fields.name as CrateId,
    edition: 2021,
    kind: "lib",
    origin: "member",
    frozen: false,
    isTest: false,
    cfg: [],
    env: {},
    dependencies: [],
    sysroot: [],
    buildScriptUnknown: false,
    lints: [],
    allowsFeatures: false,
    ...fields,
  };
}

export function miniatureSysroot(): TestSysroot {
  const crates: Crate[] = [];
  const exports: Dependency[] = [];
  for (const name of ["core", "std"]) {
    const root = resolve(`test/harness/miniature/${name}.rs`);
    const sysroot = [...exports];
    const crate = testCrate({
      name,
      root,
      sysroot,
      edition: 2024,
      origin: "sysroot",
      frozen: true,
      allowsFeatures: true,
    });
    crates.push(crate);
    exports.push({ name, crate: crate.id });
  }
  return { crates, exports, cfg: [] };
}

/** The standard crates exist, but nothing is known of them, and no proc macro runs. */
export const absentSysroot: TestSysroot = {
  crates: [],
  exports: ["std", "core", "alloc", "proc_macro", "test"].map((name) => ({ name })),
  cfg: [],
};

/** That of the toolchain on `PATH`. Throws without its source: guard the test with `hasStdSource`. */
export async function realSysroot(): Promise<TestSysroot> {
  const { graph, loneFiles, toolchain } = await loadProject({
    roots: [resolve("test/harness/miniature/std.rs")],
    settings: defaultSettings,
  });
  if (!toolchain?.stdSource) throw new Error("the toolchain has no std source");
  const crates = graph.crates.filter(({ origin }) => origin === "sysroot");
  return { crates, exports: loneFiles.sysroot, cfg: loneFiles.cfg, procMacroServer: toolchain.procMacroServer };
}
