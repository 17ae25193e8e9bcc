// Looks over all that Ferrule needs from the machine, and gives a remedy for each thing that is missing.
import { join } from "node:path";
import type { Settings } from "../model/settings.ts";
import type { CacheStatus, CacheStore } from "./cache-store.ts";
import { isFile } from "./files.ts";
import { environmentOf, findStdSource, localStdDocs, locateToolchain, type Toolchain } from "./locate.ts";
import { procMacroServerRemedy, stdSourceRemedy } from "./problems.ts";
import { ProcMacroServer, ServerFault } from "./proc-macro/server.ts";
import { run } from "./process.ts";
import { findRustfmt, rustfmtRemedy } from "./rustfmt.ts";

export interface Checkup {
  readonly subject: "rustc" | "cargo" | "std source" | "local docs" | "proc-macro server" | "rustfmt" | "cache";
  /** `error` is for what Ferrule can do little without; a `warning` costs one feature. */
  readonly status: "ok" | "warning" | "error";
  /** What was found, or what is missing and what that costs. */
  readonly detail: string;
  readonly remedy?: string;
}

export interface ExamineOptions {
  /** Its rustup override and cargo config apply. */
  readonly directory: string;
  readonly settings: Settings;
  readonly store: Pick<CacheStore, "status">;
}

const installRemedy = "Install Rust from https://rustup.rs";

export async function examine({ directory, settings, store }: ExamineOptions): Promise<Checkup[]> {
  const { toolchain, failure } = await locateToolchain(directory, settings);
  const source = stdSource(findStdSource(directory, settings, toolchain?.sysroot));
  if (toolchain === undefined) {
    const detail = failure.includes("\n") ? `does not work: ${failure.slice(failure.indexOf("\n") + 1)}` : "not found";
    const remedy = `${installRemedy}, or set RUSTC.`;
    return [{ subject: "rustc", status: "error", detail, remedy }, source, cache(store.status())];
  }
  const [cargo, rustfmt] = await Promise.all([
    tool("cargo", toolchain.cargo, toolchain, "error", `${installRemedy}, or set CARGO.`),
    tool("rustfmt", findRustfmt(toolchain), toolchain, "warning", rustfmtRemedy),
  ]);
  return [
    { subject: "rustc", status: "ok", detail: `${toolchain.version} for ${toolchain.host} (${toolchain.rustc})` },
    cargo,
    source,
    localDocs(toolchain),
    procMacroServer(toolchain.procMacroServer),
    rustfmt,
    cache(store.status()),
  ];
}

/** rustup has a proxy even for a component that is not installed, so only running a tool tells. */
async function tool(
  subject: "cargo" | "rustfmt",
  path: string | undefined,
  toolchain: Toolchain,
  severity: Checkup["status"],
  remedy: string,
): Promise<Checkup> {
  if (path === undefined) return { subject, status: severity, detail: "not found", remedy };
  const options = { cwd: toolchain.directory, env: environmentOf(toolchain) };
  const { status, stdout, stderr } = await run(path, ["--version"], options);
  if (status === 0) return { subject, status: "ok", detail: `${stdout.split(/\s/)[1]} (${path})` };
  return { subject, status: severity, detail: `${path} does not work: ${stderr.trim().split("\n")[0]}`, remedy };
}

function stdSource(library: string | undefined): Checkup {
  const subject = "std source";
  if (library !== undefined) return { subject, status: "ok", detail: library };
  return {
    subject,
    status: "warning",
    detail: "not found, so names from std are not checked",
    remedy: stdSourceRemedy,
  };
}

function localDocs({ sysroot }: Toolchain): Checkup {
  const subject = "local docs";
  const directory = localStdDocs(sysroot);
  if (isFile(join(directory, "std", "index.html"))) return { subject, status: "ok", detail: directory };
  const remedy = "Run `rustup component add rust-docs`, or install your system's rust-doc package.";
  return { subject, status: "warning", detail: `not in ${directory}, so only the web links to std open`, remedy };
}

function procMacroServer(path: string | undefined): Checkup {
  const subject = "proc-macro server";
  const missing = (cause: string): Checkup => {
    const detail = `${cause}, so proc macros are not expanded`;
    return { subject, status: "warning", detail, remedy: procMacroServerRemedy };
  };
  if (path === undefined) return missing("not found");
  try {
    new ProcMacroServer(path, {}).close();
    return { subject, status: "ok", detail: path };
  } catch (error) {
    if (error instanceof ServerFault) return missing(error.message);
    throw error;
  }
}

function cache({ directory, entries, bytes, limitBytes, problem }: CacheStatus): Checkup {
  const subject = "cache";
  const mebibytes = (count: number) => Math.ceil(count / 2 ** 20);
  if (problem === undefined) {
    const detail = `${directory} (${entries} entries, ${mebibytes(bytes)} of ${mebibytes(limitBytes)} MiB)`;
    return { subject, status: "ok", detail };
  }
  const remedy = "Make the folder writable, or set FERRULE_CACHE_DIR to one that is.";
  return {
    subject,
    status: "warning",
    detail: `${directory} cannot be written, so every start is slow: ${problem}`,
    remedy,
  };
}
