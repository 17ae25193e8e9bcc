// The files and folders that are named after a renamed module.
import { basename, dirname, join, relative, resolve } from "node:path";
import type { TextEdit } from "../../model/diagnostic.ts";
import { isUnder } from "../../resolve/file-units.ts";
import { crateList, crateOf, type Db, fileExistsInput } from "../../resolve/inputs.ts";
import { folderInside, moduleFile } from "../../resolve/items/module-files.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { fileText } from "../file-syntax.ts";
import type { Group } from "./group.ts";
import { Refusal } from "./refusal.ts";

export interface Move {
  readonly from: string;
  readonly to: string;
}

const isAtOrUnder = (path: string, top: string): boolean => path === top || isUnder(path, top);

/** The edits mend the paths in `#[path]` and `include!` that lead to what moves. */
export function moveModules(db: Db, { symbols, regions }: Group, name: string): { moves: Move[]; edits: TextEdit[] } {
  const files = [...new Set(regions.map(({ path }) => path))];
  const moves = new Map<string, Move>();
  for (const { symbol } of symbols) {
    const module = symbol.kind === "definition" ? definitionOf(db, symbol.id) : undefined;
    if (module?.kind !== "module" || module.path !== undefined) continue;
    const { path, subfolder = "" } = folderInside(db, module.id);
    const file = module.inline ? undefined : moduleFile(db, module.id).path;
    if (!module.inline && file === undefined) continue;
    const folder = join(path, subfolder);
    const target = join(dirname(folder), name);
    if (subfolder !== "") moves.set(`${folder}.rs`, { from: `${folder}.rs`, to: `${target}.rs` });
    if (files.some((other) => isAtOrUnder(other, folder))) moves.set(folder, { from: folder, to: target });
    else if (module.inline) continue;
    if (!/^[\x20-\x7e]*$/.test(name))
      throw new Refusal("A module that is found by its file's name needs an ASCII name.");
    const taken = [`${target}.rs`, join(target, "mod.rs")].find((other) => fileExistsInput(db, other));
    const inTheWay = taken ?? (moves.has(folder) ? files.find((other) => isAtOrUnder(other, target)) : undefined);
    if (inTheWay) throw new Refusal(`\`${relative(dirname(dirname(target)), inTheWay)}\` exists already.`);
  }
  const all = [...moves.values()];
  const root = crateList(db, "")
    .map((id) => crateOf(db, id).root)
    .find((path) => all.some(({ from }) => isAtOrUnder(path, from)));
  if (root) throw new Refusal(`\`${basename(root)}\` is the root of a crate too, and would have to move.`);
  return { moves: all, edits: all.length > 0 ? files.flatMap((file) => mendPaths(db, file, all)) : [] };
}

const quotedPath = /(?<=\bpath\s*=\s*"|\binclude(?:_str|_bytes)?!\s*\(\s*")[^"\\]*(?=")/g;

function mendPaths(db: Db, file: string, moves: readonly Move[]): TextEdit[] {
  const text = fileText(db, file);
  return [...text.matchAll(quotedPath)].flatMap(({ 0: written, index }) => {
    const parts = written.split("/");
    const mended = parts.map((part, last) => {
      const reached = resolve(dirname(file), parts.slice(0, last + 1).join("/"));
      const move = moves.find(({ from }) => from === reached && basename(from) === part);
      return move ? basename(move.to) : part;
    });
    return mended.join("/") === written
      ? []
      : { file, start: index, end: index + written.length, text: mended.join("/") };
  });
}
