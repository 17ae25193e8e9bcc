// `textDocument/hover`.
import { HoverRequest } from "vscode-languageserver";
import { hover } from "../../ide/hover.ts";
import { route } from "../route.ts";

export const hoverText = route({
  type: HoverRequest.type,
  capabilities: { hoverProvider: true },
  handle(params, { session, db, convert, client }) {
    const { path, offset } = convert.filePosition(params);
    const kind = client.textDocument?.hover?.contentFormat?.includes("markdown") === false ? "plaintext" : "markdown";
    const found = hover(db, path, offset, session.project.docRoots, kind);
    return found ? { range: convert.range(found.range), contents: { kind, value: found.text } as const } : null;
  },
});
