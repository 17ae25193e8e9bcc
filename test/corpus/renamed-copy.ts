// Runs `cargo check` on a copy of the corpus in which renames have been made.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { Renaming } from "../../server/src/ide/rename/rename.ts";
import { remembered } from "./answers.ts";
import type { Corpus } from "./corpus.ts";

/** The errors of the whole workspace, as rustc renders them. No two of the edits may overlap. */
export function errorsAfter(corpus: Corpus, renamings: readonly Renaming[]): string[] {
  return remembered(corpus, "renames", renamings, () => {
    const copy = join(corpus.directory, "renamed");
    writeCopy(corpus.workspace, copy, renamings);
    const args = ["check", "--workspace", "--offline", "--keep-going", "--message-format=json"];
    const env = {
      ...corpus.toolchain.env,
      CARGO_TARGET_DIR: undefined,
      CARGO_INCREMENTAL: "0",
      CARGO_PROFILE_DEV_DEBUG: "0",
    };
    const { status, stdout, stderr } = spawnSync("cargo", args, {
      cwd: copy,
      env,
      encoding: "utf8",
      maxBuffer: 1 << 30,
    });
    const errors = stdout
      .split("\n")
      .flatMap((line) =>
        line ? ((JSON.parse(line) as { message?: { level: string; rendered: string } }).message ?? []) : [],
      )
      .flatMap(({ level, rendered }) => (level === "error" ? rendered : []));
    if (status !== 0 && errors.length === 0) throw new Error(`cargo failed in ${copy}:\n${stderr}`);
    return errors;
  });
}

/** A file that is as it should be is not written, so that cargo checks only the crates that changed. */
function writeCopy(workspace: string, copy: string, renamings: readonly Renaming[]): void {
  const edits = renamings.flatMap((renaming) => renaming.edits).sort((a, b) => b.start - a.start || b.end - a.end);
  const moves = renamings.flatMap((renaming) => renaming.moves).sort((a, b) => b.from.length - a.from.length);
  const stale = new Set(filesIn(copy));
  for (const file of filesIn(workspace)) {
    let content = readFileSync(file);
    const own = edits.filter((edit) => edit.file === file);
    if (own.length > 0)
      content = Buffer.from(
        own.reduce((all, { start, end, text }) => all.slice(0, start) + text + all.slice(end), `${content}`),
      );
    const moved = moves.reduce(
      (path, { from, to }) => (`${path}${sep}`.startsWith(from + sep) ? to + path.slice(from.length) : path),
      file,
    );
    const target = join(copy, relative(workspace, moved));
    if (stale.delete(target) && readFileSync(target).equals(content)) continue;
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, content);
  }
  for (const file of stale) rmSync(file);
}

function filesIn(folder: string, isTop = true): string[] {
  return (existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? (isTop && entry.name === "target" ? [] : filesIn(path, false)) : path;
  });
}
