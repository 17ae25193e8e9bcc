// A file's diagnostics in the protocol's shape.
import * as lsp from "vscode-languageserver";
import { fileDiagnostics } from "../ide/diagnostics.ts";
import type { Diagnostic, Label, Note } from "../model/diagnostic.ts";
import type { CompilerFinding } from "../session/findings.ts";
import type { Session } from "../session/session.ts";
import type { Converter } from "./converter.ts";

/** What the editor shows for a file: Ferrule's diagnostics, and the compiler's that add to them. */
export function diagnosticsOf(path: string, session: Session, convert: Converter): lsp.Diagnostic[] {
  if (!session.isRustFile(path)) return [];
  const own = fileDiagnostics(session.db, path);
  return [
    ...own.flatMap((diagnostic) => toProtocol(diagnostic, path, convert)),
    ...session.findings.beyond(own, path).flatMap((finding) => findingToProtocol(finding, path, convert)),
  ];
}

export function findingToProtocol({ diagnostic }: CompilerFinding, path: string, convert: Converter): lsp.Diagnostic[] {
  return toProtocol(diagnostic, path, convert, diagnostic.code?.startsWith("clippy::") ? "clippy" : "rustc");
}

/** One diagnostic for each primary span in the file. */
export function toProtocol(
  diagnostic: Diagnostic,
  path: string,
  convert: Converter,
  source = "ferrule",
): lsp.Diagnostic[] {
  const { level, code, message, primary, notes = [], unnecessary } = diagnostic;
  const labels = primary.filter(({ span }) => span.file === path);
  if (labels.length === 0) return [];
  const related = relatedInformation(diagnostic, convert);
  return labels.map(({ span, text }) => ({
    range: convert.range(span),
    severity: level === "error" ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    code,
    codeDescription: /^E\d{4}$/.test(code ?? "")
      ? { href: `https://doc.rust-lang.org/error_codes/${code}.html` }
      : undefined,
    source,
    message: [message, ...(text ? [text] : []), ...notes.map(noteText)].join("\n"),
    tags: unnecessary ? [lsp.DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: related.length > 0 ? related : undefined,
  }));
}

function noteText({ level, message, replacement }: Note): string {
  const suggestion = replacement?.trim();
  return suggestion ? `${level}: ${message}: \`${suggestion}\`` : `${level}: ${message}`;
}

function relatedInformation(diagnostic: Diagnostic, convert: Converter): lsp.DiagnosticRelatedInformation[] {
  const { secondary = [], notes = [] } = diagnostic;
  const relate = ({ span, text }: Label, fallback: string) => ({
    location: convert.location(span),
    message: text || fallback,
  });
  return [
    ...secondary.map((label) => relate(label, diagnostic.message)),
    ...notes
      .filter((note) => note.replacement === undefined)
      .flatMap((note) => (note.labels ?? []).map((label) => relate(label, note.message))),
  ];
}
