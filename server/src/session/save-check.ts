// Runs `cargo check` after a save, one run at a time.
import type { Host } from "../model/host.ts";
import type { Settings } from "../model/settings.ts";
import type { Finding } from "../toolchain/cargo-check.ts";
import type { Problem, Project } from "../toolchain/project.ts";
import type { SessionEvents } from "./events.ts";
import { Findings } from "./findings.ts";

const TASK = "Checking";

/** The part of a session that a check needs. */
interface Subject {
  readonly project: Project;
  readonly settings: Settings;
  readonly host: Host;
  readonly events: SessionEvents;
  loaded(): Promise<void>;
}

export class SaveCheck {
  findings: Findings;
  problems: readonly Problem[] = [];
  private current: AbortController | undefined;

  constructor(private readonly session: Subject) {
    this.findings = new Findings(session.host, []);
    session.events.on("began", (task) => {
      // Loading needs the target directory that a check keeps locked, and may change what there is to check.
      if (task !== TASK && this.current) this.start();
    });
    session.events.on("loaded", () => {
      if (this.isWanted) return;
      this.findings = new Findings(session.host, []);
      this.problems = [];
    });
  }

  start(): void {
    if (!this.isWanted && !this.current) return;
    if (this.current) this.current.abort();
    else this.session.events.emit("began", TASK);
    this.current = new AbortController();
    void this.run(this.current.signal);
  }

  stop(): void {
    this.current?.abort();
  }

  private get isWanted(): boolean {
    return this.session.settings.checkOnSave && this.session.settings.trusted;
  }

  private async run(signal: AbortSignal): Promise<void> {
    const { session } = this;
    const onProgress = (message: string) => session.events.emit("progress", TASK, message);
    try {
      const { checkProject } = await import("../toolchain/cargo-check.ts");
      await session.loaded();
      const result = this.isWanted && (await checkProject(session.project, session.settings, { signal, onProgress }));
      if (result && !signal.aborted) this.take(result.findings, result.problems);
    } catch (error) {
      if (!signal.aborted) this.take([], [{ severity: "warning", message: `The check on save failed.\n${error}` }]);
    }
    if (signal.aborted) return;
    this.current = undefined;
    session.events.emit("ended", TASK);
  }

  private take(findings: readonly Finding[], problems: readonly Problem[]): void {
    this.findings = new Findings(this.session.host, findings);
    this.problems = problems;
    this.session.events.emit("changed");
  }
}
