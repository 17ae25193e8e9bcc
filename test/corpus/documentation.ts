// rustdoc's pages for the corpus, to check links against.

import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { localStdDocs } from "../../server/src/toolchain/locate.ts";
import { cargo } from "./cargo.ts";
import type { Corpus } from "./corpus.ts";

/** Runs `cargo doc` the first time, and returns the folder that holds one folder of pages for each crate. */
export function corpusDocumentation({ workspace, toolchain }: Corpus): string {
  const directory = join(workspace, "target", "doc");
  const finished = join(directory, ".finished");
  if (!existsSync(finished)) {
    // Links in the crates' prose lead to items of features that are off, and some crates deny that.
    const env = { ...toolchain.env, RUSTDOCFLAGS: "--cap-lints=allow" };
    cargo(["doc", "--workspace", "--offline"], workspace, env);
    writeFileSync(finished, "");
  }
  return directory;
}

/** The standard library's pages: those of the first `rustc` on `PATH` that has them. Debian's reference set has none. */
export function installedStdDocs(): string | undefined {
  const sysroots = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => {
    const { status, stdout } = spawnSync(join(folder, "rustc"), ["--print", "sysroot"], { encoding: "utf8" });
    return status === 0 ? [localStdDocs(stdout.trim())] : [];
  });
  return sysroots.find((docs) => existsSync(join(docs, "std", "index.html")));
}

export function requireStdDocs(): string {
  const found = installedStdDocs();
  if (found === undefined)
    throw new Error("no toolchain on PATH has its documentation: rustup component add rust-docs");
  return found;
}
