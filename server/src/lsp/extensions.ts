// Every extension of the protocol that Ferrule speaks. The VS Code client imports this file; docs/protocol.md describes it.
import {
  type ClientCapabilities,
  type Location,
  NotificationType,
  type Position,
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

/** docs/mir.md describes each field. With neither `position` nor `name`, every body of the document is shown. */
export interface MirParams extends DocumentParams {
  readonly position?: Position;
  readonly name?: string;
  readonly profile?: "dev" | "release";
  readonly listPasses?: boolean;
  /** One of rustc's passes, by its name in `MirResult.passes`. */
  readonly pass?: string;
  readonly side?: "before" | "after" | "diff";
  /** Ferrule's own passes, from `PASS_NAMES` in mir/options.ts. */
  readonly run?: readonly string[];
  readonly explain?: boolean;
  readonly validate?: boolean;
  /** From `DATAFLOW_NAMES` in mir/options.ts. */
  readonly dataflow?: string;
  readonly format?: "text" | "json" | "dot" | "svg";
}

export interface MirResult {
  readonly text: string;
  /** The code does not compile, and `text` is rustc's errors. */
  readonly failed: boolean;
  /** The bodies shown, as rustc names them. */
  readonly names: readonly string[];
  /** For each line of `text`, the source that it came from. Empty for the other formats. */
  readonly sources: readonly (Location | null)[];
  /** With `listPasses`. */
  readonly passes?: readonly { readonly name: string; readonly changed: boolean }[];
  /** The two sides of a diff; `text` is then a unified diff. */
  readonly before?: string;
  readonly after?: string;
  readonly explanations: readonly {
    readonly statement: string;
    readonly reason: string;
    readonly source: Location | null;
  }[];
  /** What the validator found, and the answers to `rustc_peek`. */
  readonly problems: readonly {
    readonly message: string;
    readonly context: string;
    readonly source: Location | null;
  }[];
}

export const mirRequest = new RequestType<MirParams, MirResult, void>("ferrule/mir");
