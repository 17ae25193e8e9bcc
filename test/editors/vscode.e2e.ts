// The packaged extension in a real VS Code. Screenshots go to .tools/screenshots.
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { launchEditor, type RunningEditor } from "./code-server.ts";
import { copyExample, run } from "./tools.ts";
import { patience, Workbench } from "./workbench.ts";

const scratch = mkdtempSync(join(tmpdir(), "ferrule-vscode-"));
const vsix = join(scratch, "ferrule.vsix");
let editor: RunningEditor;
let workbench: Workbench;

beforeAll(() => void run(process.execPath, ["scripts/build-extension.js", "--package", vsix]));
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
afterEach(async ({ task }) => {
  if (task.result?.state === "fail") await screenshot(`failed ${task.name.slice(0, 30)}`);
});

async function start(name: string, trusted: boolean, extensions: readonly string[]): Promise<void> {
  const folder = join(scratch, name, "pantry");
  copyExample(folder);
  editor = await launchEditor({ home: join(scratch, name, "home"), folder, extensions, trusted });
  workbench = new Workbench(editor.page);
  await workbench.status.waitFor();
}

async function screenshot(name: string): Promise<void> {
  await editor.page.screenshot({ path: `.tools/screenshots/${name}.png` });
}

async function closeEditors(): Promise<void> {
  await workbench.command("View: Close All Editor Groups");
  await workbench.page.locator(".tabs-container .tab").first().waitFor({ state: "detached" });
}

