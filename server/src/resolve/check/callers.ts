// A mistake in a macro's body shows only where the macro is called, and that may be in other files.
import { plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { Token } from "../../syntax/token-kind.ts";
import { fileUnitsIn } from "../file-units.ts";
import { type DefId, rootOf } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { definitionOf, unitSyntax } from "../items/units.ts";
import type { Finding } from "./findings.ts";
import { fileReport } from "./report.ts";

/** Each edit of a macro redoes the files that are looked at, so there are only a few: for each macro, and in all. */
const filesPerMacro = 3;
const fileLimit = 12;

/** The errors of some of the other files that call a file's macros. */
export function errorsOfCallers(db: Db, file: DefId): Finding[] {
  return callersOf(db, file).flatMap((caller) => errorsIn(db, caller));
}

const errorsIn = defineQuery<Host, DefId, readonly Finding[]>({
  name: "errorsIn",
  result: "data",
  compute: (db, file) => fileReport(db, file).errors,
});

const macroNames = defineQuery<Host, DefId, readonly string[]>({
  name: "macroNames",
  result: "data",
  compute: (db, file) => [...new Set(fileReport(db, file).macros.map((id) => plainName(definitionOf(db, id).name)))],
});

const callersOf = defineQuery<Host, DefId, readonly DefId[]>({
  name: "callersOf",
  result: "data",
  compute(db, file) {
    const names = macroNames(db, file);
    if (names.length === 0) return [];
    const others = fileUnitsIn(db, rootOf(file)).flatMap(({ id }) => (id === file ? [] : [id]));
    const callers = names.map((name) => others.filter((other) => calledNames(db, other).includes(name)));
    // Every macro's first caller goes before any macro's second.
    const ranked = Array.from({ length: filesPerMacro }, (_, rank) =>
      callers.flatMap((files) => files[rank] ?? []),
    ).flat();
    return [...new Set(ranked)].slice(0, fileLimit);
  },
});

/** The words that stand before a `!` in a file. */
const calledNames = defineQuery<Host, DefId, readonly string[]>({
  name: "calledNames",
  result: "data",
  compute(db, file) {
    const { tokens } = unitSyntax(db, file).tree;
    const names = new Set<string>();
    for (let at = tokens.kinds.indexOf(Token.Bang, 1); at >= 0; at = tokens.kinds.indexOf(Token.Bang, at + 1)) {
      if (tokens.kind(at - 1) === Token.Identifier) names.add(tokens.text(at - 1));
    }
    return [...names].sort();
  },
});
