// Runs every Rust file in the topic folders beside this one, and compares with rustc where the reference is at hand.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { hasReference, hasStdSource } from "../harness/machine.ts";
import { realSysroot } from "../harness/sysroots.ts";
import { runTest } from "../harness/ui/run-test.ts";
import { findTestFiles, readRevisions, titleOf } from "../harness/ui/test-file.ts";
import { World } from "../harness/world.ts";

describe.runIf(hasStdSource)("ui", () => {
  let world: World;
  beforeAll(async () => {
    world = new World(await realSysroot());
  });
  afterAll(() => world.host.dispose());

  for (const revision of findTestFiles("test/ui").flatMap(readRevisions)) {
    test(titleOf(revision), () => {
      expect(runTest(revision, world, { compareIn: hasReference ? process.env : undefined }).join("\n")).toBe("");
    });
  }
});
