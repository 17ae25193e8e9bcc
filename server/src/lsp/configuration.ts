// The settings: `initializationOptions`, with the client's `ferrule` section laid over them.
import { setTimeout as delay } from "node:timers/promises";
import { MessageType } from "vscode-languageserver";
import { isRecord } from "../model/json.ts";
import { parseLayeredSettings, parseSettings, SETTINGS_SECTION, type Settings } from "../model/settings.ts";
import type { Client } from "./client.ts";

/** Loading goes on without an answer to `workspace/configuration` that takes longer. */
const ANSWER_MS = 3000;

export class Configuration {
  private sent: unknown;
  private answered: unknown;

  constructor(
    private readonly client: Client,
    private readonly initial: unknown,
    private readonly onLateAnswer: (settings: Settings) => void,
  ) {}

  /** Takes the settings that came with `workspace/didChangeConfiguration`, if any did. */
  changed(settings: unknown): void {
    if (isRecord(settings)) this.sent = settings;
  }

  async read(): Promise<Settings> {
    if (this.client.capabilities.workspace?.configuration) {
      const asked = this.ask();
      const isLate = await Promise.race([asked.then(() => false), delay(ANSWER_MS, true)]);
      if (isLate) void asked.then(() => this.onLateAnswer(this.current()));
    }
    return this.current();
  }

  private current(): Settings {
    const report = (message: string) => this.client.showOnce(MessageType.Warning, message);
    const settings = parseLayeredSettings([this.answered, this.sent, this.initial], report);
    // The section may come from a file in the workspace, which must not be able to make itself trusted.
    return { ...settings, trusted: settings.trusted && parseSettings(this.initial).trusted };
  }

  private async ask(): Promise<void> {
    const answer = await this.client.request("workspace/configuration", { items: [{ section: SETTINGS_SECTION }] });
    this.answered = Array.isArray(answer) ? answer[0] : undefined;
  }
}
