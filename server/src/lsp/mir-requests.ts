// Between the MIR requests and the session's questions and answers.
import type { Location, TextDocumentPositionParams } from "vscode-languageserver";
import { SpanOffsets } from "../ide/mir/span-offsets.ts";
import type { Span } from "../mir/ir.ts";
import { dataflowNamed, formatNamed, MirRefusal, passNamed } from "../mir/options.ts";
import { MirSyntaxError } from "../mir/parse/lines.ts";
import type { MirAnswer, MirQuestion } from "../session/mir/question.ts";
import { answerFromSource } from "../session/mir/source-answer.ts";
import { answerFromText } from "../session/mir/text-answer.ts";
import { CompileFailure } from "../toolchain/mir/failures.ts";
import type { MirParams, MirResult } from "./extensions.ts";
import { invalidParams } from "./params.ts";
import { type RequestContext, RequestFailure } from "./route.ts";

/** Clients show the answer as it is, so it also carries rustc's errors and the reason why there is no MIR. */
export async function viewMir(params: TextDocumentPositionParams, context: RequestContext): Promise<string> {
  try {
    return (await ask({ ...context.convert.filePosition(params), ignoresPeeks: true }, context)).text;
  } catch (error) {
    if (error instanceof MirRefusal) return `// No MIR: ${error.message}.\n`;
    return errorsOf(error);
  }
}

export async function mir(params: MirParams, context: RequestContext): Promise<MirResult> {
  const question = questionOf(params, context);
  try {
    return resultOf(await ask(question, context), context);
  } catch (error) {
    if (error instanceof MirRefusal) throw new RequestFailure(error.message);
    return { text: errorsOf(error), failed: true, names: [], sources: [], explanations: [], problems: [] };
  }
}

function ask(question: MirQuestion, { session, convert, signal, progress }: RequestContext): Promise<MirAnswer> {
  if (question.path.endsWith(".mir")) return answerFromText(convert.text(question.path), question);
  return answerFromSource(session, question, { signal, progress });
}

function errorsOf(error: unknown): string {
  if (error instanceof CompileFailure) return error.message;
  if (error instanceof MirSyntaxError) return `error: line ${error.line}: ${error.message}\n`;
  throw error;
}

function questionOf(params: MirParams, { convert }: RequestContext): MirQuestion {
  const path = convert.path(params);
  const text = (key: "name" | "pass" | "profile" | "side" | "dataflow" | "format", choices?: readonly string[]) => {
    const value = params[key] ?? undefined;
    if (value === undefined || (typeof value === "string" && (choices?.includes(value) ?? true))) return value;
    throw invalidParams(`\`${key}\` must be ${choices ? `one of ${choices.join(", ")}` : "a string"}`);
  };
  const run = params.run ?? [];
  if (!Array.isArray(run) || run.some((name) => typeof name !== "string"))
    throw invalidParams("`run` must be a list of names");
  const side = text("side", ["before", "after", "diff"]);
  const dataflow = text("dataflow");
  try {
    return {
      path,
      offset: params.position ? convert.offset(path, params.position) : undefined,
      name: text("name"),
      profile: text("profile", ["dev", "release"]) === "release" ? "release" : "dev",
      listPasses: params.listPasses === true,
      pass: text("pass"),
      before: side === "before",
      diff: side === "diff",
      run: run.map(passNamed),
      explain: params.explain === true,
      validate: params.validate === true,
      dataflow: dataflow === undefined ? undefined : dataflowNamed(dataflow),
      format: formatNamed(text("format") ?? "text"),
    };
  } catch (error) {
    throw error instanceof MirRefusal ? invalidParams(error.message) : error;
  }
}

function resultOf(answer: MirAnswer, { convert }: RequestContext): MirResult {
  const files = new Map<string, { readonly path: string; readonly offsets: SpanOffsets } | null>();
  const locate = (span: Span | undefined): Location | null => {
    if (!span) return null;
    if (!files.has(span.file)) {
      const path = answer.pathOf(span.file);
      const text = convert.text(path);
      files.set(span.file, text === "" ? null : { path, offsets: new SpanOffsets(text) });
    }
    const file = files.get(span.file);
    return file ? convert.location({ file: file.path, ...file.offsets.rangeOf(span) }) : null;
  };
  return {
    text: answer.text,
    failed: false,
    names: answer.names,
    sources: answer.spans.map(locate),
    passes: answer.passes,
    ...answer.sides,
    explanations: answer.explanations.map(({ statement, reason, span }) => ({
      statement,
      reason,
      source: locate(span),
    })),
    problems: answer.findings.map(({ message, context, span }) => ({ message, context, source: locate(span) })),
  };
}
