// Sees to it that the tests have the standard library's source, or know that they do not.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { findReferenceToolchain } from "./reference-toolchain.ts";

export interface StdSource {
  /** The `library` folder; absent if none was to be had. */
  readonly library?: string;
  /** Variables under which Ferrule finds it. */
  readonly env: Readonly<Record<string, string>>;
  /** One sentence that says where it came from. */
  readonly origin: string;
}

/** Prefers the reference toolchain, whose wording the tests expect. A download goes under `downloads`. */
export function provideStdSource(env: NodeJS.ProcessEnv, downloads = resolve(".tools")): StdSource {
  const reference = findReferenceToolchain(env);
  const ofReference = reference && installedSource(reference.env);
  if (reference && ofReference) {
    const origin = `Using ${reference.version} from ${reference.bin}, with its std source.`;
    return { library: ofReference, env: { PATH: reference.env.PATH ?? "", RUST_SRC_PATH: "" }, origin };
  }
  const named = env.RUST_SRC_PATH && isLibrary(env.RUST_SRC_PATH) ? env.RUST_SRC_PATH : undefined;
  const atHand = named ?? installedSource(env);
  if (atHand) return { library: atHand, env: {}, origin: `Using the std source in ${atHand}.` };

  const unpacked = join(downloads, "rust-src");
  if (isLibrary(unpacked) || downloadDebianSource(unpacked, env)) {
    const origin = `The toolchain has no rust-src, so Debian's rust-web-src is used, unpacked in ${unpacked}.`;
    return { library: unpacked, env: { RUST_SRC_PATH: unpacked }, origin };
  }
  const added = succeeds("rustup", ["component", "add", "rust-src"], env) && installedSource(env);
  if (added) return { library: added, env: {}, origin: "The toolchain had no rust-src, so rustup has added it." };
  return { env: {}, origin: "Neither apt-get nor rustup could fetch the std source. Going on without it." };
}

function installedSource(env: NodeJS.ProcessEnv): string | undefined {
  const sysroot = spawnSync("rustc", ["--print=sysroot"], { env, encoding: "utf8" }).stdout?.trim();
  const library = sysroot && join(sysroot, "lib/rustlib/src/rust/library");
  return library && isLibrary(library) ? library : undefined;
}

function isLibrary(folder: string): boolean {
  return existsSync(join(folder, "core/src/lib.rs"));
}

/** Needs no root, and installs nothing. */
function downloadDebianSource(destination: string, env: NodeJS.ProcessEnv): boolean {
  mkdirSync(dirname(destination), { recursive: true });
  const folder = mkdtempSync(`${destination}-`);
  try {
    if (!succeeds("apt-get", ["download", "rust-web-src"], env, folder)) return false;
    if (!succeeds("dpkg-deb", ["--extract", readdirSync(folder)[0], "."], env, folder)) return false;
    const sources = join(folder, "usr/src");
    renameSync(join(sources, readdirSync(sources)[0], "library"), destination);
    return true;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function succeeds(program: string, args: readonly string[], env: NodeJS.ProcessEnv, cwd?: string): boolean {
  return spawnSync(program, args, { env, cwd, stdio: "ignore", timeout: 120_000 }).status === 0;
}
