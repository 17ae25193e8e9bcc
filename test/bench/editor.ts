// One run of one server, driven as an editor would drive it.
import { setTimeout as pause } from "node:timers/promises";
import { type Diagnostic, LSPErrorCodes, ResponseError } from "vscode-languageserver/node";
import { type ClientOptions, LspClient } from "../harness/lsp-client.ts";
import { MemoryWatch } from "./memory.ts";
import { Mistakes, type Place } from "./mistakes.ts";
import type { Workload } from "./workloads.ts";

const ASK_AGAIN_AFTER_MS = 20;
/** A first run builds the build scripts and proc macros. */
const GIVE_UP_AFTER_MS = 15 * 60 * 1000;
/** A server that has loaded and still gives a wrong answer this much later will not change its mind. */
const GIVE_UP_WHEN_LOADED_MS = 10_000;

export class Editor {
  readonly memory: MemoryWatch;
  private readonly mistakes: Mistakes;
  private readonly launchedAt: number;
  private readonly client: LspClient;

  constructor(
    server: ClientOptions,
    private readonly workload: Workload,
  ) {
    this.mistakes = new Mistakes(workload);
    this.launchedAt = performance.now();
    this.client = new LspClient(server);
    this.memory = new MemoryWatch(this.client.process.pid);
  }

  /** The milliseconds from launch to the first right diagnostics. Returns once the server has finished loading. */
  async open(): Promise<number> {
    await this.client.initialize();
    this.client.open(this.workload.file, this.mistakes.initialText);
    const elapsed = (await this.rightDiagnostics()) - this.launchedAt;
    await this.client.status();
    await this.rightDiagnostics();
    return elapsed;
  }

  /** The milliseconds from an edit to the right diagnostics. */
  async edit(place: Place): Promise<number> {
    const { text, range } = this.mistakes.retype(place);
    const start = performance.now();
    this.client.change(this.workload.file, text, range);
    return (await this.rightDiagnostics()) - start;
  }

  /** Gives the peak memory, which covers what the server does to shut down. */
  async close(): Promise<number> {
    await this.client.request("shutdown");
    const peak = this.memory.stop();
    this.client.notify("exit");
    await this.client.exited;
    return peak;
  }

  private async rightDiagnostics(): Promise<number> {
    let deadline = performance.now() + GIVE_UP_AFTER_MS;
    for (;;) {
      const diagnostics = await this.pull();
      const now = performance.now();
      if (this.mistakes.areReportedBy(diagnostics)) return now;
      if (now > deadline) {
        this.memory.stop();
        await this.client.stop();
        throw new Error(`wrong diagnostics for ${this.workload.file}: ${JSON.stringify(diagnostics, null, 1)}`);
      }
      const isLoaded = this.client.all<{ quiescent: boolean }>("experimental/serverStatus").at(-1)?.quiescent;
      if (isLoaded && diagnostics.length > 0) deadline = Math.min(deadline, now + GIVE_UP_WHEN_LOADED_MS);
      await pause(ASK_AGAIN_AFTER_MS);
    }
  }

  private async pull(): Promise<Diagnostic[]> {
    try {
      return await this.client.diagnostics(this.workload.file);
    } catch (error) {
      const retried: number[] = [LSPErrorCodes.ContentModified, LSPErrorCodes.ServerCancelled];
      if (error instanceof ResponseError && retried.includes(error.code)) return [];
      throw error;
    }
  }
}
