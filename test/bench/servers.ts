// How each server is started.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { type ClientOptions, ferruleCommand } from "../harness/lsp-client.ts";
import type { ReferenceToolchain } from "../harness/reference-toolchain.ts";
import { copyStdForRustAnalyzer } from "../harness/rust-analyzer-std.ts";
import type { Workload } from "./workloads.ts";

export interface Bench {
  /** Holds the workspaces, their build products and Ferrule's cache. */
  readonly directory: string;
  readonly toolchain: ReferenceToolchain;
  readonly rounds: number;
  readonly withPeer: boolean;
}

export function ferrule(bench: Bench, { root, features }: Workload): ClientOptions {
  const env = { ...environment(bench), FERRULE_CACHE_DIR: cacheOf(bench) };
  return { roots: [root], command: ferruleCommand, env, settings: { checkOnSave: false, cargo: { features } } };
}

/** At its fastest start, with the diagnostics on that Ferrule has. */
export function rustAnalyzer(bench: Bench, { root, features }: Workload): ClientOptions {
  const sysrootSrc = join(bench.directory, "library");
  copyStdForRustAnalyzer(bench.toolchain, sysrootSrc);
  const settings = {
    checkOnSave: false,
    cachePriming: { enable: false },
    diagnostics: { experimental: { enable: true } },
    cargo: { features, sysrootSrc },
  };
  return { roots: [root], command: [join(bench.toolchain.bin, "rust-analyzer")], env: environment(bench), settings };
}

export function cacheOf({ directory }: Bench): string {
  return join(directory, "cache");
}

export function emptyCache(bench: Bench): void {
  rmSync(cacheOf(bench), { recursive: true, force: true });
}

function environment({ toolchain }: Bench): NodeJS.ProcessEnv {
  return { ...toolchain.env, CARGO_TARGET_DIR: undefined, CARGO_NET_OFFLINE: "true" };
}
