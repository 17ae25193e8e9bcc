// What has passed between client and worker that must outlast the worker.
import { type InitializeParams, MessageType, type WorkDoneProgressEnd } from "vscode-languageserver";
import { type ServerStatus, serverStatusNotification, supports } from "./extensions.ts";
import { writeMessage } from "./wire.ts";

interface Notification {
  readonly method: string;
  readonly params: unknown;
}

/** The notifications whose effect lasts, other than those on documents. */
const LASTING = new Set(["initialized", "workspace/didChangeConfiguration", "workspace/didChangeWorkspaceFolders"]);

export class ClientState {
  private readonly lasting: Notification[] = [];
  private readonly openProgress = new Set<unknown>();
  private hasReportedDown = false;

  constructor(readonly params: InitializeParams) {}

  received(method: string, params: unknown): void {
    if (LASTING.has(method)) this.lasting.push({ method, params });
  }

  /** What a new worker must hear to catch up. */
  replay(): readonly Notification[] {
    return this.lasting;
  }

  sent(method: string, params: unknown): void {
    if (method !== "$/progress") return;
    const { token, value } = params as { token: unknown; value: { kind: string } };
    if (value.kind === "end") this.openProgress.delete(token);
    else this.openProgress.add(token);
  }

  endProgress(): void {
    const value: WorkDoneProgressEnd = { kind: "end" };
    for (const token of this.openProgress) writeMessage({ method: "$/progress", params: { token, value } });
    this.openProgress.clear();
  }

  reportDown(reason: string): void {
    const message = `Ferrule has stopped, because ${reason}. It tries again at the next edit.`;
    if (supports(this.params.capabilities, "serverStatusNotification")) {
      const params: ServerStatus = { health: "error", quiescent: true, message };
      writeMessage({ method: serverStatusNotification.method, params });
    } else if (!this.hasReportedDown) {
      writeMessage({ method: "window/showMessage", params: { type: MessageType.Error, message } });
    }
    this.hasReportedDown = true;
  }
}
