// Keeps the client's diagnostics fresh: pushes them, or tells a client that pulls them to pull again.
import type { Diagnostic } from "vscode-languageserver";
import type { Session } from "../session/session.ts";
import type { Client } from "./client.ts";
import type { Converter } from "./converter.ts";
import { diagnosticsOf, findingToProtocol } from "./diagnostics.ts";
import type { Document, Documents } from "./documents.ts";
import { BACKGROUND, type Scheduler } from "./scheduler.ts";

/** The file being edited is answered at once, and the others after a pause in the typing. */
const OTHER_FILES_DELAY_MS = 200;

export class Publisher {
  /** Called when all that was due has been pushed. */
  onIdle = () => {};
  private readonly clientPulls: boolean;
  /** What was last pushed for each file. */
  private readonly published = new Map<string, { readonly uri: string; readonly json: string }>();
  /** The files that are due, the most urgent first. */
  private due: string[] = [];
  private lastEdited: readonly string[] = [];
  private isPushing = false;
  private isPaused = false;
  private otherFilesTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly client: Client,
    private readonly session: Session,
    private readonly convert: Converter,
    private readonly documents: Documents,
  ) {
    this.clientPulls = Boolean(client.capabilities.textDocument?.diagnostic);
    session.events.on("changed", () => this.refresh());
  }

  get isBusy(): boolean {
    return this.isPushing;
  }

  /** Pushes nothing until the next edit. */
  pause(): void {
    this.isPaused = true;
  }

  edited(path: string): void {
    this.isPaused = false;
    this.lastEdited = [path];
    if (this.clientPulls) this.withdraw(path);
    else this.push([path]);
    if (this.documents.all().length > 1) this.refreshSoon();
  }

  closed({ path }: Document): void {
    this.withdraw(path);
    // Changes that were never saved go with the buffer.
    this.refreshSoon();
  }

  private refreshSoon(): void {
    clearTimeout(this.otherFilesTimer);
    this.otherFilesTimer = setTimeout(() => this.refresh(), OTHER_FILES_DELAY_MS);
  }

  /** Nobody pulls for a closed file, so the compiler's findings in those are pushed to every client. */
  private refresh(): void {
    if (this.isPaused) return;
    const open = this.documents.all().map(({ path }) => path);
    const pushedOpen = this.clientPulls ? [] : [...this.lastEdited, ...open];
    this.push([...pushedOpen, ...this.session.findings.files(), ...this.published.keys()]);
    if (this.clientPulls && open.length > 0 && this.client.capabilities.workspace?.diagnostics?.refreshSupport) {
      void this.client.request("workspace/diagnostic/refresh");
    }
  }

  private push(paths: readonly string[]): void {
    this.due = [...new Set([...paths, ...this.due])];
    if (!this.isPushing && this.due.length > 0) void this.pushDue();
  }

  private async pushDue(): Promise<void> {
    this.isPushing = true;
    while (this.due.length > 0) {
      const [path] = this.due;
      try {
        await this.scheduler.run({ ticket: BACKGROUND, work: () => this.pushIfFirst(path) });
      } catch (error) {
        this.client.logError(`The diagnostics of ${path} failed`, error);
        this.due = this.due.filter((other) => other !== path);
      }
    }
    this.isPushing = false;
    this.onIdle();
  }

  /** An edit may have put another file first while this one waited for its turn. */
  private pushIfFirst(path: string): void {
    if (this.due[0] !== path) return;
    const { session, convert } = this;
    if (this.documents.get(path)) {
      if (!session.prepare(path)) return;
      // For a client that pulls, this notes which findings Ferrule has too, before an edit can mend them.
      const diagnostics = diagnosticsOf(path, session, convert);
      this.scheduler.checkCurrent();
      if (!this.clientPulls) this.publish(path, diagnostics);
    } else {
      const diagnostics = session.findings.inFile(path).flatMap((finding) => findingToProtocol(finding, path, convert));
      if (diagnostics.length > 0) this.publish(path, diagnostics);
      else this.withdraw(path);
    }
    this.due = this.due.filter((other) => other !== path);
  }

  private publish(path: string, diagnostics: readonly Diagnostic[]): void {
    const uri = this.convert.uri(path);
    const params = { uri, version: this.documents.get(path)?.version, diagnostics };
    const json = JSON.stringify(params);
    const last = this.published.get(path);
    if (last?.uri !== uri) this.withdraw(path);
    if (last?.json !== json) this.client.notify("textDocument/publishDiagnostics", params);
    this.published.set(path, { uri, json });
  }

  private withdraw(path: string): void {
    const uri = this.published.get(path)?.uri;
    if (uri !== undefined) this.client.notify("textDocument/publishDiagnostics", { uri, diagnostics: [] });
    this.published.delete(path);
  }
}
