// Runs Ferrule on a ui test, in this process.
import { createHash } from "node:crypto";
import { crateDiagnostics } from "../../../server/src/ide/diagnostics.ts";
import type { Crate, CrateId, Dependency } from "../../../server/src/model/crate-graph.ts";
import type { Diagnostic } from "../../../server/src/model/diagnostic.ts";
import { type TestSysroot, testCrate } from "../sysroots.ts";
import type { World } from "../world.ts";
import { buildAuxiliary } from "./rustc.ts";
import type { UiCrate } from "./test-file.ts";

/** In the order of their files and places. */
export function ferruleDiagnostics(test: UiCrate, world: World): Diagnostic[] {
  const crates = new Map<CrateId, Crate>();
  const id = addCrate(test, false, world.sysroot, crates);
  world.load([...crates.values()].reverse());
  return crateDiagnostics(world.analysis.db, id).toSorted((left, right) => {
    const [a, b] = [left.primary[0].span, right.primary[0].span];
    return a.file.localeCompare(b.file, "en") || a.start - b.start || left.message.localeCompare(right.message, "en");
  });
}

function addCrate(crate: UiCrate, isAuxiliary: boolean, sysroot: TestSysroot, crates: Map<CrateId, Crate>): CrateId {
  const { name, path, edition, kind, isTest, env, lints } = crate;
  const id = `${name}-${createHash("sha256").update(JSON.stringify(crate)).digest("hex").slice(0, 8)}` as CrateId;
  const isProcMacro = kind === "proc-macro";
  const dependencies: Dependency[] = sysroot.exports.filter((entry) => isProcMacro && entry.name === "proc_macro");
  const findable = [...sysroot.exports];
  for (const { extern, crate: auxiliary } of crate.auxiliaries) {
    const dependency = { name: extern ?? auxiliary.name, crate: addCrate(auxiliary, true, sysroot, crates) };
    (extern ? dependencies : findable).push(dependency);
  }
  const library =
    isProcMacro && isAuxiliary && sysroot.procMacroServer ? buildAuxiliary(crate, process.env) : undefined;
  const cfg = [...sysroot.cfg, ...crate.cfg, ...(isTest ? ["test"] : []), ...(isProcMacro ? ["proc_macro"] : [])];
  crates.set(id, {
    ...testCrate({ id, name, root: path, edition, kind, isTest, cfg, env, lints, dependencies }),
    sysroot: findable,
    allowsFeatures: env.RUSTC_BOOTSTRAP === "1",
    procMacroLibrary: library ? { path: library, stamp: library, server: sysroot.procMacroServer } : undefined,
  });
  return id;
}
