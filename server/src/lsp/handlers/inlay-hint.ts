// `textDocument/inlayHint`.
import { InlayHintKind, InlayHintRequest } from "vscode-languageserver";
import { inlayHints } from "../../ide/inlay-hints.ts";
import { route } from "../route.ts";

export const inlayHint = route({
  type: InlayHintRequest.type,
  capabilities: { inlayHintProvider: true },
  handle(params, { db, convert, session }) {
    const range = convert.fileRange(params);
    const { typeHints, parameterHints } = session.settings.inlayHints;
    return (typeHints.enable || parameterHints.enable ? inlayHints(db, range) : [])
      .filter(({ kind }) => (kind === "type" ? typeHints : parameterHints).enable)
      .map(({ offset, kind, label, tooltip }) => ({
        position: convert.position(range.file, offset),
        label,
        tooltip,
        kind: kind === "type" ? InlayHintKind.Type : InlayHintKind.Parameter,
        paddingRight: kind === "parameter",
      }));
  },
});
