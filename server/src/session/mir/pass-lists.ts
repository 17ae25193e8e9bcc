// Lists rustc's passes over the chosen bodies, as text or JSON.
import { passList } from "../../mir/history.ts";
import { JSON_SCHEMA } from "../../mir/json.ts";
import type { OutlineEntry } from "../../mir/outline.ts";
import type { CompiledCrate } from "./compiled-crate.ts";
import type { MirQuestion } from "./question.ts";

export function listPasses(compiled: CompiledCrate, entries: readonly OutlineEntry[], { format }: MirQuestion) {
  const bodies = entries.map((entry) => {
    const history = compiled.historyOf(entry);
    return { name: entry.name, passes: history ? passList(history) : [] };
  });
  const lists = bodies.map(({ name, passes }) => {
    const lines = passes.map((pass) => `${pass.changed ? "*" : " "} ${pass.name}\n`);
    return `// rustc's passes over \`${name}\`, in order; * marks those that changed it\n${lines.join("")}`;
  });
  const text = format === "json" ? `${JSON.stringify({ ...JSON_SCHEMA, bodies })}\n` : lists.join("\n");
  return { text, passes: bodies[0].passes, spans: [], explanations: [], findings: [] };
}
