// Runs every Rust file in the topic folders beside this one, and compares with rustc where the reference is at hand.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { hasReference, hasStdSource } from "../harness/machine.ts";
import { absentSysroot, realSysroot } from "../harness/sysroots.ts";
import { runTest, runWithoutLibraries } from "../harness/ui/run-test.ts";
import { findTestFiles, readRevisions, titleOf } from "../harness/ui/test-file.ts";
import { World } from "../harness/world.ts";

const revisions = findTestFiles("test/ui").flatMap(readRevisions);

describe.runIf(hasStdSource)("ui", () => {
  let world: World;
  beforeAll(async () => {
    world = new World(await realSysroot());
  });
  afterAll(() => world.host.dispose());

  for (const revision of revisions) {
    test(titleOf(revision), () => {
      expect(runTest(revision, world, { compareIn: hasReference ? process.env : undefined }).join("\n")).toBe("");
    });
  }
});

describe("ui without the std source and proc macros", () => {
  const world = new World(absentSysroot);
  for (const revision of revisions) {
    test(titleOf(revision), () => expect(runWithoutLibraries(revision, world)).toEqual([]));
  }
});
