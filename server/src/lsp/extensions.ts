// Every extension of the protocol that Ferrule speaks. The VS Code client imports this file; docs/protocol.md describes it.
import {
  type ClientCapabilities,
  type Location,
  NotificationType,
  type Range,
  RequestType,
  RequestType0,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from "vscode-languageserver";

/** Whether the client set this key of `capabilities.experimental`. */
export function supports(client: ClientCapabilities, name: "serverStatusNotification" | "localDocs"): boolean {
  return Boolean(client.experimental?.[name]);
}

export interface DocumentParams {
  readonly textDocument: TextDocumentIdentifier;
}

export interface ServerStatus {
  readonly health: "ok" | "warning" | "error";
  /** Nothing is loading or being checked. */
  readonly quiescent: boolean;
  /** Each cause with its remedy, a paragraph to each. */
  readonly message?: string;
}

export const serverStatusNotification = new NotificationType<ServerStatus>("experimental/serverStatus");

export const reloadWorkspaceRequest = new RequestType0<null, void>("rust-analyzer/reloadWorkspace");

export interface InactiveRange {
  readonly range: Range;
  readonly reason: string;
}

export const inactiveRangesRequest = new RequestType<DocumentParams, InactiveRange[], void>("ferrule/inactiveRanges");

export interface DocLinks {
  readonly web?: string;
  /** A `file:` URL, given whether or not the page has been built. */
  readonly local?: string;
}

/** The answer is `DocLinks` for a client that set `localDocs`, and else the web link or null. */
export const externalDocsRequest = new RequestType<TextDocumentPositionParams, DocLinks | string | null, void>(
  "experimental/externalDocs",
);

export interface ExpandedMacro {
  readonly name: string;
  readonly expansion: string;
}

export const expandMacroRequest = new RequestType<TextDocumentPositionParams, ExpandedMacro | null, void>(
  "rust-analyzer/expandMacro",
);

export const parentModuleRequest = new RequestType<TextDocumentPositionParams, Location[], void>(
  "experimental/parentModule",
);

export const openCargoTomlRequest = new RequestType<DocumentParams, Location | null, void>(
  "experimental/openCargoToml",
);

export const viewMirRequest = new RequestType<TextDocumentPositionParams, string, void>("rust-analyzer/viewMir");
