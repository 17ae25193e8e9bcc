// How a request is declared: its method, the capabilities that announce it, and its handler.
import {
  type ClientCapabilities,
  LSPErrorCodes,
  type RequestType,
  type RequestType0,
  ResponseError,
  type ServerCapabilities,
} from "vscode-languageserver";
import type { Session } from "../session/session.ts";
import type { Converter } from "./converter.ts";

/** A handler runs in the worker, once the project has loaded. If an edit interrupts it, it may be run again. */
export interface RequestContext {
  readonly session: Session;
  readonly db: Session["db"];
  readonly convert: Converter;
  readonly client: ClientCapabilities;
  /** Aborted when nobody waits for the answer any more. Queries stop by themselves; pass this to other long work. */
  readonly signal: AbortSignal;
  /** Shows progress in the editor while `work` runs. */
  progress<T>(title: string, work: (report: (message: string) => void) => Promise<T>): Promise<T>;
}

export interface Route<Params = never, Result = unknown> {
  readonly type: { readonly method: string };
  /** Merged into the answer to `initialize`. */
  readonly capabilities?: ServerCapabilities | ((client: ClientCapabilities) => ServerCapabilities);
  /**
   * The parameters hold no position, so they keep their meaning when the document changes: the request is then
   * answered for the new text. Any other request gets `ContentModified`.
   */
  readonly followsEdits?: boolean;
  handle(params: Params, context: RequestContext): Result | Promise<Result>;
}

/** Takes the types of the parameters and the result from `type`. */
export function route<Params, Result>(
  definition: Route<NoInfer<Params>, NoInfer<Result>> & {
    readonly type: RequestType<Params, Result, unknown> | RequestType0<Result, unknown>;
  },
): Route {
  return definition;
}

/** A well-formed request that cannot be met. The editor shows the message to the user. */
export class RequestFailure extends ResponseError<unknown> {
  constructor(message: string, data?: unknown) {
    super(LSPErrorCodes.RequestFailed, message, data);
  }
}
