// Projects on disk and servers on them, which last for one test.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, onTestFinished } from "vitest";
import type { Diagnostic } from "vscode-languageserver";
import { type ClientOptions, LspClient } from "../harness/lsp-client.ts";

export type Files = Readonly<Record<string, string | Uint8Array>>;

/** The tests of one file share a cache, so that the toolchain is looked at once. */
export const cacheEnvironment = { FERRULE_CACHE_DIR: mkdtempSync(join(tmpdir(), "ferrule-cache-")) };
afterAll(() => rmSync(cacheEnvironment.FERRULE_CACHE_DIR, { recursive: true, force: true }));

export function manifest(name = "demo", more = ""): string {
  return `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n${more}`;
}

export class Workspace {
  readonly root: string;

  constructor(files: Files, name = "project") {
    const parent = realpathSync(mkdtempSync(join(tmpdir(), "ferrule-test-")));
    onTestFinished(() => rmSync(parent, { recursive: true, force: true, maxRetries: 5 }));
    this.root = join(parent, name);
    mkdirSync(this.root);
    this.write(files);
  }

  /** A package with these files and, unless they have one, a manifest. */
  static crate(files: Files, name?: string): Workspace {
    return new Workspace({ "Cargo.toml": manifest(), ...files }, name);
  }

  path(name: string): string {
    return join(this.root, name);
  }

  /** Gives the paths. */
  write(files: Files): string[] {
    return Object.entries(files).map(([name, content]) => {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
      return this.path(name);
    });
  }

  /** A server that has not been initialised. */
  spawn(options: Partial<ClientOptions> = {}): LspClient {
    const client = new LspClient({ roots: [this.root], ...options, env: { ...cacheEnvironment, ...options.env } });
    onTestFinished(async () => {
      client.process.kill();
      await client.exited;
    });
    return client;
  }

  async serve(options: Partial<ClientOptions> = {}): Promise<LspClient> {
    const client = this.spawn(options);
    await client.initialize();
    return client;
  }
}

/** `E0432 0:4-0:9`, for each diagnostic; one without a code is called `error`. */
export function brief(diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics.map(
    ({ code = "error", range: { start, end } }) =>
      `${code} ${start.line}:${start.character}-${end.line}:${end.character}`,
  );
}

/** A build script that writes its process id to `started`, then waits until there is a file named `go`. */
export const waitingBuildScript = `fn main() {
    std::fs::write("starting", std::process::id().to_string()).unwrap();
    std::fs::rename("starting", "started").unwrap();
    println!("cargo::rerun-if-changed=build.rs");
    for _ in 0..6000 {
        if std::path::Path::new("go").exists() { return; }
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
}
`;

/** How long `expect.poll` waits for what no message announces, such as the end of a process. */
export const patience = { timeout: 60_000, interval: 25 };
