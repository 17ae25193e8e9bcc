// Removes unused imports: those of one diagnostic, or all in the file.
import type { Diagnostic, Fix, TextEdit } from "../../model/diagnostic.ts";
import type { Db } from "../../resolve/inputs.ts";
import { fileSyntax } from "../file-syntax.ts";
import { removal, removeImports } from "./remove-imports.ts";

const isUnusedImport = ({ code }: Diagnostic): boolean => code === "unused_imports";

/** `all` are the file's diagnostics. */
export function unusedImportFixes(db: Db, diagnostic: Diagnostic, all: readonly Diagnostic[]): Fix[] {
  if (!isUnusedImport(diagnostic)) return [];
  const unused = all.filter(isUnusedImport);
  const title = `Remove the unused import${diagnostic.primary.length > 1 ? "s" : ""}`;
  const fixes = [
    { title, edits: editsFor(db, [diagnostic]), preferred: true },
    { title: "Remove all unused imports", edits: unused.length > 1 ? editsFor(db, unused) : [] },
  ];
  return fixes.filter(({ edits }) => edits.length > 0);
}

function editsFor(db: Db, diagnostics: readonly Diagnostic[]): TextEdit[] {
  const spans = diagnostics.flatMap(({ primary }) => primary.map(({ span }) => span));
  const [{ file }] = spans;
  const { text } = fileSyntax(db, file).lexed;
  const attributes = spans.filter(({ start }) => text[start] === "#");
  const imports = spans.filter((span) => !attributes.includes(span));
  return [
    ...attributes.map(({ start, end }) => ({ file, ...removal(text, start, end) })),
    ...removeImports(db, file, imports),
  ];
}
