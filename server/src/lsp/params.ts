// Checks on what a client sent. The protocol's types are only a promise.
import { ErrorCodes, type Position, type Range, ResponseError } from "vscode-languageserver";

export function invalidParams(message: string): ResponseError<void> {
  return new ResponseError(ErrorCodes.InvalidParams, message);
}

/** The `textDocument.uri` of any parameters, if they have one. */
export function documentUri(params: unknown): string | undefined {
  const uri = (params as { textDocument?: { uri?: unknown } } | null | undefined)?.textDocument?.uri;
  return typeof uri === "string" ? uri : undefined;
}

export function checkedUri(params: unknown): string {
  const uri = documentUri(params);
  if (uri === undefined) throw invalidParams("`textDocument.uri` must be a string");
  return uri;
}

export function checkedPosition(position: unknown): Position {
  const { line, character } = (position ?? {}) as Partial<Position>;
  if (!isCount(line) || !isCount(character)) {
    throw invalidParams("a position must have a `line` and a `character`, both whole numbers from 0");
  }
  return { line, character };
}

export function checkedRange(range: unknown): Range {
  const { start, end } = (range ?? {}) as Partial<Range>;
  return { start: checkedPosition(start), end: checkedPosition(end) };
}

function isCount(value: unknown): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 0;
}
