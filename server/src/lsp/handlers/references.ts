// `textDocument/references` and `textDocument/documentHighlight`.
import { DocumentHighlightKind, DocumentHighlightRequest, ReferencesRequest } from "vscode-languageserver";
import { highlights, references } from "../../ide/references.ts";
import { route } from "../route.ts";

export const findReferences = route({
  type: ReferencesRequest.type,
  capabilities: { referencesProvider: true },
  handle(params, { db, convert }) {
    const { path, offset } = convert.filePosition(params);
    return references(db, path, offset)
      .filter(({ access }) => access !== "declaration" || params.context?.includeDeclaration)
      .map(({ range }) => convert.location(range));
  },
});

const kinds = {
  declaration: DocumentHighlightKind.Write,
  write: DocumentHighlightKind.Write,
  read: DocumentHighlightKind.Read,
};

export const documentHighlight = route({
  type: DocumentHighlightRequest.type,
  capabilities: { documentHighlightProvider: true },
  handle(params, { db, convert }) {
    const { path, offset } = convert.filePosition(params);
    return highlights(db, path, offset).map(({ range, access }) => ({
      range: convert.range(range),
      kind: kinds[access],
    }));
  },
});
