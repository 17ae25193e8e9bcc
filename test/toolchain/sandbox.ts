// Small projects in temporary folders, and the toolchains to load them with.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { afterAll } from "vitest";
import type { Crate } from "../../server/src/model/crate-graph.ts";
import { parseSettings } from "../../server/src/model/settings.ts";
import { type LoadOptions, loadProject, type Project } from "../../server/src/toolchain/project.ts";

export type Files = Readonly<Record<string, string | Uint8Array>>;

const base = realpathSync(mkdtempSync(join(tmpdir(), "ferrule-toolchain-")));
afterAll(() => rmSync(base, { recursive: true, force: true }));

export function folder(files: Files = {}): string {
  const root = mkdtempSync(join(base, "case-"));
  write(root, files);
  return root;
}

/** Files that start with `#!` can be run. */
export function write(root: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    const runnable = typeof content === "string" && content.startsWith("#!/");
    writeFileSync(join(root, name), content, { mode: runnable ? 0o755 : 0o644 });
  }
}

export function manifest(name: string, rest = "", edition = 2021): string {
  return `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "${edition}"\n${rest}\n`;
}

/** A registry in a folder, so that frozen crates need no network. */
export function vendored(directory: string, packages: Readonly<Record<string, Files>>): Files {
  const config = `[source.crates-io]\nreplace-with = "local"\n[source.local]\ndirectory = ${JSON.stringify(directory)}\n`;
  for (const [name, files] of Object.entries(packages)) {
    write(join(directory, name), { ".cargo-checksum.json": '{"files":{}}', ...files });
  }
  return { ".cargo/config.toml": config };
}

export function load(root: string, settings: object = {}, options: Partial<LoadOptions> = {}): Promise<Project> {
  return loadProject({ roots: [root], settings: parseSettings(settings), ...options });
}

/** The first crate of that name that is not a test build, unless `wanted` says otherwise. */
export function crateIn(project: Project, name: string, wanted: Partial<Crate> = {}): Crate {
  const fields = Object.entries({ name, isTest: false, ...wanted });
  const found = project.graph.crates.find((crate) => fields.every(([key, value]) => Reflect.get(crate, key) === value));
  if (found === undefined) throw new Error(`no crate ${JSON.stringify(fields)}: ${JSON.stringify(project.problems)}`);
  return found;
}

export function featuresOf(crate: Crate): string[] {
  return crate.cfg.flatMap((option) => /^feature="(.*)"$/.exec(option)?.[1] ?? []);
}

/** Leaves out the one problem that depends on the machine. */
export function problemsOf(project: Project): string[] {
  return project.problems.map(({ message }) => message).filter((message) => !message.includes("rust-src"));
}

export function cargo(cwd: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): string {
  const result = spawnSync("cargo", args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (result.status !== 0) throw new Error(`cargo ${args.join(" ")}: ${result.stderr}`);
  return result.stdout;
}

/** Each release of Rust on `PATH`, with the settings that select it. */
export function installedToolchains(): [string, { cargo: { extraEnv: { PATH: string } } }][] {
  const path = process.env.PATH ?? "";
  const bins = path.split(delimiter).filter((bin) => existsSync(join(bin, "rustc")) && existsSync(join(bin, "cargo")));
  const versionIn = (bin: string) => spawnSync(join(bin, "rustc"), ["-V"], { encoding: "utf8" }).stdout.split(" ")[1];
  const byVersion = new Map(bins.map((bin) => [versionIn(bin), bin]));
  return [...byVersion].map(([version, bin]) => [version, { cargo: { extraEnv: { PATH: bin + delimiter + path } } }]);
}
