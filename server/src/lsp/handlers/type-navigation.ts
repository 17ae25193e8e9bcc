// `textDocument/typeDefinition` and `textDocument/implementation`.
import { ImplementationRequest, TypeDefinitionRequest } from "vscode-languageserver";
import { implementations } from "../../ide/implementations.ts";
import { typeDefinitions } from "../../ide/type-definition.ts";
import { route } from "../route.ts";

export const typeDefinition = route({
  type: TypeDefinitionRequest.type,
  capabilities: { typeDefinitionProvider: true },
  handle(params, { db, convert }) {
    const { path, offset } = convert.filePosition(params);
    return typeDefinitions(db, path, offset).map(({ name }) => convert.location(name));
  },
});

export const implementation = route({
  type: ImplementationRequest.type,
  capabilities: { implementationProvider: true },
  handle(params, { db, convert }) {
    const { path, offset } = convert.filePosition(params);
    return implementations(db, path, offset).map(({ name }) => convert.location(name));
  },
});
