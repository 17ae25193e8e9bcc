// The errors that rustc leaves out because an earlier one explains them.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, rootOf } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { contentsOf, innerContainers } from "../items/contents.ts";
import { importDefinition } from "../names/imports.ts";
import { finalStage } from "../stage.ts";
import type { Finding } from "./findings.ts";
import { globFails } from "./imports.ts";

/** `id` is anything in the crate that the findings are of. */
export function withoutFollowUps(db: Db, id: DefId, findings: readonly Finding[]): readonly Finding[] {
  if (findings.some(({ phase }) => phase === "fatal"))
    return findings.filter(({ phase }) => phase === "fatal" || phase === "expansion");
  if (!findings.some(({ phase }) => phase === "late")) return findings;
  return findings.some(({ phase }) => phase === "glob") || hasFailedGlob(db, rootOf(id))
    ? findings.filter(({ phase }) => phase !== "late")
    : findings;
}

/** Asked only where there is an error to leave out, since it reads every module of the crate. */
const hasFailedGlob = defineQuery<Host, DefId, boolean>({
  name: "hasFailedGlob",
  result: "data",
  compute: (db, container): boolean =>
    contentsOf(db, container).globs.some((glob) => globFails(db, importDefinition(db, glob))) ||
    innerContainers(db, container, finalStage).some((inner) => hasFailedGlob(db, inner)),
});
