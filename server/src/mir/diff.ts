// A unified diff of two printed bodies, with the whole body as context.
import { diffArrays } from "diff";
import type { PrintedLine } from "./print.ts";

/** Finding the shortest diff takes the square of its length; a longer one is shown as a whole replacement. */
const EDIT_LIMIT = 10_000;

export function diffLines(
  before: readonly PrintedLine[],
  after: readonly PrintedLine[],
  name: string,
  pass: string,
): PrintedLine[] {
  const texts = (lines: readonly PrintedLine[]) => lines.map(({ text }) => text);
  const changes = diffArrays(texts(before), texts(after), { maxEditLength: EDIT_LIMIT }) ?? [
    { removed: true, added: false, count: before.length },
    { removed: false, added: true, count: after.length },
  ];
  if (changes.every(({ added, removed }) => !added && !removed)) {
    return [{ text: `// ${pass} did not change \`${name}\`` }, ...after];
  }
  const lines: PrintedLine[] = [
    { text: `--- ${name} before ${pass}` },
    { text: `+++ ${name} after ${pass}` },
    { text: `@@ -1,${before.length} +1,${after.length} @@` },
  ];
  let [left, right] = [0, 0];
  for (const { added, removed, count } of changes) {
    for (const { text, span } of removed ? before.slice(left, left + count) : after.slice(right, right + count)) {
      lines.push({ text: (added ? "+" : removed ? "-" : " ") + text, span });
    }
    if (!added) left += count;
    if (!removed) right += count;
  }
  return lines;
}
