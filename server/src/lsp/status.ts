// Tells the user how the server is: progress while it loads, its status, and each problem once.
import { MessageType } from "vscode-languageserver";
import type { Session } from "../session/session.ts";
import type { Client, Progress } from "./client.ts";
import { type ServerStatus, serverStatusNotification, supports } from "./extensions.ts";
import type { Publisher } from "./publisher.ts";

export class StatusReporter {
  private readonly progress = new Map<string, Progress>();
  private last: ServerStatus | undefined;

  constructor(
    private readonly client: Client,
    private readonly session: Session,
    private readonly publisher: Publisher,
  ) {}

  start(): void {
    const { events } = this.session;
    events.on("began", (task) => {
      this.progress.set(task, this.client.beginProgress(task));
      this.report(false);
    });
    events.on("progress", (task, message) => this.progress.get(task)?.report(message));
    events.on("ended", (task) => {
      this.progress.get(task)?.end();
      this.progress.delete(task);
      this.settle();
    });
    this.publisher.onIdle = () => this.settle();
  }

  /** A client that waits for quiescence has its pushed diagnostics by then. */
  private settle(): void {
    if (this.progress.size === 0 && !this.publisher.isBusy) this.report(true);
  }

  private report(quiescent: boolean): void {
    const { problems } = this.session;
    if (!supports(this.client.capabilities, "serverStatusNotification")) {
      for (const { severity, message } of quiescent ? problems : []) {
        this.client.showOnce(severity === "error" ? MessageType.Error : MessageType.Warning, message);
      }
      return;
    }
    const worst = problems.find(({ severity }) => severity === "error") ?? problems.at(0);
    const message = worst && problems.map((problem) => problem.message).join("\n\n");
    const status: ServerStatus = { health: worst?.severity ?? "ok", quiescent, message };
    if (JSON.stringify(status) !== JSON.stringify(this.last))
      this.client.notify(serverStatusNotification.method, status);
    this.last = status;
  }
}
