// Renames a symbol across the workspace, or refuses with a `Refusal` if the result might not mean the same.
import type { FileRange, TextEdit } from "../../model/diagnostic.ts";
import { isUnder, unitOfFile } from "../../resolve/file-units.ts";
import { isRoot } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { isOwnCrate } from "../search/crates.ts";
import { familyHead } from "../search/identity.ts";
import { nameIn } from "../search/mentions.ts";
import { homeOf } from "../search/regions.ts";
import { type Subject, subjectAt } from "../search/subject.ts";
import { declarationOf } from "../symbols/declaration.ts";
import type { RustSymbol } from "../symbols/symbol.ts";
import { refuseConflicts } from "./conflicts.ts";
import { refuseDoubts } from "./doubts.ts";
import { editsFor } from "./edits.ts";
import { type Group, gather } from "./group.ts";
import { refuseMacroHazards } from "./macro-hazards.ts";
import { metavariableAt } from "./metavariables.ts";
import { type Move, moveModules } from "./module-moves.ts";
import { checkedName } from "./new-name.ts";
import { placeName, Refusal } from "./refusal.ts";

export interface Renaming {
  /** In the files as they are named now. */
  readonly edits: readonly TextEdit[];
  /** Files and folders to move after the edits. */
  readonly moves: readonly Move[];
}

/** The name that a rename here would change. It makes the checks that need no search. */
export function prepareRename(db: Db, path: string, offset: number): FileRange {
  return metavariableAt(db, path, offset)?.range ?? renamableAt(db, path, offset).range;
}

export function rename(db: Db, path: string, offset: number, typed: string): Renaming {
  const variable = metavariableAt(db, path, offset);
  if (variable) return { edits: variable.rename(checkedName(typed.replace(/^\$/, ""), "")), moves: [] };
  const subject = renamableAt(db, path, offset);
  const name = checkedName(typed, subject.name);
  if (name === subject.name) return { edits: [], moves: [] };
  const group = gather(db, subject);
  refuseForeign(db, group);
  refuseDoubts(db, group);
  refuseMacroHazards(db, group);
  refuseConflicts(db, group, name);
  const { moves, edits } = moveModules(db, group, name);
  return { edits: [...editsFor(db, group, name), ...edits], moves };
}

function renamableAt(db: Db, path: string, offset: number): Subject {
  const subject = subjectAt(db, path, offset, "unconfigured");
  if (subject === undefined) {
    const why = unitOfFile(db, path)
      ? "There is no name here, or its meaning is not known."
      : "No crate has this file.";
    throw new Refusal(why);
  }
  const { name, symbol } = subject;
  if (["self", "Self", "super", "crate", "_"].includes(name)) throw new Refusal(`\`${name}\` cannot be renamed.`);
  if (/^\d/.test(name)) throw new Refusal("A tuple field has a number, not a name.");
  const obstacle = obstacleTo(db, symbol, name);
  if (obstacle) throw new Refusal(`\`${name}\` ${obstacle}.`);
  return subject;
}

/** What keeps a symbol from taking another name, as the end of a sentence. */
function obstacleTo(db: Db, symbol: RustSymbol, name: string): string | undefined {
  const head = familyHead(db, symbol);
  const home = homeOf(head);
  const declaration = declarationOf(db, head)?.name;
  if (home === undefined || declaration === undefined) return "is provided by the compiler";
  const crate = crateOf(db, home);
  if (head.kind === "definition" && isRoot(home)) return "is a crate, which gets its name from a manifest";
  if (!isOwnCrate(crate)) return `is defined in \`${crate.name}\`, outside the workspace`;
  if (nameIn(db, declaration) !== name) return `is made up by the macro at ${placeName(db, declaration)}`;
  if (head.kind === "definition") {
    const { kind, parent } = definitionOf(db, home);
    const container = definitionOf(db, parent);
    const isProgram = crate.kind !== "lib" && crate.kind !== "proc-macro";
    if (name === "main" && kind === "function" && isRoot(parent) && isProgram) return "is the program's entry point";
    if (container.kind === "impl" && container.trait) return "belongs to a trait that is not known";
  }
  const isGenerated = crate.env.OUT_DIR && isUnder(declaration.file, crate.env.OUT_DIR);
  return isGenerated ? "is in a file that a build script writes" : undefined;
}

/** All that must change along with the name has to be the user's to change. */
function refuseForeign(db: Db, { name, symbols, renamed, regions }: Group): void {
  const files = new Set(regions.map(({ path }) => path));
  for (const { range, isMadeUp, occurrence } of renamed) {
    if (isMadeUp) continue;
    const { OUT_DIR } = crateOf(db, occurrence.unit.id).env;
    if (OUT_DIR && isUnder(range.file, OUT_DIR))
      throw new Refusal(`\`${name}\` is used at ${placeName(db, range)}, which a build script writes.`);
    if (!files.has(range.file))
      throw new Refusal(`\`${name}\` is used by a macro outside the workspace, at ${placeName(db, range)}.`);
  }
  for (const { symbol, tie } of symbols) {
    const obstacle = obstacleTo(db, symbol, name);
    if (obstacle) throw new Refusal(`\`${name}\` at ${placeName(db, tie)} also stands for something that ${obstacle}.`);
  }
}
