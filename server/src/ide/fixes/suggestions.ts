// The fixes that a diagnostic spells out in its own help.
import type { Diagnostic, Fix } from "../../model/diagnostic.ts";

export function suggestedFixes({ notes = [], primary }: Diagnostic): Fix[] {
  return notes.flatMap(({ message, labels, replacement: text }) => {
    const span = labels?.[0]?.span;
    if (text === undefined || span?.file !== primary[0].span.file) return [];
    const title = message.includes("similar") ? `Change to \`${text}\`` : message[0].toUpperCase() + message.slice(1);
    return [{ title, edits: [{ ...span, text }] }];
  });
}
