// Rustdoc's rules of inlining and numbering: each link for the crates in rules/ leads back to its own definition.
import { execFileSync } from "node:child_process";
import { cpSync, renameSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { parseSettings } from "../../server/src/model/settings.ts";
import { loadProject } from "../../server/src/toolchain/project.ts";
import { hasReference } from "../harness/machine.ts";
import { World } from "../harness/world.ts";
import { Workspace } from "../lsp/workspace.ts";
import { auditCrate } from "./page-audit.ts";

test.runIf(hasReference).each(["lib", "bin"])(
  "every link of a %s is right, and every page is reached",
  async (kind) => {
    const workspace = new Workspace({});
    cpSync("test/docs/rules", workspace.root, { recursive: true });
    if (kind === "bin") renameSync(workspace.path("src/lib.rs"), workspace.path("src/main.rs"));
    execFileSync("cargo", ["doc", "--offline", "--quiet"], { cwd: workspace.root, stdio: "pipe" });
    const { graph, docRoots } = await loadProject({
      roots: [workspace.root],
      settings: parseSettings({ "cfg.setTest": false }),
    });
    const world = new World({ crates: [], exports: [], cfg: [] });
    onTestFinished(() => world.host.dispose());
    world.load(graph.crates);
    const own = graph.crates.filter(({ origin }) => origin !== "sysroot");
    const [reader] = own.filter(({ name }) => name === "rules");
    for (const crate of own) {
      const { links, wrong, unreached } = auditCrate(world, crate, docRoots, reader);
      expect(links).toBeGreaterThan(10);
      expect([...wrong, ...unreached].filter((fault) => !fault.includes("share/doc/rust"))).toEqual([]);
    }
  },
);
