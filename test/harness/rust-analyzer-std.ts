// The std source in the form that rust-analyzer can load.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { ReferenceToolchain } from "./reference-toolchain.ts";

/**
 * Where `cargo metadata` fails on the std source, rust-analyzer loads half of it. Without the manifest it loads all.
 * Returns the folder that was copied.
 */
export function copyStdForRustAnalyzer({ env }: ReferenceToolchain, copy: string): string {
  const sysroot = execFileSync("rustc", ["--print=sysroot"], { env, encoding: "utf8" }).trim();
  const library = join(sysroot, "lib/rustlib/src/rust/library");
  if (!existsSync(copy)) cpSync(realpathSync(library), copy, { recursive: true });
  rmSync(join(copy, "Cargo.toml"), { force: true });
  return library;
}
