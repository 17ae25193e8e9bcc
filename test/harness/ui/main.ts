// `npm run ui -- [PATH...]`: runs ui tests, blesses their snapshots, or annotates new ones.
import { Command } from "commander";
import { print } from "../print.ts";
import { requireReferenceToolchain } from "../reference-toolchain.ts";
import { provideStdSource } from "../std-source.ts";
import { absentSysroot, realSysroot } from "../sysroots.ts";
import { World } from "../world.ts";
import { annotate } from "./annotate.ts";
import { runTest, runWithoutLibraries } from "./run-test.ts";
import { findTestFiles, readRevisions, titleOf, type UiCrate } from "./test-file.ts";

interface Options {
  readonly bless?: boolean;
  readonly compare?: boolean;
  readonly annotate?: boolean;
}

await new Command("npm run ui --")
  .argument("[paths...]", "test files, or folders of them", ["test/ui"])
  .option("--bless", "write the .stderr snapshots of tests that pass in all else")
  .option("--compare", "also hold the annotations, and Ferrule's spans and labels, against rustc")
  .option("--annotate", "first write rustc's errors and warnings into files that have no annotation")
  .action(run)
  .parseAsync();

async function run(paths: readonly string[], options: Options): Promise<void> {
  const { env, origin } = provideStdSource(process.env);
  print(origin);
  Object.assign(process.env, env);
  const files = paths.flatMap(findTestFiles);
  for (const file of options.annotate ? files : []) {
    if (annotate(file, requireReferenceToolchain().env)) print(`annotated ${file}`);
  }
  const world = new World(await realSysroot());
  const compareIn = options.compare ? requireReferenceToolchain().env : undefined;
  const tests = files.flatMap(readRevisions);
  const bareWorld = new World(absentSysroot);
  const faultsOf = (test: UiCrate) => [
    ...runTest(test, world, { bless: options.bless, compareIn }),
    ...runWithoutLibraries(test, bareWorld),
  ];
  const failed = tests.filter((test) => !passes(test, faultsOf)).length;
  world.host.dispose();
  print(`${tests.length - failed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}

function passes(test: UiCrate, faultsOf: (test: UiCrate) => string[]): boolean {
  let faults: readonly string[];
  try {
    faults = faultsOf(test);
  } catch (error) {
    faults = [error instanceof Error ? (error.stack ?? error.message) : String(error)];
  }
  if (faults.length > 0) print([`FAILED ${titleOf(test)}`, ...faults].join("\n").replaceAll("\n", "\n  "));
  return faults.length === 0;
}
