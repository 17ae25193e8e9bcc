// `textDocument/diagnostic`
import { DocumentDiagnosticRequest } from "vscode-languageserver";
import { diagnosticsOf } from "../diagnostics.ts";
import { route } from "../route.ts";

export const documentDiagnostic = route({
  type: DocumentDiagnosticRequest.type,
  capabilities: {
    diagnosticProvider: { identifier: "ferrule", interFileDependencies: true, workspaceDiagnostics: false },
  },
  followsEdits: true,
  handle: (params, { session, convert }) => ({
    kind: "full" as const,
    items: diagnosticsOf(convert.path(params), session, convert),
  }),
});
