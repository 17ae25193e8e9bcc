// Has the editor ask again for hints and colours when they may have changed without an edit.
import { InlayHintRefreshRequest, SemanticTokensRefreshRequest } from "vscode-languageserver";
import type { Session } from "../session/session.ts";
import type { Client } from "./client.ts";

export function redrawOnChange(client: Client, session: Session): void {
  const { inlayHint, semanticTokens } = client.capabilities.workspace ?? {};
  session.events.on("changed", () => {
    if (inlayHint?.refreshSupport) void client.request(InlayHintRefreshRequest.method);
    if (semanticTokens?.refreshSupport) void client.request(SemanticTokensRefreshRequest.method);
  });
}
