// The host and the target of a build: their cfg options, and what the user's rustflags add.
import { basename } from "node:path";
import type { Crate, LintLevel } from "../../model/crate-graph.ts";
import type { Settings } from "../../model/settings.ts";
import { environmentOf, type Toolchain } from "../locate.ts";
import { type Environment, run } from "../process.ts";
import { asString, asStrings } from "../toml.ts";
import { type CargoConfig, splitWords } from "./config.ts";
import { appliesTo, type Platform } from "./platform.ts";

export interface CompileTarget extends Platform {
  /** The options without the user's rustflags, as the standard library was built. */
  readonly plainCfg: readonly string[];
  readonly lints: Crate["lints"];
}

export interface CompileTargets {
  readonly host: CompileTarget;
  readonly target: CompileTarget;
  /** Why rustc gave no options, if so; the host's then stand in. */
  readonly failure?: string;
}

/** What `--target` would be: a triple, or the path of a target's JSON file. */
export function chosenTarget(settings: Settings, config: CargoConfig, host: string | undefined): string | undefined {
  const configured = config.value("build", "target");
  const name = settings.cargo.target ?? asString(configured) ?? asStrings(configured)[0];
  if (name === "host-tuple") return host;
  return name?.endsWith(".json") && settings.cargo.target === null ? (config.path("build", "target") ?? name) : name;
}

/** Without `--target`, the rustflags apply to build scripts and proc macros too. */
export async function compileTargets(
  toolchain: Toolchain | undefined,
  chosen: string | undefined,
  config: CargoConfig,
  trusted: boolean,
  signal: AbortSignal | undefined,
): Promise<CompileTargets> {
  const hostCfg = toolchain?.hostCfg ?? guessedHostCfg();
  const host = { name: toolchain?.host ?? "unknown", cfg: hostCfg, plainCfg: hostCfg, lints: [] };
  let failure: string | undefined;

  async function printCfg(flags: readonly string[]): Promise<readonly string[] | undefined> {
    if (toolchain === undefined) return undefined;
    const targetFlags = chosen?.endsWith(".json") ? ["-Zunstable-options"] : [];
    const args = ["--print=cfg", ...(chosen ? [`--target=${chosen}`] : []), ...targetFlags, ...flags];
    const env = environmentOf(toolchain, { RUSTC_BOOTSTRAP: "1" });
    const { status, stdout, stderr } = await run(toolchain.rustc, args, { cwd: toolchain.directory, env, signal });
    if (status === 0) return stdout.trim().split(/\r?\n/);
    failure = `rustc rejects the target or the rustflags. Check \`cargo.target\`, RUSTFLAGS and cargo's config.\n${stderr.trim()}`;
    return undefined;
  }

  const name = chosen === undefined ? host.name : basename(chosen, ".json");
  const plainCfg = (name !== host.name && (await printCfg([]))) || hostCfg;
  const flags = rustflags(config, toolchain ? environmentOf(toolchain) : process.env, { name, cfg: plainCfg });
  // A flag can make rustc load code, so those of an untrusted workspace are only read.
  const needsRustc = trusted && flags.some((flag) => /target[-_](feature|cpu)|panic|^-Z/.test(flag));
  const printed = (needsRustc && (await printCfg(flags))) || plainCfg;
  const cfg = [...new Set([...printed, ...valuesOf(flags, "--cfg").map((value) => value.replace(/\s*=\s*/, "="))])];
  const target = { name, cfg, plainCfg, lints: lintFlags(flags) };
  return { host: chosen === undefined ? target : host, target, failure };
}

/** The first of cargo's four sources that is set gives them all. */
function rustflags(config: CargoConfig, environment: Environment, platform: Platform): string[] {
  const { CARGO_ENCODED_RUSTFLAGS: encoded, RUSTFLAGS: spaced } = environment;
  if (encoded !== undefined) return encoded === "" ? [] : encoded.split("\x1f");
  if (spaced !== undefined) return splitWords(spaced);
  const matching = config.keysOf("target").filter((key) => key !== platform.name && appliesTo(key, platform));
  const forTarget = [platform.name, ...matching].flatMap((key) => config.list("target", key, "rustflags"));
  return forTarget.length > 0 ? forTarget : config.list("build", "rustflags");
}

function valuesOf(flags: readonly string[], option: string): string[] {
  return flags.flatMap((flag, index) => {
    if (flag === option) return flags[index + 1] ?? [];
    return flag.startsWith(`${option}=`) ? flag.slice(option.length + 1) : [];
  });
}

const lintOptions: readonly (readonly [RegExp, LintLevel])[] = [
  [/^(?:-A|--allow(?:=|$))(.*)/, "allow"],
  [/^(?:-W|--warn(?:=|$)|--force-warn(?:=|$))(.*)/, "warn"],
  [/^(?:-D|--deny(?:=|$))(.*)/, "deny"],
  [/^(?:-F|--forbid(?:=|$))(.*)/, "forbid"],
];

function lintFlags(flags: readonly string[]): Crate["lints"] {
  return flags.flatMap((flag, index) =>
    lintOptions.flatMap(([pattern, level]) => {
      const attached = pattern.exec(flag)?.[1];
      const name = attached === "" ? flags[index + 1] : attached;
      return name === undefined ? [] : [{ name: name.replaceAll("-", "_"), level }];
    }),
  );
}

/** With no rustc to ask, the machine that Ferrule runs on tells most of it. */
function guessedHostCfg(): string[] {
  const systems: Readonly<Record<string, readonly string[]>> = {
    win32: ["windows", "windows", "pc", "msvc"],
    darwin: ["unix", "macos", "apple", ""],
    linux: ["unix", "linux", "unknown", "gnu"],
  };
  const processors: Readonly<Record<string, string>> = { x64: "x86_64", arm64: "aarch64", ia32: "x86" };
  const [family, os, vendor, env] = systems[process.platform] ?? ["unix", process.platform, "unknown", ""];
  const arch = processors[process.arch] ?? process.arch;
  const width = arch === "x86" || arch === "arm" ? "32" : "64";
  const atomics = ["", "_load_store", "_equal_alignment"].flatMap((suffix) =>
    ["8", "16", "32", "64", "ptr"].map((size) => `target_has_atomic${suffix}="${size}"`),
  );
  const values = { arch, endian: "little", env, family, os, pointer_width: width, vendor };
  const described = Object.entries(values).map(([key, value]) => `target_${key}="${value}"`);
  return ["debug_assertions", 'panic="unwind"', ...described, ...atomics, family];
}
