// The standard library's pages, written by the reference rustdoc from the very source that Ferrule reads.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { localStdDocs } from "../../server/src/toolchain/locate.ts";
import type { Corpus } from "./corpus.ts";

const dependencies: Readonly<Record<string, readonly string[]>> = {
  core: [],
  alloc: ["core"],
  std: ["core", "alloc", "cfg_if", "hashbrown", "libc", "rustc_demangle", "std_detect", "unwind"],
  proc_macro: ["core", "rustc_literal_escaper"],
};

/** The books are not rustdoc's work, so they are taken from a toolchain that has them. */
const books = ["reference", "rustdoc", "unstable-book"];

/** Runs rustdoc the first time, which takes a few minutes, and returns the folder of the pages. */
export function stdDocumentation({ directory, toolchain }: Corpus): string {
  const folder = join(directory, "std-doc");
  const finished = join(folder, ".finished");
  if (existsSync(finished)) return folder;
  const installed = installedStdDocs();
  if (installed === undefined) throw new Error("no toolchain on PATH has the books: rustup component add rust-docs");
  const env = { ...process.env, ...toolchain.env, RUSTC_BOOTSTRAP: "1", STD_ENV_ARCH: process.arch };
  const print = (what: string) => execFileSync("rustc", ["--print", what], { env, encoding: "utf8" }).trim();
  const libraries = print("target-libdir");
  const metadata = (name: string) =>
    readdirSync(libraries).find((file) => file.startsWith(`lib${name}-`) && file.endsWith(".rmeta"));
  for (const [name, needed] of Object.entries(dependencies)) {
    const root = join(print("sysroot"), "lib/rustlib/src/rust/library", name, "src", "lib.rs");
    const externs = needed.map((other) => `--extern=${other}=${join(libraries, metadata(other) ?? other)}`);
    const flags = ["--edition=2024", "--cap-lints=allow", "-Zforce-unstable-if-unmarked", "--cfg=backtrace_in_libstd"];
    execFileSync("rustdoc", [root, `--crate-name=${name}`, "--crate-type=lib", "-o", folder, ...flags, ...externs], {
      env,
    });
  }
  for (const book of books) symlinkSync(join(installed, book), join(folder, book));
  writeFileSync(finished, "");
  return folder;
}

/** The documentation of the first `rustc` on `PATH` that has any. Debian's reference set has none. */
export function installedStdDocs(): string | undefined {
  const sysroots = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => {
    const { status, stdout } = spawnSync(join(folder, "rustc"), ["--print", "sysroot"], { encoding: "utf8" });
    return status === 0 ? [localStdDocs(stdout.trim())] : [];
  });
  return sysroots.find((docs) => existsSync(join(docs, "std", "index.html")));
}
