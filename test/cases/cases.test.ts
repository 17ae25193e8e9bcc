// Whole projects and lone files, loaded as a user's are, get exactly rustc's diagnostics.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { crateDiagnostics } from "../../server/src/ide/diagnostics.ts";
import { parseSettings } from "../../server/src/model/settings.ts";
import { loadProject } from "../../server/src/toolchain/project.ts";
import { hasReference, hasStdSource } from "../harness/machine.ts";
import { ferruleVerdicts, labelledKey, rustcVerdicts, type Verdict } from "../harness/verdict.ts";
import { World } from "../harness/world.ts";

const cases = ["resolve", "nightly"].flatMap((folder) =>
  readdirSync(join("test/cases", folder)).map((name) => `${folder}/${name}`),
);

describe.runIf(hasStdSource)("Ferrule", () => {
  let world: World;
  beforeAll(() => {
    world = new World({ crates: [], exports: [], cfg: [] });
  });
  afterAll(() => world.host.dispose());

  test.each(cases)("%s", async (name) => {
    const { folder, root } = copyCase(name);
    const { graph, problems } = await loadProject({ roots: [root], settings: parseSettings({ "cfg.setTest": false }) });
    expect(problems).toEqual([]);
    world.load(graph.crates);
    const own = graph.crates.filter(({ origin }) => origin !== "sysroot");
    const diagnostics = own.flatMap(({ id }) => crateDiagnostics(world.analysis.db, id));
    expect(listOf(ferruleVerdicts(diagnostics, world.text), folder)).toEqual(expected(name));
  });
});

describe.runIf(hasReference)("rustc", () => {
  test.each(cases)("%s", (name) => {
    const { folder, root } = copyCase(name);
    const { stdout, stderr } = name.endsWith(".rs")
      ? spawnSync("rustc", [root, "--edition=2021", "--crate-type=lib", "--emit=metadata", "--error-format=json"], {
          cwd: folder,
          env: { ...process.env, RUSTC_BOOTSTRAP: "1" },
        })
      : spawnSync("cargo", ["check", "--workspace", "--offline", "--message-format=json"], { cwd: folder });
    expect(`${stdout}${stderr}`).toContain("{");
    expect(listOf(rustcVerdicts(`${stdout}\n${stderr}`, folder), folder)).toEqual(expected(name));
  });
});

function copyCase(name: string): { folder: string; root: string } {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "ferrule-case-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const root = name.endsWith(".rs") ? join(folder, basename(name)) : folder;
  cpSync(join("test/cases", name), root, { recursive: true });
  if (existsSync(join(folder, "link.sh"))) execFileSync("sh", [join(folder, "link.sh")]);
  return { folder, root };
}

/** A case without a file in `expected/` has no diagnostic. */
function expected(name: string): string[] {
  const file = join("test/cases/expected", `${basename(name, ".rs")}.txt`);
  return existsSync(file) ? readFileSync(file, "utf8").trimEnd().split("\n") : [];
}

function listOf(verdicts: readonly Verdict[], folder: string): string[] {
  const lines = new Set(verdicts.map((verdict) => labelledKey(verdict).replaceAll(`${folder}/`, "")));
  return [...lines].sort(new Intl.Collator("en", { numeric: true }).compare);
}
