// Runs one revision of a ui test: its annotations, its snapshot and, if asked, the comparison with rustc.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { createPatch } from "diff";
import { renderHuman } from "../../../server/src/cli/report/human.ts";
import { Sources } from "../../../server/src/cli/report/sources.ts";
import { plain } from "../../../server/src/cli/report/style.ts";
import { describeDisagreement, ferruleVerdicts, type Verdict, verdictKey } from "../verdict.ts";
import type { World } from "../world.ts";
import { checkAnnotations, unannotated } from "./annotations.ts";
import { ferruleDiagnostics } from "./ferrule.ts";
import { rustcDiagnostics } from "./rustc.ts";
import type { UiCrate } from "./test-file.ts";

export interface RunOptions {
  /** Write the snapshot of a test that passes in all else, in place of checking it. */
  readonly bless?: boolean;
  /** The environment of the rustc to compare with. */
  readonly compareIn?: NodeJS.ProcessEnv;
}

/** Returns one entry for each fault; none if the test passes. */
export function runTest(test: UiCrate, world: World, { bless, compareIn }: RunOptions): string[] {
  const folder = dirname(test.path);
  const diagnostics = ferruleDiagnostics(test, world);
  const verdicts = ferruleVerdicts(diagnostics, world.text);
  let faults = checkAnnotations(test, verdicts);
  if (compareIn) {
    const expected = rustcDiagnostics(test, compareIn);
    const drift = checkAnnotations(test, expected).map((fault) => `under rustc: ${fault}`);
    // A disagreement with rustc says all that the annotations would, and more exactly.
    const disagreement = [...describeDisagreement(expected, verdicts), ...wrongLabels(expected, verdicts)];
    faults = [...drift, ...(disagreement.length > 0 ? disagreement : faults)];
  }
  if (faults.length > 0) return faults.map((fault) => fault.replaceAll(`${folder}/`, ""));

  const sources = new Sources(world.host, folder);
  const rendered = diagnostics.map((diagnostic) => renderHuman(diagnostic, sources, plain)).join("");
  return checkSnapshot(test, normalize(rendered, folder, world), bless);
}

/** Unknown is not wrong: in a world with no std source and no proc macros, what Ferrule does report is annotated. */
export function runWithoutLibraries(test: UiCrate, world: World): string[] {
  const verdicts = ferruleVerdicts(ferruleDiagnostics(test, world), world.text);
  return unannotated(test, verdicts).map((fault) => `without std: ${fault.replaceAll(`${dirname(test.path)}/`, "")}`);
}

/** rustc may put several labels on one span, or none where it has a suggestion to show there. */
function wrongLabels(rustc: readonly Verdict[], ferrule: readonly Verdict[]): string[] {
  return ferrule.flatMap((verdict) => {
    const labels = rustc.flatMap((other) => (verdictKey(other) === verdictKey(verdict) && other.label) || []);
    if (labels.length === 0 || labels.includes(verdict.label ?? "")) return [];
    return [`${verdictKey(verdict)}: labelled "${verdict.label ?? ""}", but by rustc "${labels[0]}"`];
  });
}

/** Takes out what depends on the machine or on the std source's release, and what a new line above would change. */
function normalize(rendered: string, folder: string, { sysroot }: World): string {
  const library = dirname(dirname(dirname(sysroot.crates[0].root)));
  return rendered
    .replaceAll(folder, "$DIR")
    .replaceAll(library, "$LIBRARY")
    .replace(/^ *(-->|:::) (\$LIBRARY.*?):\d+:\d+\n(?:(?:[ \d]*\||\.\.\.).*\n)*/gm, " $1 $2\n")
    .replace(/^ *(-->|:::) (.*?)(:\d+:\d+)?$/gm, "  $1 $2")
    .replace(/^ *\d+ ([|+-])/gm, "LL $1")
    .replace(/^ +([|=])/gm, "   $1")
    .replace(/ \/\/(\[[\w,-]*\])?~.*/g, "");
}

function checkSnapshot({ path, revision }: UiCrate, actual: string, bless = false): string[] {
  const snapshot = path.replace(/\.rs$/, revision ? `.${revision}.stderr` : ".stderr");
  const expected = existsSync(snapshot) ? readFileSync(snapshot, "utf8") : "";
  if (actual === expected) return [];
  if (!bless) return [`${createPatch(snapshot, expected, actual)}If that is right, run \`npm run ui -- --bless\`.`];
  if (actual === "") rmSync(snapshot);
  else writeFileSync(snapshot, actual);
  return [];
}
