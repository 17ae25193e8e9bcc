// A short seeded run of every fuzz target.
import { expect, test } from "vitest";
import { targets } from "./targets.ts";

test.each(targets)("$name survives 1,000 fuzzed inputs", (target) => {
  expect(() => target.run(7, 1000)).not.toThrow();
});
