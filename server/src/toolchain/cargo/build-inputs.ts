// Records what a build's products depend on, by the same rules that make cargo build them again.
import { basename, dirname, join, resolve } from "node:path";
import { entriesOf, textOf } from "../files.ts";
import type { Inputs } from "../inputs.ts";
import { isWithin } from "../paths.ts";
import type { Build } from "./build.ts";
import type { ArtifactMessage, ScriptMessage } from "./messages.ts";
import type { Package } from "./package.ts";

/** `root` is the workspace's directory, from which rustc's relative paths start. */
export function recordBuildInputs(inputs: Inputs, build: Build, packages: readonly Package[], root: string): void {
  for (const owner of packages) {
    for (const run of build.scripts) {
      if (run.package_id === owner.id) recordScriptInputs(inputs, run, owner);
    }
    if (owner.source !== "path") continue;
    const artifacts = build.artifacts.filter((artifact) => artifact.package_id === owner.id);
    for (const artifact of artifacts) recordSources(inputs, artifact, root);
    // What did not compile has no list of sources, yet mending it must bring a new build.
    for (const target of build.failure === undefined ? [] : owner.targets) {
      if (target.kind === "build-script") inputs.file(target.root);
      if (target.kind === "proc-macro") recordDirectory(inputs, dirname(target.root));
    }
  }
}

function recordScriptInputs(inputs: Inputs, run: ScriptMessage, owner: Package): void {
  const outputFile = join(dirname(run.out_dir), "output");
  inputs.product(outputFile);
  const directives = [...(textOf(outputFile) ?? "").matchAll(/^cargo::?rerun-if-(env-)?changed=(.*?)\r?$/gm)];
  const directory = dirname(owner.manifest);
  for (const [, isVariable, subject] of directives) {
    const path = resolve(directory, subject);
    if (isVariable) inputs.variable(subject);
    else if (owner.source === "path" || !isWithin(path, directory)) inputs.scriptInput(path, true);
  }
  // A script that names no input runs again when any file of its package changes. To reload at each save
  // would cost too much, so that is noticed at the next start or reload.
  if (directives.length === 0 && owner.source === "path") inputs.scriptInput(directory, false);
}

/** Reads the makefile that rustc writes beside its output, where each source also stands alone before a colon. */
function recordSources(inputs: Inputs, artifact: ArtifactMessage, root: string): void {
  const [output] = artifact.filenames;
  const directory = dirname(output);
  const makefile =
    artifact.target.kind[0] === "custom-build"
      ? entriesOf(directory).find((entry) => entry.name.endsWith(".d"))?.name
      : basename(output).replace(/^lib(.*)\.(?!dll$)\w+$|^(.*)\.dll$/, "$1$2.d");
  inputs.file(artifact.target.src_path);
  for (const line of (makefile && textOf(join(directory, makefile)))?.split(/\r?\n/) ?? []) {
    const variable = /^# env-dep:([^=]+)/.exec(line)?.[1];
    if (variable) inputs.variable(variable);
    else if (line.endsWith(":"))
      recordSource(inputs, resolve(root, line.slice(0, -1).replaceAll("\\ ", " ")), directory);
  }
}

function recordSource(inputs: Inputs, path: string, outputDirectory: string): void {
  const isGenerated = isWithin(path, resolve(outputDirectory, "..", ".."));
  if (isGenerated) inputs.product(path);
  else inputs.file(path);
}

function recordDirectory(inputs: Inputs, directory: string): void {
  for (const entry of entriesOf(directory)) {
    if (entry.name.endsWith(".rs")) inputs.file(join(directory, entry.name));
    else if (entry.isDirectory() && entry.name !== "target") recordDirectory(inputs, join(directory, entry.name));
  }
}
