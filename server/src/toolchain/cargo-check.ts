// Asks the compiler for its whole verdict on what is saved: `cargo check` or clippy, and rustc for lone files.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { type Crate, directoryOf } from "../model/crate-graph.ts";
import type { Settings } from "../model/settings.ts";
import { failureIn, runCargo, selectionArgs } from "./cargo/invocation.ts";
import { type CargoMessage, parseJsonLine, type RustcDiagnostic } from "./cargo/messages.ts";
import { realPathOf, textOf } from "./files.ts";
import { environmentOf, type Toolchain } from "./locate.ts";
import { isWithin } from "./paths.ts";
import { asWarnings } from "./problems.ts";
import { run } from "./process.ts";
import type { Problem, Project, Workspace } from "./project-types.ts";
import { type Finding, FindingReader } from "./rustc-findings.ts";
import { userPath } from "./spelling.ts";

export type { Finding } from "./rustc-findings.ts";

export interface CheckOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (message: string) => void;
}

export interface CheckResult {
  readonly findings: readonly Finding[];
  /** Why a check could not run to its end, where no finding tells. */
  readonly problems: readonly Problem[];
}

/** Rejects only when cancelled. In an untrusted workspace nothing runs. */
export async function checkProject(
  project: Project,
  settings: Settings,
  options: CheckOptions = {},
): Promise<CheckResult> {
  const findings = new Map<string, Finding>();
  const failures: (string | undefined)[] = [];
  const report = (finding: Finding | undefined) => {
    if (finding === undefined) return;
    // A library and its unit tests are compiled apart, and both report what they share.
    const { code, message, primary } = finding.diagnostic;
    const key = JSON.stringify([code, message, primary]);
    if (!findings.has(key)) findings.set(key, finding);
  };
  const { toolchain } = project;
  if (settings.trusted) {
    for (const workspace of project.workspaces.filter(({ loadedByCargo }) => loadedByCargo)) {
      failures.push(await checkWorkspace(project, workspace, settings, options, report));
    }
    for (const crate of project.graph.crates.filter((candidate) => standsAlone(candidate, project))) {
      if (toolchain) failures.push(await checkLoneFile(crate, toolchain, options, report));
    }
  }
  return { findings: [...findings.values()], problems: asWarnings(failures) };
}

type Report = (finding: Finding | undefined) => void;

async function checkWorkspace(
  project: Project,
  workspace: Workspace,
  { check, cargo }: Settings,
  { signal, onProgress }: CheckOptions,
  report: Report,
): Promise<string | undefined> {
  const realRoot = realPathOf(workspace.root);
  const ownDirectories = project.graph.crates
    .filter(({ origin }) => origin === "member" || origin === "path")
    .flatMap((crate) => [dirname(crate.root), directoryOf(crate)]);
  const libraryDirectories = project.graph.crates
    .filter(({ origin }) => origin === "registry" || origin === "git")
    .map((crate) => dirname(crate.root));
  const reader = new FindingReader({
    pathOf: (name) => userPath(workspace.spelling, resolve(realRoot, name)),
    isOwn: (path) =>
      [workspace.root, ...ownDirectories].some((directory) => isWithin(path, directory)) &&
      ![workspace.targetDirectory, ...libraryDirectories].some((directory) => isWithin(path, directory)),
  });
  let sawError = false;
  const args = [...selectionArgs(workspace, cargo.allTargets), "--keep-going", "--message-format=json"];
  const { status, stderr } = await runCargo(workspace, check.command, [...args, ...check.extraArgs], {
    signal,
    onStdoutLine(line) {
      const message = parseJsonLine<CargoMessage>(line);
      if (message?.reason !== "compiler-message") return;
      const finding = reader.read(message.message, message.target.src_path);
      sawError ||= finding?.diagnostic.level === "error";
      report(finding);
    },
    onProgress,
  });
  if (status === 0 || sawError) return undefined;
  return `\`cargo ${check.command}\` could not run. Mend what it names, or turn \`checkOnSave\` off.\n${failureIn(stderr)}`;
}

/** A stray file in a package would not compile without the package's dependencies. */
function standsAlone(crate: Crate, { workspaces }: Project): boolean {
  return crate.origin === "lone-file" && !crate.isTest && !workspaces.some(({ root }) => isWithin(crate.root, root));
}

async function checkLoneFile(
  crate: Crate,
  toolchain: Toolchain,
  { signal }: CheckOptions,
  report: Report,
): Promise<string | undefined> {
  const text = textOf(crate.root);
  if (text === undefined) return undefined;
  const reader = new FindingReader({
    pathOf: (name) => resolve(toolchain.directory, name),
    isOwn: (path) => isWithin(path, dirname(crate.root)),
  });
  // In a library, `main` and all that it calls would be dead code.
  const type = /^(pub\s+)?fn\s+main\s*\(/m.test(text) ? "bin" : "lib";
  const output = mkdtempSync(join(tmpdir(), "ferrule-check-"));
  let sawError = false;
  try {
    const naming = [`--crate-name=${crate.name}`, `--crate-type=${type}`, `--edition=${crate.edition}`];
    const args = [crate.root, ...naming, "--emit=metadata", "--error-format=json", "--out-dir", output];
    const { status, stderr } = await run(toolchain.rustc, args, {
      cwd: toolchain.directory,
      env: environmentOf(toolchain),
      signal,
      onStderrLine(line) {
        const message = parseJsonLine<RustcDiagnostic>(line);
        const finding = message?.spans && reader.read(message, crate.root);
        sawError ||= finding?.diagnostic.level === "error";
        report(finding);
      },
    });
    return status === 0 || sawError ? undefined : `rustc could not check \`${crate.root}\`.\n${failureIn(stderr)}`;
  } finally {
    rmSync(output, { recursive: true, force: true });
  }
}
