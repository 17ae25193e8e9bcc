// The name at the cursor, as the start of a search.
import { dirname } from "node:path";
import type { FileRange } from "../../model/diagnostic.ts";
import { isUnder, unitInCrate, unitsOfFile } from "../../resolve/file-units.ts";
import { rootOf } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { unitSyntax } from "../../resolve/items/units.ts";
import { unconfiguredRoot } from "../../resolve/unconfigured.ts";
import { Token } from "../../syntax/token-kind.ts";
import { fileSyntax } from "../file-syntax.ts";
import { namesAt, namesOfToken, tokenAt } from "../symbols/names-at.ts";
import type { Naming, RustSymbol } from "../symbols/symbol.ts";
import { ownCrates } from "./crates.ts";
import { asSpelled, mentionsAmong, nameIn, sourceOf } from "./mentions.ts";
import { crateRegions, type Region, withDependents } from "./regions.ts";
import { sightingsOf } from "./sightings.ts";

export interface Subject {
  readonly name: string;
  readonly range: FileRange;
  /** The first meaning of the name. Of a shorthand's two, that is the variable. */
  readonly symbol: RustSymbol;
}

/**
 * How far to look for the meaning of a name that has none where it stands. One in a macro's rules has that of the
 * macro's expansions, in the file or in the workspace. `unconfigured` adds the code that `cfg` leaves out.
 */
type Reach = "file" | "workspace" | "unconfigured";

export function subjectAt(db: Db, path: string, offset: number, reach: Reach): Subject | undefined {
  const subjectOf = (names: readonly (Naming & { readonly range: FileRange })[]): Subject | undefined => {
    const here = names.filter(({ range }) => range.file === path && range.start <= offset && offset <= range.end);
    if (here.length === 0) return undefined;
    const name = nameIn(db, here[0].range);
    return { name, range: here[0].range, symbol: asSpelled(db, here, name)[0].symbol };
  };
  const direct = subjectOf(namesAt(db, path, offset));
  if (direct) return direct;
  const { lexed } = fileSyntax(db, path);
  const token = tokenAt(lexed, offset);
  const name = wordAt(lexed.text, offset, lexed.tokens.kind(token), lexed.tokens.text(token));
  if (name === undefined) return undefined;
  const among = (regions: readonly Region[]) => {
    const { parsed, unparsed } = sightingsOf(db, name, regions);
    const isHere = (sighting: (typeof parsed)[number]) => {
      const { file, start } = sourceOf(db, sighting);
      return file === path && lexed.starts[token] <= start && start < lexed.ends[token];
    };
    const mentions = mentionsAmong(db, name, { parsed: parsed.filter(isHere), unparsed: unparsed.filter(isHere) });
    return subjectOf(mentions.filter(({ isMadeUp }) => !isMadeUp));
  };
  const units = unitsOfFile(db, path);
  const inFile = among(units.map((unit) => ({ unit, path })));
  if (inFile || reach === "file") return inFile;
  const isAround = (root: string) => isUnder(path, dirname(root));
  const roots = units.length > 0 ? units.map(rootOf) : ownCrates(db).filter((root) => isAround(crateOf(db, root).root));
  for (const root of reach === "unconfigured" ? roots : []) {
    const unit = unitInCrate(db, unconfiguredRoot(root), path);
    const found = unit && subjectOf(namesOfToken(db, unitSyntax(db, unit), token));
    if (found) return found;
  }
  if (!lexed.text.includes("macro")) return undefined;
  return among(crateRegions(db, withDependents(db, roots), reach === "unconfigured"));
}

/** A name token's text, or the word at an offset in a string. */
function wordAt(text: string, offset: number, kind: Token, spelling: string): string | undefined {
  if (kind === Token.Identifier || kind === Token.Lifetime) return spelling;
  if (kind !== Token.String) return undefined;
  const before = /\p{XID_Continue}*$/u.exec(text.slice(Math.max(offset - 256, 0), offset))?.[0] ?? "";
  const after = /^\p{XID_Continue}*/u.exec(text.slice(offset, offset + 256))?.[0] ?? "";
  return (before + after).normalize() || undefined;
}
