// The corpus as one Cargo workspace in which every crate is the user's own, with rustc's command line for each.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type ReferenceToolchain, requireReferenceToolchain } from "../harness/reference-toolchain.ts";
import { cargo } from "./cargo.ts";
import { print } from "./report.ts";
import { applicationDirectory, writeWorkspace } from "./workspace.ts";

export interface Corpus {
  /** Holds the work files and the oracles' cached answers. */
  readonly directory: string;
  /** The application, with every crate that it depends on as a member under `crates/`. Never edit it in place. */
  readonly workspace: string;
  readonly toolchain: ReferenceToolchain;
  readonly crates: readonly CorpusCrate[];
}

export interface CorpusCrate {
  /** The package's name. */
  readonly name: string;
  /** Whether the application's manifest names it. */
  readonly direct: boolean;
  /** The package's folder, relative to the workspace. */
  readonly folder: string;
  /** The package's `.rs` files that rustc reads, relative to the workspace. */
  readonly files: readonly string[];
  /** How `cargo check` runs rustc, in the workspace's folder. */
  readonly command: { readonly args: readonly string[]; readonly env: Readonly<Record<string, string>> };
}

/** Fetches, copies and checks the corpus the first time; afterwards reads one file. */
export function openCorpus(): Corpus {
  const toolchain = requireReferenceToolchain();
  const directory = resolve(process.env.FERRULE_CORPUS_DIR ?? ".tools/corpus");
  const workspace = join(directory, "workspace");
  const index = join(directory, "crates.json");
  const stamp = createHash("sha256").update(toolchain.version);
  for (const file of ["Cargo.toml", "Cargo.lock", "src/main.rs"]) {
    stamp.update(readFileSync(join(applicationDirectory, file)));
  }
  const wanted = stamp.digest("hex");
  if (!existsSync(index)) {
    print(`Setting the corpus up in ${directory}`);
    const direct = writeWorkspace(workspace, toolchain);
    writeFileSync(index, JSON.stringify({ stamp: wanted, crates: recordCommands(workspace, toolchain, direct) }));
  }
  const stored = JSON.parse(readFileSync(index, "utf8")) as { stamp: string; crates: CorpusCrate[] };
  if (stored.stamp !== wanted) {
    throw new Error(`${directory} was made from another corpus or toolchain. Delete it, or set FERRULE_CORPUS_DIR.`);
  }
  return { directory, workspace, toolchain, crates: stored.crates };
}

function recordCommands(workspace: string, toolchain: ReferenceToolchain, direct: readonly string[]): CorpusCrate[] {
  const records = join(workspace, "target", "commands");
  mkdirSync(records, { recursive: true });
  const inherited = { ...toolchain.env, RUSTC_WRAPPER: join(applicationDirectory, "record-rustc.js") };
  const output = cargo(["check", "--workspace", "--offline", "--message-format=json"], workspace, {
    ...inherited,
    FERRULE_RECORD_DIR: records,
    FERRULE_INHERITED_NAMES: JSON.stringify(Object.keys(inherited)),
  });
  writeFileSync(join(workspace, "target", "check.json"), output);
  return readdirSync(records)
    .sort()
    .map((record) => {
      const command = JSON.parse(readFileSync(join(records, record), "utf8")) as CorpusCrate["command"];
      const name = command.env.CARGO_PKG_NAME;
      const folder = command.env.CARGO_MANIFEST_DIR === workspace ? "src" : `crates/${name}`;
      return { name, direct: direct.includes(name), folder, files: filesRead(command.args, folder), command };
    });
}

/** Reads rustc's dep-info file, in which each file that was read has an empty rule. */
function filesRead(args: readonly string[], folder: string): string[] {
  const after = (flag: string) => args[args.indexOf(flag) + 1];
  const suffix = args.find((argument) => argument.startsWith("extra-filename="))?.split("=")[1];
  const rules = readFileSync(join(after("--out-dir"), `${after("--crate-name")}${suffix}.d`), "utf8");
  const files = rules.split("\n").flatMap((line) => (line.endsWith(".rs:") ? [join(line.slice(0, -1))] : []));
  return [...new Set(files)].filter((file) => file.startsWith(`${folder}/`)).sort();
}
