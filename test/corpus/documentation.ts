// rustdoc's pages for the corpus, to check links against.

import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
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
