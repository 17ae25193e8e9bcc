// Takes each request to its route and sees that it gets exactly one answer.
import { ErrorCodes, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { Session } from "../session/session.ts";
import type { RequestMessage } from "./channel.ts";
import type { Client } from "./client.ts";
import type { Converter } from "./converter.ts";
import type { DocumentParams } from "./extensions.ts";
import { documentUri } from "./params.ts";
import type { RequestContext, Route } from "./route.ts";
import type { Scheduler } from "./scheduler.ts";

interface Pending {
  readonly controller: AbortController;
  /** The document in which the parameters hold positions. */
  readonly boundTo?: string;
}

export class Dispatcher {
  private readonly routes: ReadonlyMap<string, Route>;
  private readonly pending = new Map<number, Pending>();

  constructor(
    routes: readonly Route[],
    private readonly scheduler: Scheduler,
    private readonly client: Client,
    private readonly session: Session,
    private readonly convert: Converter,
  ) {
    this.routes = new Map(routes.map((route) => [route.type.method, route]));
  }

  dispatch(request: RequestMessage): void {
    const { ticket, method } = request;
    void this.answer(request)
      .then((result) => this.client.post({ kind: "result", ticket, json: JSON.stringify(result ?? null) }))
      .catch((error: unknown) => this.fail(ticket, method, error))
      .finally(() => this.pending.delete(ticket));
  }

  cancel(ticket: number): void {
    this.pending.get(ticket)?.controller.abort(new ResponseError(LSPErrorCodes.RequestCancelled, "cancelled"));
  }

  documentChanged(path: string): void {
    for (const { controller, boundTo } of this.pending.values()) {
      if (boundTo === path) controller.abort(new ResponseError(LSPErrorCodes.ContentModified, "content modified"));
    }
  }

  private async answer({ ticket, method, params }: RequestMessage): Promise<unknown> {
    const route = this.routes.get(method);
    if (!route) throw new ResponseError(ErrorCodes.MethodNotFound, `unknown method ${method}`);
    const path = documentUri(params) === undefined ? undefined : this.convert.path(params as DocumentParams);
    const controller = new AbortController();
    const { signal } = controller;
    this.pending.set(ticket, { controller, boundTo: route.followsEdits ? undefined : path });

    const work = async () => {
      const result = await route.handle((params ?? {}) as never, this.context(signal));
      if (route.followsEdits) this.scheduler.checkCurrent();
      return result;
    };
    try {
      const result = await this.scheduler.run({ ticket, path, signal, work });
      signal.throwIfAborted();
      return result;
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    }
  }

  private context(signal: AbortSignal): RequestContext {
    const { session, convert, client } = this;
    return {
      session,
      db: session.db,
      convert,
      client: client.capabilities,
      signal,
      async progress(title, work) {
        const progress = client.beginProgress(title);
        try {
          return await work(progress.report);
        } finally {
          progress.end();
        }
      },
    };
  }

  private fail(ticket: number, method: string, error: unknown): void {
    if (error instanceof ResponseError) {
      this.client.post({ kind: "failure", ticket, failure: error.toJson() });
    } else {
      this.client.logError(`${method} failed`, error);
      const message = `${method} failed: ${error instanceof Error ? error.message : error}`;
      this.client.post({ kind: "failure", ticket, failure: { code: ErrorCodes.InternalError, message } });
    }
  }
}
