// An item's docs in a form that the editor can show.
import { type MarkupContent, MarkupKind } from "vscode-languageserver";

/** `formats` are those that the editor declares for the place. */
export function documentation(
  markdown: string,
  formats: readonly MarkupKind[] = [],
): MarkupContent | string | undefined {
  if (markdown === "") return undefined;
  return formats.includes(MarkupKind.Markdown) ? { kind: MarkupKind.Markdown, value: markdown } : markdown;
}
