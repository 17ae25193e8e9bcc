// The fixes that a diagnostic spells out in its own help.
import type { Diagnostic, Fix } from "../../model/diagnostic.ts";
import { changeTo } from "./similar-name.ts";

export function suggestedFixes({ notes = [], primary }: Diagnostic): Fix[] {
  return notes.flatMap(({ message, labels, replacement: text }) => {
    const span = labels?.[0]?.span;
    if (text === undefined || span?.file !== primary[0].span.file) return [];
    if (message.includes("similar")) return [changeTo(span, text)];
    return [{ title: message[0].toUpperCase() + message.slice(1), edits: [{ ...span, text }] }];
  });
}
