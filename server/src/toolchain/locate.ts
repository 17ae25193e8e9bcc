// Finds the Rust toolchain that applies in a directory, as cargo and rustup would.
import { homedir } from "node:os";
import { delimiter, dirname, isAbsolute, join, parse, resolve } from "node:path";
import type { Settings } from "../model/settings.ts";
import { CargoConfig } from "./cargo/config.ts";
import { isFile, realPathOf } from "./files.ts";
import { ancestorsOf, isWithin } from "./paths.ts";
import { type Environment, run } from "./process.ts";

/** Where tools are and how to start them; finding this out starts none. */
export interface Tools {
  /** Absent when there is none, and in an untrusted workspace. */
  readonly cargo?: string;
  readonly rustc?: string;
  /** Tools start here, which selects rustup's override and cargo's config. Never inside an untrusted workspace. */
  readonly directory: string;
  /** Changes to our own environment; see `environmentOf`. */
  readonly extraEnv: Settings["cargo"]["extraEnv"];
}

export interface Toolchain extends Tools {
  readonly rustc: string;
  /** As in `1.96.0` or `1.98.0-nightly`. */
  readonly version: string;
  readonly commit: string;
  readonly host: string;
  readonly sysroot: string;
  /** The `library` directory. */
  readonly stdSource?: string;
  readonly procMacroServer?: string;
  /** The host's options in a dev build. They include the unstable ones, which rustc sets on every channel. */
  readonly hostCfg: readonly string[];
}

export type Located =
  | { readonly toolchain: Toolchain; readonly failure?: undefined }
  /** `failure` names the cause and the remedy. */
  | { readonly toolchain?: undefined; readonly failure: string };

export async function locateToolchain(
  directory: string,
  settings: Settings,
  signal?: AbortSignal,
  folders: readonly string[] = [],
): Promise<Located> {
  const tools = findTools(directory, settings, folders);
  const { rustc } = tools;
  if (rustc === undefined)
    return { failure: "rustc was not found. Install Rust from https://rustup.rs, or set RUSTC." };
  // Two runs at once must not both make rustup install a toolchain; its refusal tells the user how to.
  const env = environmentOf(tools, { RUSTC_BOOTSTRAP: "1", RUSTUP_AUTO_INSTALL: "0" });
  const options = { cwd: tools.directory, env, signal };
  const [about, printed] = await Promise.all([
    run(rustc, ["-vV"], options),
    run(rustc, ["--print=sysroot", "--print=cfg"], options),
  ]);
  const field = (name: string) => new RegExp(`^${name}: (.*?)\r?$`, "m").exec(about.stdout)?.[1];
  const [version, host] = [field("release"), field("host")];
  if (printed.status !== 0 || version === undefined || host === undefined) {
    const cause = (about.stderr || printed.stderr).trim() || "it printed no version";
    return { failure: `\`${rustc}\` does not work. Repair the toolchain, or set RUSTC.\n${cause}` };
  }
  const [sysroot, ...hostCfg] = printed.stdout.trim().split(/\r?\n/);
  const stdSource = findStdSource(directory, settings, sysroot);
  const procMacroServer = procMacroServerCandidates(sysroot).find(isFile);
  const commit = field("commit-hash") ?? "unknown";
  return { toolchain: { ...tools, rustc, version, commit, host, sysroot, stdSource, procMacroServer, hostCfg } };
}

/** Untrusted, no tool is taken from `directory` or from the other open `folders`, even if `PATH` leads there. */
export function findTools(directory: string, settings: Settings, folders: readonly string[]): Tools {
  if (!settings.trusted) {
    const tools = { directory: parse(process.execPath).root, extraEnv: {} };
    return {
      ...tools,
      rustc: findProgram(process.env.RUSTC || "rustc", tools, [directory, ...folders].map(realPathOf)),
    };
  }
  const tools = { directory, extraEnv: settings.cargo.extraEnv };
  const environment = environmentOf(tools);
  const rustc = environment.RUSTC || new CargoConfig(directory, environment).program("build", "rustc") || "rustc";
  return { ...tools, cargo: findProgram(environment.CARGO || "cargo", tools), rustc: findProgram(rustc, tools) };
}

/** The environment to start a tool in. */
export function environmentOf(tools: Tools, additions: Environment = {}): Environment {
  const changes = Object.entries(tools.extraEnv).map(([name, value]) => [name, value ?? undefined]);
  return { ...process.env, ...Object.fromEntries(changes), ...additions };
}

/** Searches `PATH`, then rustup's folder, which an editor started from a desktop often lacks on its `PATH`. */
export function findProgram(name: string, tools: Tools, untrusted: readonly string[] = []): string | undefined {
  const environment = environmentOf(tools);
  const folders = [
    ...(environment.PATH ?? environment.Path ?? "").split(delimiter),
    join(environment.CARGO_HOME || join(homedir(), ".cargo"), "bin"),
  ].filter((folder) => isAbsolute(folder));
  return (/[\\/]/.test(name) ? [tools.directory] : folders)
    .map((folder) => executableName(resolve(folder, name)))
    .find((path) => isFile(path) && !untrusted.some((folder) => isWithin(realPathOf(dirname(path)), folder)));
}

/** A place that the user names comes first. Another toolchain's source is never taken unasked. */
export function findStdSource(directory: string, settings: Settings, sysroot: string | undefined): string | undefined {
  return stdSourceCandidates(directory, settings, sysroot).find((library) => isFile(stdRootIn(library)));
}

/** The files whose coming, going or change may give `directory` another toolchain. */
export function toolchainFiles(directory: string, settings: Settings, toolchain: Toolchain): string[] {
  const { cargo, rustc, sysroot } = toolchain;
  return [
    ...(cargo ? [cargo] : []),
    rustc,
    executableName(join(sysroot, "bin", "rustc")),
    join(environmentOf(toolchain).RUSTUP_HOME || join(homedir(), ".rustup"), "settings.toml"),
    ...ancestorsOf(directory).flatMap((above) => [join(above, "rust-toolchain"), join(above, "rust-toolchain.toml")]),
    ...stdSourceCandidates(directory, settings, sysroot).map(stdRootIn),
    ...procMacroServerCandidates(sysroot),
  ];
}

/** The std source that the settings or `RUST_SRC_PATH` ask for. */
export function namedStdSource(directory: string, settings: Settings): string | undefined {
  const { sysrootSrc, extraEnv } = settings.cargo;
  const named = sysrootSrc ?? environmentOf({ directory, extraEnv }).RUST_SRC_PATH;
  return named ? resolve(directory, named) : undefined;
}

/** Where the standard library's pages are, or would be once installed. */
export function localStdDocs(sysroot: string): string {
  return join(sysroot, "share", "doc", "rust", "html");
}

function stdSourceCandidates(directory: string, settings: Settings, sysroot: string | undefined): string[] {
  const named = namedStdSource(directory, settings);
  return [
    ...(named ? [named, join(named, "library")] : []),
    ...(sysroot ? [join(sysroot, "lib", "rustlib", "src", "rust", "library")] : []),
  ];
}

function stdRootIn(library: string): string {
  return join(library, "core", "src", "lib.rs");
}

function procMacroServerCandidates(sysroot: string): string[] {
  return ["libexec", "lib"].map((folder) => executableName(join(sysroot, folder, "rust-analyzer-proc-macro-srv")));
}

export function executableName(path: string): string {
  return process.platform === "win32" && !/\.exe$/i.test(path) ? `${path}.exe` : path;
}
