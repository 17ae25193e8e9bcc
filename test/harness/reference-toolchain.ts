// Finds the Rust toolchain whose answers Ferrule is held to.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Ferrule's wording follows this release. */
export const referenceRelease = "1.96";

export interface ReferenceToolchain {
  /** The folder that holds `rustc`, `cargo`, `rustdoc` and `rust-analyzer`. */
  readonly bin: string;
  readonly version: string;
  /** The environment, with `bin` first on `PATH`. */
  readonly env: NodeJS.ProcessEnv;
}

/** The first toolchain on `PATH` that has the reference release, wherever on `PATH` it stands. */
export function findReferenceToolchain(env = process.env): ReferenceToolchain | undefined {
  const path = env.PATH ?? "";
  for (const bin of new Set(path.split(delimiter))) {
    const rustc = join(bin, process.platform === "win32" ? "rustc.exe" : "rustc");
    if (!existsSync(rustc)) continue;
    const version = spawnSync(rustc, ["--version"], { env, encoding: "utf8" }).stdout?.trim() ?? "";
    if (version.startsWith(`rustc ${referenceRelease}.`)) {
      return { bin, version, env: { ...env, PATH: `${bin}${delimiter}${path}` } };
    }
  }
  return undefined;
}

export function requireReferenceToolchain(): ReferenceToolchain {
  const toolchain = findReferenceToolchain();
  if (toolchain) return toolchain;
  throw new Error(
    `no rustc ${referenceRelease} is on PATH. Install Debian's rustc-web, cargo-web, rust-web-src and rust-web-analyzer, ` +
      `or run \`rustup default ${referenceRelease}\` and \`rustup component add rust-src rust-analyzer\`.`,
  );
}
