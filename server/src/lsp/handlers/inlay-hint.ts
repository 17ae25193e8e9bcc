// `textDocument/inlayHint`.
import { InlayHintKind, InlayHintRequest } from "vscode-languageserver";
import { inlayHints } from "../../ide/inlay-hints.ts";
import { route } from "../route.ts";

export const inlayHint = route({
  type: InlayHintRequest.type,
  capabilities: { inlayHintProvider: true },
  handle(params, { db, convert, session }) {
    const range = convert.fileRange(params);
    const settings = session.settings.inlayHints;
    return (Object.values(settings).some(({ enable }) => enable) ? inlayHints(db, range) : [])
      .filter(({ kind }) => settings[`${kind}Hints`].enable)
      .map(({ offset, kind, label, tooltip }) => ({
        position: convert.position(range.file, offset),
        label,
        tooltip,
        kind: kind === "parameter" ? InlayHintKind.Parameter : InlayHintKind.Type,
        paddingRight: kind === "parameter",
      }));
  },
});