describe("in a trusted folder", { retry: 2 }, () => {
  beforeAll(async () => {
    await start("trusted", true, [vsix]);
    await workbench.command("View: Toggle Primary Side Bar Visibility");
  });
  afterAll(() => editor.close());

  test("a typo gets rustc's error, and a quick fix imports a missing name", async () => {
    const { page } = workbench;
    await workbench.open("src/main.rs", "1:15");
    await page.locator(".squiggly-error").first().waitFor();
    await workbench.command("View: Focus Problems");
    await page.locator(".markers-panel", { hasText: "could not find `shelves` in `pantry`" }).waitFor();
    await workbench.open("src/main.rs", "1:15");
    await workbench.command("Show or Focus Hover");
    await page.locator(".monaco-hover", { hasText: "unresolved import `pantry::shelves`" }).waitFor();
    await screenshot("import-error");

    try {
      await workbench.command("Delete Line");
      await page.locator(".markers-panel", { hasText: "cannot find struct, variant or union type `Jar`" }).waitFor();
      await workbench.open("src/main.rs", "3:17");
      await workbench.command("Quick Fix...");
      await page.locator(".action-widget .monaco-list-row.focused", { hasText: "pantry::shelf::Jar" }).waitFor();
      await page.keyboard.press("Enter");
      await expect.poll(() => workbench.textOf("main.rs"), patience).toContain("use pantry::shelf::Jar;");
      await page.locator(".markers-panel", { hasText: "No problems" }).waitFor();
    } finally {
      await workbench.command("File: Revert File");
      await workbench.command("View: Toggle Panel Visibility");
    }
  });

  test("View MIR is highlighted, links with the source both ways, and follows the cursor", async () => {
    await closeEditors();
    await workbench.open("src/lib.rs", "11:27");
    await workbench.command("Ferrule: View MIR");
    await expect.poll(() => workbench.textOf("MIR.mir"), patience).toContain("AddWithOverflow");
    const mir = workbench.editor("MIR.mir");
    const marks = '[class*="TextEditorDecorationType"]';
    await mir.locator(marks).first().waitFor();
    const colours = () =>
      mir.locator(".view-line span span").evaluateAll((all) => new Set(all.map((span) => span.className)).size);
    await expect.poll(colours, patience).toBeGreaterThan(4);
    await screenshot("mir-view");

    await mir.getByText("AddWithOverflow").click();
    await workbench.command("Go to Definition");
    await workbench.page.locator(".statusbar-item", { hasText: "Ln 11, Col 15" }).waitFor();

    await workbench.command("View: Close Editor");
    await workbench.command("View: Focus First Editor Group");
    await workbench.open("src/lib.rs", "17:6");
    await expect.poll(() => workbench.textOf("MIR.mir"), patience).toContain("fn index(");
  });

  test("Pick Pass, Diff Pass and Explain Copies", async () => {
    await closeEditors();
    await workbench.open("src/lib.rs", "11:27");
    await workbench.command("Ferrule: Explain Copies");
    await expect.poll(() => workbench.textOf("MIR.mir"), patience).toContain("Ferrule's analysis");
    await workbench.command("Ferrule: View MIR");
    await workbench.command("Ferrule: Pick Pass");
    await workbench.pick(/after which pass/, "SimplifyCfg-initial");
    await expect.poll(() => workbench.textOf("MIR.mir"), patience).toContain("StorageLive");

    await workbench.command("Ferrule: Diff Pass");
    await workbench.pick(/which pass changed/, "RemoveStorageMarkers");
    await workbench.page.locator(".monaco-diff-editor .line-delete").first().waitFor();
    await screenshot("pass-diff");
  });

  test("Show Graph follows the theme, zooms, and takes a dataflow overlay", async () => {
    await closeEditors();
    await workbench.open("src/lib.rs", "11:27");
    await workbench.command("Ferrule: Show Graph");
    const graph = workbench.page.frameLocator("iframe.webview").frameLocator("#active-frame");
    const title = graph.locator("svg text", { hasText: "bb0" }).first();
    await expect
      .poll(() => title.evaluate((text) => text.ownerDocument.defaultView.getComputedStyle(text).fill), patience)
      .not.toBe("rgb(0, 0, 0)");
    expect(await graph.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content")).toMatch(
      /^default-src 'none'/,
    );

    await graph.locator("#dataflow").selectOption("liveness");
    await graph.locator("svg text", { hasText: "entry:" }).first().waitFor();
    const width = async () => (await graph.locator("svg").boundingBox())?.width ?? 0;
    const fitted = await width();
    await graph.locator("#in").click();
    await expect.poll(width, patience).toBeGreaterThan(fitted);
    await screenshot("graph");
    await workbench.page.locator(".tab", { hasText: "lib.rs" }).click();
  });

  test("Open Docs gives the web page, offers `cargo doc`, then opens the local page at its anchor", async () => {
    await closeEditors();
    await workbench.open("src/lib.rs", "11:22");
    rmSync(join(scratch, "trusted/pantry/target/doc"), { recursive: true, force: true });
    const context = workbench.page.context();
    const isLocal = (page: { url(): string }) => page.url().endsWith("/pantry/shelf/struct.Jar.html#structfield.grams");
    await workbench.command("Ferrule: Open Docs");
    const question = workbench.page.locator(".monaco-dialog-box", {
      hasText: "https://docs.rs/pantry/0.1.0/pantry/shelf/",
    });
    await question.getByRole("button", { name: "Cancel" }).click();
    // Unlike a toast, the list of notifications stays.
    await workbench.command("Notifications: Show Notifications");
    await workbench.page
      .locator(".notifications-center")
      .getByRole("button", { name: "Run cargo doc" })
      .first()
      .click();
    await expect.poll(() => context.pages().some(isLocal), patience).toBe(true);
    const docs = context.pages().find(isLocal);
    // VS Code hands the browser a forwarded address. Forwarding is off here, so the extension's own is visited.
    await docs?.goto(docs.url().replace(/:\d+\/proxy\//, ":"));
    await docs?.locator(":target", { hasText: "grams: u32" }).waitFor();
    await docs?.close();
  });

  test("Expand Macro, Parent Module, Open Cargo.toml, Reload and Restart", async () => {
    await closeEditors();
    await workbench.open("src/shelf.rs");
    await workbench.command("Ferrule: Parent Module");
    await workbench.page.locator('.monaco-editor.focused[data-uri$="lib.rs"]').waitFor();
    await workbench.command("Ferrule: Open Cargo.toml");
    await workbench.editor("Cargo.toml").waitFor();

    await workbench.command("Ferrule: Reload Workspace");
    await workbench.command("Ferrule: Restart Server");
    await workbench.open("src/main.rs", "6:6");
    await workbench.page.locator(".squiggly-error").first().waitFor();
    await workbench.status.locator(".codicon-check").waitFor();
    await workbench.command("Ferrule: Expand Macro");
    await expect.poll(() => workbench.textOf("Expansion.rs"), patience).toContain("_print");
  });
});

describe("in an untrusted folder, beside rust-analyzer", { retry: 2 }, () => {
  beforeAll(async () => {
    // An extension that has rust-analyzer's identifier and does nothing.
    const cwd = join(scratch, "other");
    const manifest = { name: "rust-analyzer", publisher: "rust-lang", version: "0.0.1", engines: { vscode: "*" } };
    mkdirSync(cwd);
    writeFileSync(join(cwd, "package.json"), JSON.stringify({ ...manifest, files: ["package.json"] }));
    await createVSIX({
      cwd,
      packagePath: `${cwd}.vsix`,
      dependencies: false,
      allowMissingRepository: true,
      skipLicense: true,
    });
    await start("untrusted", false, [vsix, `${cwd}.vsix`]);
  });
  afterAll(() => editor.close());

  test("errors show, cargo does not run, and the user is told of both", async () => {
    await workbench.open("src/main.rs");
    await workbench.page.locator(".squiggly-error").first().waitFor();
    await workbench.status.locator(".codicon-warning").waitFor();
    await workbench.command("Ferrule: Show Status");
    await workbench.page.locator(".quick-input-list", { hasText: "not trusted" }).waitFor();
    await workbench.command("Notifications: Show Notifications");
    await workbench.page.locator(".notifications-center", { hasText: "rust-analyzer is enabled" }).waitFor();
    expect(existsSync(join(scratch, "untrusted/pantry/target"))).toBe(false);
  });
});
