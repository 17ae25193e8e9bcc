// Compiles a crate for its MIR as the editor has it, unsaved text included, and records what was read.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import { realPathOf, textOf } from "../files.ts";
import { isWithin } from "../paths.ts";
import type { Workspace } from "../project-types.ts";
import { type EmitRequest, type Emitted, emit } from "./emit.ts";
import { CompileFailure } from "./failures.ts";
import { Mirror } from "./mirror.ts";
import { type CommandRequest, cargoCommand, loneFileCommand, sourceIndex } from "./rustc-command.ts";
import { localDepInfo, readDepInfo, realFile, recordSources, type Sources, type Unsaved } from "./sources.ts";

export interface CompileRequest extends CommandRequest, EmitRequest {
  /** Absent for a lone file. */
  readonly workspace?: Workspace;
  readonly unsaved: Unsaved;
  /** Whether an unsaved file belongs to a dependency, which cargo must then see too. */
  readonly hasUnsavedDependency: boolean;
  /** The directories of the crate's files. Needed only with unsaved text. */
  readonly directories: readonly string[];
}

export interface Compilation extends Omit<Emitted, "depInfo"> {
  /** What the relative paths in spans start from. */
  readonly cwd: string;
  /** The crate's own files, without its dependencies'. */
  readonly fileCount: number;
  readonly sources: Sources;
}

/** The dumps are there only while `use` runs. Throws a `CompileFailure` if the code has errors. */
export async function compileMir<T>(request: CompileRequest, use: (compilation: Compilation) => T): Promise<T> {
  const scratch = realPathOf(mkdtempSync(join(tmpdir(), "ferrule-mir-")));
  try {
    return use(await compileIn(scratch, request));
  } catch (error) {
    // An older rustc writes MIR only after it has looked for the code of everything that the crate calls.
    const needsCode = error instanceof CompileFailure && error.message.includes("missing optimized MIR");
    if (!needsCode || request.buildsDependencies) throw error;
    return await compileMir({ ...request, buildsDependencies: true }, use);
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function compileIn(scratch: string, request: CompileRequest): Promise<Compilation> {
  const started = Date.now();
  const { crate, workspace, unsaved } = request;
  const root = realFile(crate.root);
  const texts = new Map(unsaved);
  const viaMirror = workspace && request.hasUnsavedDependency && crate.kind !== "build-script";
  if (viaMirror) addEarlierReplacements(workspace, texts);
  const directories = [dirname(root), dirname(workspace?.realManifest ?? root), ...request.directories.map(realPathOf)];
  const mirror = texts.size > 0 ? new Mirror(join(scratch, "root"), texts, directories) : undefined;

  const inCargo = viaMirror && mirror ? mirroredWorkspace(workspace, mirror) : workspace;
  const command = inCargo ? await cargoCommand(request, inCargo) : loneFileCommand(request, root);
  const original = (path: string) => mirror?.original(path, root) ?? path;
  const cwd = original(command.cwd);
  const args = [...command.args];
  const source = sourceIndex(args);
  if (mirror && isAbsolute(args[source])) {
    const { mirrored, real } = mirror.prefixes(root);
    args[source] = mirror.pathOf(original(args[source]));
    args.push(`--remap-path-prefix=${mirrored}=${real}`);
  }
  request.onProgress?.(`Building the MIR of ${crate.name}`);
  const { depInfo, ...emitted } = await emit(scratch, { ...command, args, cwd: mirror?.pathOf(cwd) ?? cwd }, request);

  const own = readDepInfo(depInfo, cwd);
  const read = [own, ...localDepInfo(command.artifacts, realPathOf(workspace?.root ?? cwd))];
  const files = read.flatMap((each) => each.files).map(original);
  // What a build script generates changes during the build, and only when the project's own inputs do.
  const built = workspace ? [workspace.ownTargetDirectory, realFile(workspace.ownTargetDirectory)] : [];
  const written = files.filter((file) => !built.some((directory) => isWithin(file, directory)));
  return {
    ...emitted,
    cwd,
    fileCount: own.files.length,
    sources: recordSources({ files: written, variables: read.flatMap((each) => each.variables) }, unsaved, started),
  };
}

/** Builds of unsaved dependencies have a target directory of their own, so that they never pass for saved ones. */
function unsavedTargetDirectory(workspace: Workspace): string {
  return join(workspace.ownTargetDirectory, "unsaved");
}

function mirroredWorkspace(workspace: Workspace, mirror: Mirror): Workspace {
  const { mirrored, real } = mirror.prefixes(workspace.realManifest);
  const units = Object.entries(workspace.units).map(([id, unit]) => [
    id,
    { ...unit, packageId: unit.packageId.replace(`path+${pathToFileURL(real)}`, `path+${pathToFileURL(mirrored)}`) },
  ]);
  return {
    ...workspace,
    root: mirror.pathOf(realPathOf(workspace.root)),
    realManifest: mirror.pathOf(workspace.realManifest),
    ownTargetDirectory: unsavedTargetDirectory(workspace),
    units: Object.fromEntries(units),
  };
}

/** Cargo goes by modification times, and would not notice that a replaced file has gone back to its older self. */
function addEarlierReplacements(workspace: Workspace, texts: Map<string, string>): void {
  const record = join(unsavedTargetDirectory(workspace), "replaced-files");
  for (const path of textOf(record)?.split("\n") ?? []) {
    const text = texts.get(path) ?? textOf(path);
    if (text !== undefined) texts.set(path, text);
  }
  mkdirSync(dirname(record), { recursive: true });
  writeFileSync(record, [...texts.keys()].join("\n"));
}
