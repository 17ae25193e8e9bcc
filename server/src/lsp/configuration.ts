// The settings: `initializationOptions`, with the client's `ferrule` section laid over them.
import { setTimeout as delay } from "node:timers/promises";
import { MessageType } from "vscode-languageserver";
import { isRecord } from "../model/json.ts";
import { parseLayeredSettings, parseSettings, SETTINGS_SECTION, type Settings } from "../model/settings.ts";
import type { Client } from "./client.ts";

/** Loading goes on without a client that says it answers `workspace/configuration` and then does not. */
const ANSWER_MS = 3000;

export class Configuration {
  private sent: unknown;

  constructor(
    private readonly client: Client,
    private readonly initial: unknown,
  ) {}

  /** Takes the settings that came with `workspace/didChangeConfiguration`, if any did. */
  changed(settings: unknown): void {
    if (isRecord(settings)) this.sent = settings;
  }

  async read(): Promise<Settings> {
    const asked = await this.ask();
    const report = (message: string) => this.client.showOnce(MessageType.Warning, message);
    const settings = parseLayeredSettings([asked, this.sent, this.initial], report);
    // The section may come from a file in the workspace, which must not be able to make itself trusted.
    return { ...settings, trusted: settings.trusted && parseSettings(this.initial).trusted };
  }

  private async ask(): Promise<unknown> {
    if (!this.client.capabilities.workspace?.configuration) return undefined;
    const request = this.client.request("workspace/configuration", { items: [{ section: SETTINGS_SECTION }] });
    const answer = await Promise.race([request, delay(ANSWER_MS)]);
    return Array.isArray(answer) ? answer[0] : undefined;
  }
}
