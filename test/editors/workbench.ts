// What a user does in VS Code's window.
import type { Locator, Page } from "playwright-core";

export const patience = { timeout: 120_000, interval: 200 };

export class Workbench {
  constructor(readonly page: Page) {}

  get status(): Locator {
    return this.page
      .locator(".statusbar-item", { hasText: "Ferrule" })
      .and(this.page.locator('[id$="ferrule.status"]'));
  }

  /** The editor of a document whose URI ends so. */
  editor(name: string): Locator {
    return this.page.locator(`.monaco-editor[data-uri$="${name}"]`).first();
  }

  /** The lines in view, in order. */
  async textOf(name: string): Promise<string> {
    const lines = await this.editor(name)
      .locator(".view-lines:not(.line-delete) > .view-line")
      .evaluateAll((all) => all.map((line) => [Number.parseInt(line.style.top, 10), line.textContent] as const));
    return lines
      .sort(([a], [b]) => a - b)
      .map(([, text]) => text)
      .join("\n")
      .replaceAll("\u00a0", " ");
  }

  async open(file: string, place = "1:1"): Promise<void> {
    const name = file.split("/").at(-1) ?? file;
    await this.quickOpen("", `${file}:${place}`, name);
    await this.page.locator(`.monaco-editor.focused[data-uri$="${file}"]`).waitFor();
    const [line, column] = place.split(":");
    await this.page.locator(".statusbar-item", { hasText: `Ln ${line}, Col ${column}` }).waitFor();
  }

  command(title: string): Promise<void> {
    return this.quickOpen(">", title, title);
  }

  /** Chooses in the list that a command has opened. */
  async pick(placeholder: RegExp, label: string): Promise<void> {
    await this.page.getByPlaceholder(placeholder).fill(label);
    await this.row(label).click();
  }

  /** Keys that are pressed while the window is starting, or while the focus moves, get lost: so it tries again. */
  private async quickOpen(prefix: string, typed: string, label: string): Promise<void> {
    for (const deadline = Date.now() + patience.timeout; ; ) {
      try {
        await this.page.keyboard.press("Escape");
        await this.page.keyboard.press("F1");
        await this.page.locator(".quick-input-box input").fill(prefix + typed, { timeout: 3000 });
        await this.row(label).click({ timeout: 10_000 });
        // Left where it is, the pointer would raise tooltips.
        await this.page.mouse.move(0, 0);
        return;
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  }

  private row(label: string): Locator {
    return this.page
      .locator(".quick-input-list .monaco-list-row", { has: this.page.getByText(label, { exact: true }) })
      .first();
  }
}
