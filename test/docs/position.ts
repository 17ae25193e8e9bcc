// Finds a place in a text by the words around it.
import type { Position } from "vscode-languageserver";

/** `place` is a piece of the text with `^` at the cursor. Its first occurrence counts. */
export function positionOf(text: string, place: string): Position {
  const start = text.indexOf(place.replace("^", ""));
  if (start < 0) throw new Error(`the text has no \`${place}\``);
  const before = text.slice(0, start + place.indexOf("^")).split("\n");
  return { line: before.length - 1, character: before[before.length - 1].length };
}
