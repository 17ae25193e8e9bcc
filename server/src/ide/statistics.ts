// How much of a crate the resolver could follow.
import type { CrateId } from "../model/crate-graph.ts";
import { fileReport } from "../resolve/check/report.ts";
import { fileUnitsIn } from "../resolve/file-units.ts";
import { rootOf } from "../resolve/ids.ts";
import type { Db } from "../resolve/inputs.ts";

/** The paths in a crate, macro output included, and how many of them are left as unknown. */
export function pathStatistics(db: Db, crate: CrateId): { total: number; unknown: number } {
  const reports = fileUnitsIn(db, rootOf(crate)).map(({ id }) => fileReport(db, id));
  return {
    total: reports.reduce((sum, { paths }) => sum + paths, 0),
    unknown: reports.reduce((sum, { unknownPaths }) => sum + unknownPaths, 0),
  };
}
