// `ferrule check`: the diagnostics of what `cargo check --workspace` would check, in rustc's formats.
import { isAbsolute, resolve } from "node:path";
import { crateDiagnostics, cratesOfFile, fileDiagnostics } from "../ide/diagnostics.ts";
import type { Crate, CrateGraph } from "../model/crate-graph.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { Session } from "../session/session.ts";
import { isFile } from "../toolchain/files.ts";
import type { Project } from "../toolchain/project.ts";
import { openSession, type ProjectOptions } from "./open-session.ts";
import { renderHuman, renderShort } from "./report/human.ts";
import { renderJson } from "./report/json.ts";
import { Sources } from "./report/sources.ts";
import { colored, type Paint, plain } from "./report/style.ts";
import { CannotRun, type ColorChoice, print, printError, showProgress, usesColor } from "./terminal.ts";

const renderers = { human: renderHuman, short: renderShort, json: renderJson };

export interface CheckOptions extends ProjectOptions {
  readonly messageFormat: keyof typeof renderers;
  readonly color: ColorChoice;
  readonly package?: readonly string[];
  readonly allTargets?: boolean;
}

export async function check(target: string, options: CheckOptions): Promise<void> {
  const session = await openSession(target, {
    ...options,
    setTest: options.allTargets ?? false,
    leavesUnusedModule: true,
  });
  const { project, host } = session;
  const { messageFormat, color } = options;
  const paint = (messageFormat === "json" ? color === "always" : usesColor(color)) ? colored : plain;
  const sources = new Sources(host, baseOfNames(target, project));
  const seen = new Set<string>();
  const counts = { error: 0, warning: 0 };
  for (const diagnostic of diagnosticsOf(target, session, options)) {
    // A file that several targets share is reported once, as cargo does.
    const key = JSON.stringify([diagnostic.message, diagnostic.primary]);
    if (seen.has(key)) continue;
    seen.add(key);
    counts[diagnostic.level]++;
    print(renderers[messageFormat](diagnostic, sources, paint));
  }
  if (messageFormat !== "json") printError(summary(counts.error, counts.warning, paint));
  if (project.problems.some(({ severity }) => severity === "error"))
    throw new CannotRun("the project could not be loaded in full, so the check is incomplete");
  if (counts.error > 0) process.exitCode = 1;
}

/** The workspace's root, as for cargo. Where there is no one such root, names are spelled as `target` is. */
function baseOfNames(target: string, { workspaces }: Project): string | undefined {
  if (workspaces.length === 1) return workspaces[0].root;
  return isAbsolute(target) ? undefined : process.cwd();
}

function* diagnosticsOf(target: string, session: Session, options: CheckOptions): Generator<Diagnostic> {
  const { db } = session;
  const path = resolve(target);
  let crates: readonly Crate[];
  if (path.endsWith(".rs") && isFile(path)) {
    if (session.isUnusedModule(path)) {
      const remedy = "Name it in a `mod` item, or choose the features and target that have it.";
      printError(`warning: no crate reaches \`${target}\`, so only its syntax is checked. ${remedy}\n`);
    }
    crates = cratesOfFile(db, path).filter((crate) => crate.root === path);
    if (crates.length === 0) yield* fileDiagnostics(db, path);
  } else {
    crates = selectedCrates(target, session, options);
  }
  for (const [index, crate] of crates.entries()) {
    showProgress(`    Checking ${crate.name} (${index + 1} of ${crates.length})`);
    yield* crateDiagnostics(db, crate.id);
  }
}

function selectedCrates(target: string, { project }: Session, options: CheckOptions): Crate[] {
  const members = project.graph.crates.filter((crate) => crate.origin === "member");
  if (project.workspaces.length === 0) throw new CannotRun(`there is no Cargo.toml in, above or below \`${target}\``);
  const unknown = options.package?.find((name) => !members.some((crate) => crate.package?.name === name));
  if (unknown !== undefined) throw new CannotRun(`the workspace has no member \`${unknown}\``);
  const selected = members.filter((crate) => {
    const unit = project.workspaces.map(({ units }) => units[crate.id]).find((unit) => unit !== undefined);
    const isExtra = unit?.isTest || crate.kind === "example";
    const isChosen = options.package?.includes(crate.package?.name ?? "") ?? true;
    return isChosen && !unit?.lacksFeatures && (options.allTargets || !isExtra);
  });
  return options.package ? selected : [...selected, ...pathDependencies(selected, project.graph)];
}

/** Those that are not members, with their build scripts. Cargo reports on them as on the user's own code. */
function pathDependencies(dependents: readonly Crate[], { crates }: CrateGraph): Crate[] {
  const local = crates.filter(({ origin }) => origin === "path");
  const reached = new Set(dependents);
  for (const { dependencies, package: owner } of reached) {
    for (const crate of local) {
      const isOwnScript = crate.kind === "build-script" && crate.package?.manifest === owner?.manifest;
      if (isOwnScript || dependencies.some((dependency) => dependency.crate === crate.id)) reached.add(crate);
    }
  }
  return local.filter((crate) => reached.has(crate));
}

/** rustc's closing line. */
function summary(errors: number, warnings: number, paint: Paint): string {
  const emitted = `${warnings} warning${warnings === 1 ? "" : "s"} emitted`;
  if (errors === 0) return warnings === 0 ? "" : `${paint("warning", "warning")}${paint("strong", `: ${emitted}`)}\n`;
  const aborting = `aborting due to ${errors} previous error${errors === 1 ? "" : "s"}`;
  return `${paint("error", "error")}${paint("strong", `: ${aborting}${warnings === 0 ? "" : `; ${emitted}`}`)}\n`;
}
