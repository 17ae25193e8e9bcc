// `textDocument/definition` and `textDocument/declaration`.
import { DeclarationRequest, DefinitionRequest, type Location, type LocationLink } from "vscode-languageserver";
import { declarations, definitions, type Navigation } from "../../ide/definition.ts";
import type { Converter } from "../converter.ts";
import { route } from "../route.ts";

export const definition = route({
  type: DefinitionRequest.type,
  capabilities: { definitionProvider: true },
  handle(params, { db, convert, client }) {
    const { path, offset } = convert.filePosition(params);
    return answer(definitions(db, path, offset), convert, client.textDocument?.definition?.linkSupport);
  },
});

export const declaration = route({
  type: DeclarationRequest.type,
  capabilities: { declarationProvider: true },
  handle(params, { db, convert, client }) {
    const { path, offset } = convert.filePosition(params);
    return answer(declarations(db, path, offset), convert, client.textDocument?.declaration?.linkSupport);
  },
});

function answer(found: readonly Navigation[], convert: Converter, asLinks = false): Location[] | LocationLink[] {
  if (!asLinks) return found.map(({ name }) => convert.location(name));
  return found.map(({ origin, name, whole }) => ({
    originSelectionRange: convert.range(origin),
    targetUri: convert.uri(name.file),
    targetRange: convert.range(whole),
    targetSelectionRange: convert.range(name),
  }));
}
