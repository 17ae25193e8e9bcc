// `textDocument/codeAction`: the quick fixes for the diagnostics in a range.
import { type CodeAction, CodeActionKind, CodeActionRequest, type Diagnostic } from "vscode-languageserver";
import { fileDiagnostics } from "../../ide/diagnostics.ts";
import { quickFixes } from "../../ide/fixes/quick-fixes.ts";
import type { FileRange, Fix } from "../../model/diagnostic.ts";
import { touches } from "../../session/findings.ts";
import { findingToProtocol, toProtocol } from "../diagnostics.ts";
import { type RequestContext, route } from "../route.ts";

/** A fix, and the diagnostics that it mends. */
interface Offer {
  readonly fix: Fix;
  readonly diagnostics: Diagnostic[];
}

const sources: readonly ((range: FileRange, context: RequestContext) => readonly Offer[])[] = [
  ownOffers,
  compilerOffers,
];

export const codeAction = route({
  type: CodeActionRequest.type,
  capabilities: { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] } },
  handle(params, context) {
    const range = context.convert.fileRange(params);
    const isWanted = params.context?.only?.some((kind) => kind === CodeActionKind.QuickFix || kind === "") ?? true;
    if (!isWanted || !context.session.isRustFile(range.file)) return [];
    const actions = new Map<string, CodeAction>();
    for (const { fix, diagnostics } of sources.flatMap((source) => source(range, context))) {
      const edit = context.convert.workspaceEdit(fix);
      const key = JSON.stringify(edit);
      if (!edit || actions.has(key)) continue;
      actions.set(key, {
        title: fix.title,
        kind: CodeActionKind.QuickFix,
        diagnostics,
        isPreferred: fix.preferred,
        edit,
      });
    }
    return [...actions.values()];
  },
});

function ownOffers(range: FileRange, { db, convert }: RequestContext): Offer[] {
  return quickFixes(db, range).map((fix) => ({
    fix,
    diagnostics: fix.diagnostic ? toProtocol(fix.diagnostic, range.file, convert) : [],
  }));
}

/** rustc's and clippy's suggestions, from the check on save. */
function compilerOffers(range: FileRange, { session, db, convert }: RequestContext): Offer[] {
  return session.findings
    .beyond(fileDiagnostics(db, range.file), range.file)
    .filter(({ diagnostic }) => diagnostic.primary.some(({ span }) => touches(span, range)))
    .flatMap((finding) =>
      finding.fixes.map((fix) => ({ fix, diagnostics: findingToProtocol(finding, range.file, convert) })),
    );
}
