// Storage liveness: the locals that may have storage. One with no storage statement has it throughout.
import type { Body } from "../ir.ts";
import type { Analysis } from "./framework.ts";

export function storageLiveness(body: Body): Analysis {
  return {
    direction: "forward",
    join: "union",
    size: body.locals.length,
    describe: (local) => `_${local}`,
    start(facts) {
      body.locals.forEach((type, local) => {
        if (type !== "") facts.add(local);
      });
      for (const { statements } of body.blocks) {
        for (const statement of statements) {
          const isMarker = statement.kind === "storageLive" || statement.kind === "storageDead";
          if (isMarker && statement.local > body.argumentCount) facts.delete(statement.local);
        }
      }
    },
    effect(instruction, facts) {
      if (instruction.kind === "storageLive") facts.add(instruction.local);
      else if (instruction.kind === "storageDead") facts.delete(instruction.local);
      else if (instruction.kind === "opaque") for (const local of instruction.locals) facts.add(local);
    },
  };
}
