// The settings: `initializationOptions`, with the client's `ferrule` section laid over them.
import { setTimeout as delay } from "node:timers/promises";
import { MessageType } from "vscode-languageserver";
import { parseSettings, type Settings } from "../model/settings.ts";
import type { Client } from "./client.ts";
import { isObject, mergeDeep } from "./merge.ts";

const SECTION = "ferrule";
/** Loading goes on without a client that says it answers `workspace/configuration` and then does not. */
const ANSWER_MS = 3000;

export class Configuration {
  private readonly initial: unknown;
  private sent: unknown;

  constructor(
    private readonly client: Client,
    initializationOptions: unknown,
  ) {
    this.initial = sectionOf(initializationOptions);
  }

  /** Takes the settings that came with `workspace/didChangeConfiguration`, if any did. */
  changed(settings: unknown): void {
    if (isObject(settings)) this.sent = sectionOf(settings);
  }

  async read(): Promise<Settings> {
    const section = mergeDeep(this.sent, await this.ask());
    const report = (message: string) => this.client.showOnce(MessageType.Warning, message);
    const settings = parseSettings(mergeDeep(this.initial, section), report);
    // The section may come from a file in the workspace, which must not be able to make itself trusted.
    return { ...settings, trusted: settings.trusted && parseSettings(this.initial).trusted };
  }

  private async ask(): Promise<unknown> {
    if (!this.client.capabilities.workspace?.configuration) return undefined;
    const request = this.client.request("workspace/configuration", { items: [{ section: SECTION }] });
    const answer = await Promise.race([request, delay(ANSWER_MS)]);
    return Array.isArray(answer) && isObject(answer[0]) ? answer[0] : undefined;
  }
}

/** Some clients send the section, and some an object that holds it. */
function sectionOf(settings: unknown): unknown {
  return isObject(settings) && isObject(settings[SECTION]) ? settings[SECTION] : settings;
}
