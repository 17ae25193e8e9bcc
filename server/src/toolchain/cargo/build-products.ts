// Finds in a finished build the output of each build script and the library of each proc macro.
import { basename, dirname, join } from "node:path";
import { entriesOf, textOf } from "../files.ts";
import { isWithin } from "../paths.ts";
import type { Build } from "./build.ts";
import type { ArtifactMessage, ScriptMessage } from "./messages.ts";
import { targetKindOf } from "./metadata.ts";
import type { Package } from "./package.ts";

/** `crossDirectory` holds what is built for the target, where that is kept apart from the host's. */
export function scriptOutput(
  build: Build,
  owner: Package,
  features: readonly string[],
  forHost: boolean,
  crossDirectory: string | undefined,
): ScriptMessage | undefined {
  const runs = build.scripts.filter(
    (run) => run.package_id === owner.id && (!crossDirectory || isWithin(run.out_dir, crossDirectory) !== forHost),
  );
  const compiled = artifactsOf(build, owner, "build-script");
  if (compiled.length <= 1) return runs[0];
  const wanted = compiled.filter((artifact) => artifact.features.toSorted().join() === features.join());
  return runs.find((run) => wanted.some((artifact) => isRunOf(run, artifact))) ?? runs[0];
}

export function procMacroPath(build: Build, owner: Package): string | undefined {
  return artifactsOf(build, owner, "proc-macro")
    .flatMap((artifact) => artifact.filenames)
    .find((path) => /\.(so|dylib|dll)$/.test(path));
}

function artifactsOf(build: Build, owner: Package, kind: string): ArtifactMessage[] {
  return build.artifacts.filter(({ package_id, target }) => package_id === owner.id && targetKindOf(target) === kind);
}

/**
 * A script runs once for each set of features, and cargo's messages do not say which run is which. Its fingerprint
 * files do: that of a run lists, in decimal, the fingerprint of the script, which stands in little-endian hex.
 */
function isRunOf(run: ScriptMessage, script: ArtifactMessage): boolean {
  const hex = fingerprintFile(dirname(script.filenames[0]), /^build-script-[^.]*$/);
  if (hex === undefined || !/^[0-9a-f]{16}$/.test(hex)) return false;
  const listed = fingerprintFile(dirname(run.out_dir), /^run-build-script-.*\.json$/);
  return listed?.includes(`,${Buffer.from(hex, "hex").readBigUInt64LE()}]`) ?? false;
}

function fingerprintFile(unitDirectory: string, name: RegExp): string | undefined {
  const directory = join(unitDirectory, "..", "..", ".fingerprint", basename(unitDirectory));
  const entry = entriesOf(directory).find((candidate) => name.test(candidate.name));
  return entry && textOf(join(directory, entry.name));
}
