// Runs rustc so that it writes a crate's MIR, with spans, and the dumps of chosen bodies' passes, but no code.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseJsonLine, type RustcDiagnostic } from "../cargo/messages.ts";
import { entriesOf, statusOf } from "../files.ts";
import { environmentOf, type Toolchain } from "../locate.ts";
import { run } from "../process.ts";
import { CompileFailure } from "./failures.ts";
import type { RustcCommand } from "./rustc-command.ts";

export interface EmitRequest {
  readonly toolchain: Toolchain;
  /** The value of `-Zdump-mir`. */
  readonly dumpFilter?: string;
  /**
   * Keeps rustc from answering `rustc_peek` itself, after which it would stop. Code that peeks at moved values fails
   * borrow checking, so errors are then returned with what was dumped before them.
   */
  readonly leavesPeeks?: boolean;
  readonly signal?: AbortSignal;
}

export interface Emitted {
  /** Empty if there are errors. */
  readonly mir: string;
  readonly errors?: string;
  readonly depInfo: string;
  readonly dumpFiles: readonly string[];
  readDump(file: string): string;
}

/** Options that only say what to write, and where. An incremental build would skip the passes that it remembers. */
const OUTPUT_OPTION = /^(?:--(?:emit|json|error-format|out-dir|color)=|-C=?incremental=)/;

/** A longer text would not fit in one JavaScript string. */
const MIR_SIZE_LIMIT = 500 * 1024 * 1024;

export async function emit(scratch: string, command: RustcCommand, request: EmitRequest): Promise<Emitted> {
  const { toolchain, dumpFilter, leavesPeeks, signal } = request;
  const [output, dumps] = [join(scratch, "output"), join(scratch, "dumps")];
  mkdirSync(output);
  const args = [
    ...withoutOutputOptions(command.args),
    ...["--emit=mir,dep-info", `--out-dir=${output}`, "--error-format=json", "--json=artifacts"],
    ...["-Zno-codegen", "-Zmir-include-spans=yes", ...(leavesPeeks ? ["-Zmir-enable-passes=-SanityCheck"] : [])],
    ...(dumpFilter ? [`-Zdump-mir=${dumpFilter}`, `-Zdump-mir-dir=${dumps}`] : []),
  ];
  let wroteMir = false;
  let errors = "";
  const { status, stderr } = await run(command.program, args, {
    cwd: command.cwd,
    // Only this one run of rustc is unlocked. Build scripts would react to the variable, and rebuild.
    env: environmentOf(toolchain, { ...command.env, RUSTC_BOOTSTRAP: "1", RUSTC_ICE: "0" }),
    signal,
    onStderrLine(line) {
      const message = parseJsonLine<Partial<RustcDiagnostic> & { readonly emit?: string }>(line);
      wroteMir ||= message?.emit === "mir";
      if (!message || message.level?.startsWith("error")) errors += message?.rendered ?? `${line}\n`;
    },
  });

  const written = (extension: string) =>
    entriesOf(output).flatMap(({ name }) => (name.endsWith(extension) ? [join(output, name)] : []));
  const [[mir], [depInfo]] = [written(".mir"), written(".d")];
  const dumpFiles = entriesOf(dumps).map(({ name }) => name);
  const rest = { depInfo, dumpFiles, readDump: (file: string) => readFileSync(join(dumps, file), "utf8") };
  // After the MIR, rustc looks for the code of what the crate calls, and fails if the dependencies were only checked.
  if (wroteMir && status !== null) return { ...rest, mir: readMir(mir) };
  if (leavesPeeks && status === 1 && dumpFiles.length > 0) return { ...rest, mir: "", errors };
  throw new CompileFailure((status !== null && errors) || stderr || "error: rustc wrote no MIR, and gave no reason\n");
}

/** A value is joined to its option, or is the next argument. */
function withoutOutputOptions(args: readonly string[]): string[] {
  const startsPair = (index: number) =>
    !args[index]?.includes("=") && OUTPUT_OPTION.test(`${args[index]}=${args[index + 1]}`);
  return args.filter(
    (argument, index) => !OUTPUT_OPTION.test(argument) && !startsPair(index) && !startsPair(index - 1),
  );
}

function readMir(path: string): string {
  if ((statusOf(path)?.size ?? 0) <= MIR_SIZE_LIMIT) return readFileSync(path, "utf8");
  throw new CompileFailure(`error: the crate's MIR is over Ferrule's limit of ${MIR_SIZE_LIMIT >> 20} MiB\n`);
}
