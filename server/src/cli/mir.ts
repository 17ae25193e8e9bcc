// `ferrule mir`: shows the MIR of Rust source, or works on a `.mir` file that rustc wrote.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { dataflowNamed, type Format, MirRefusal, passNamed } from "../mir/options.ts";
import { MirSyntaxError } from "../mir/parse/lines.ts";
import type { Finding } from "../mir/present.ts";
import { checkQuestion, type MirAnswer, type MirQuestion } from "../session/mir/question.ts";
import { answerFromText } from "../session/mir/text-answer.ts";
import { isFile, readTextFile, statusOf } from "../toolchain/files.ts";
import { CargoFailure, CompileFailure } from "../toolchain/mir/failures.ts";
import { type Location, parseLocation, SourceLines } from "./location.ts";
import type { ProjectOptions } from "./open-session.ts";
import { CannotRun, print, printError, showProgress } from "./terminal.ts";

export interface MirOptions
  extends ProjectOptions,
    Pick<MirQuestion, "pass" | "before" | "diff" | "explain" | "validate"> {
  readonly fn?: string;
  readonly release?: boolean;
  readonly passes?: boolean;
  readonly run?: readonly string[];
  readonly dataflow?: string;
  readonly format: Format;
}

export async function mir(argument: string, options: MirOptions): Promise<void> {
  const location = parseLocation(argument);
  try {
    const answer = await ask(location, options);
    print(answer.text);
    for (const finding of answer.findings) printError(render(finding, answer));
    if (answer.findings.length > 0) process.exitCode = 1;
  } catch (error) {
    if (error instanceof MirRefusal) throw new CannotRun(error.message);
    if (error instanceof CargoFailure) throw new CannotRun(error.message.replace(/^error: /, ""));
    if (error instanceof CompileFailure) printError(`${error.message.trimEnd()}\n`);
    else if (error instanceof MirSyntaxError)
      printError(`error: ${error.message}\n --> ${relative(".", location.path)}:${error.line}\n`);
    else throw error;
    process.exitCode = 1;
  }
}

async function ask({ path, line, column }: Location, options: MirOptions): Promise<MirAnswer> {
  const shown = relative(".", path) || ".";
  if (statusOf(path) === undefined) throw new CannotRun(`\`${shown}\` does not exist`);
  if (!isFile(path) || !/\.(rs|mir)$/.test(path)) throw new CannotRun(`\`${shown}\` is not a .rs or a .mir file`);
  const text = path.endsWith(".mir") ? readMir(path) : readSource(path);
  const question: MirQuestion = {
    ...options,
    path,
    offset: line === undefined ? undefined : new SourceLines(text).offsetAt(line, column),
    name: options.fn,
    profile: options.release ? "release" : "dev",
    listPasses: options.passes,
    run: options.run?.flatMap((list) => list.split(",")).map(passNamed),
    dataflow: options.dataflow === undefined ? undefined : dataflowNamed(options.dataflow),
  };
  if (path.endsWith(".mir")) return answerFromText(text, question);
  checkQuestion(question);
  const [{ openSession }, { answerFromSource }] = await Promise.all([
    import("./open-session.ts"),
    import("../session/mir/source-answer.ts"),
  ]);
  return answerFromSource(await openSession(path, { ...options, errorsOnly: true }), question, {
    progress: (_title, work) => work(showProgress),
  });
}

function readSource(path: string): string {
  const content = readTextFile(path);
  if (content.kind === "unreadable") throw new CannotRun(content.reason);
  return content.kind === "text" ? content.text : "";
}

/** A crate's MIR may be far larger than any source file, and its byte-order mark must be printed back. */
function readMir(path: string): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(readFileSync(path));
  } catch (error) {
    throw new CannotRun(`couldn't read \`${path}\` as UTF-8 text: ${error instanceof Error ? error.message : error}`);
  }
}

function render({ message, context, span }: Finding, { pathOf }: MirAnswer): string {
  const place = span ? `  --> ${relative(".", pathOf(span.file))}:${span.line}:${span.column}\n` : "";
  return `error: ${message}\n${place}   = note: ${context}\n`;
}
