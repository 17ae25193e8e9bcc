// Asks the rustc on PATH for MIR directly, as the oracle of the tests.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";

interface RustcOutput {
  readonly stderr: string;
  /** Empty if rustc failed. */
  readonly mir: string;
  /** Each file that `-Zdump-mir` wrote, by name. */
  readonly dumps: ReadonlyMap<string, string>;
}

export function rustcOn(file: string, args: readonly string[] = []): RustcOutput {
  const directory = mkdtempSync(join(tmpdir(), "ferrule-rustc-"));
  try {
    const outputs = [`--emit=mir=${join(directory, "out")}`, `-Zdump-mir-dir=${directory}`, "-Zno-codegen"];
    const { stderr } = spawnSync("rustc", ["--edition=2021", "--crate-type=lib", basename(file), ...outputs, ...args], {
      cwd: dirname(file),
      env: { ...process.env, RUSTC_BOOTSTRAP: "1", RUSTC_ICE: "0" },
      encoding: "utf8",
    });
    const dumps = new Map(
      readdirSync(directory)
        .sort()
        .map((name) => [name, readFileSync(join(directory, name), "utf8")]),
    );
    const mir = dumps.get("out") ?? "";
    dumps.delete("out");
    return { stderr, mir, dumps };
  } finally {
    rmSync(directory, { recursive: true });
  }
}

/** The one body whose first line starts so, cut out of rustc's text with no help from Ferrule's parser. */
export function bodyStarting(mir: string, start: string): string {
  const index = mir.indexOf(`\n${start}`) + 1;
  if (index === 0) throw new Error(`no line starts with ${start}`);
  return mir.slice(index, mir.indexOf("\n}\n", index) + 3);
}
