// The diagnostics of a file or of a crate, in offsets.
import type { Crate, CrateId } from "../model/crate-graph.ts";
import type { Diagnostic, FileRange, Label } from "../model/diagnostic.ts";
import type { Host } from "../model/host.ts";
import { defineQuery } from "../query/query.ts";
import { errorsOfCallers } from "../resolve/check/callers.ts";
import type { Finding } from "../resolve/check/findings.ts";
import { withoutFollowUps } from "../resolve/check/follow-ups.ts";
import { fileReport } from "../resolve/check/report.ts";
import { unusedIn } from "../resolve/check/unused.ts";
import { defineUsage } from "../resolve/check/usage.ts";
import { fileUnitsIn, unitOfFile, unitsOfFile } from "../resolve/file-units.ts";
import { type DefId, isCallId, rootOf } from "../resolve/ids.ts";
import { crateOf, type Db, fileInput } from "../resolve/inputs.ts";
import { tokensOf, unitSyntax } from "../resolve/items/units.ts";
import { callDefinition } from "../resolve/macros/call-state.ts";
import { fileRange, headOf, outermostCall, type Span } from "../resolve/spans.ts";
import { parse } from "../syntax/parse.ts";
import { Depth } from "../syntax/parser.ts";
import { traitNeeds } from "../types/trait-needs.ts";
import { fileSyntax } from "./file-syntax.ts";
import { syntaxErrors } from "./syntax-errors.ts";
import { typeErrorsIn } from "./type-errors/type-errors.ts";

const usageOf = defineUsage(traitNeeds);

/** For the editor. Every primary span is in the file: an error in another file's macro is put on the call. */
export const fileDiagnostics = defineQuery<Host, string, readonly Diagnostic[]>({
  name: "fileDiagnostics",
  result: "data",
  compute(db, path) {
    const content = fileInput(db, path);
    if (content.kind !== "text") return unreadable(db, path);
    const syntax = syntaxErrors(path, fileSyntax(db, path));
    return distinct([...syntax, ...placedFindings(db, path).map(({ diagnostic }) => diagnostic)]);
  },
});

export interface PlacedFinding {
  readonly finding: Finding;
  readonly diagnostic: Diagnostic;
}

/** A file's diagnostics other than syntax errors, each with the tokens that it is about. */
export function placedFindings(db: Db, path: string): PlacedFinding[] {
  const unit = unitOfFile(db, path);
  // A library compiled as it is, and its lints are not the user's.
  if (unit === undefined || crateOf(db, unit).frozen) return [];
  const isHere = ({ file }: FileRange) => file === path;
  const inOwnMacros = errorsOfCallers(db, unit).filter(({ primary }) =>
    primary.some(({ span }) => isHere(fileRange(db, span))),
  );
  return withoutFollowUps(db, unit, [...findingsIn(db, unit), ...inOwnMacros])
    .map((finding) => ({ finding, diagnostic: place(db, finding, isHere) }))
    .filter(({ diagnostic }) => diagnostic.primary.every(({ span }) => isHere(span)));
}

/** As rustc gives them for the whole crate. */
export function crateDiagnostics(db: Db, crate: CrateId): Diagnostic[] {
  const files = fileUnitsIn(db, rootOf(crate));
  const own = new Set(files.map(({ path }) => path));
  const results = files.map(({ id }) => unitDiagnostics(db, id));
  const findings = withoutFollowUps(
    db,
    rootOf(crate),
    results.flatMap((result) => result.findings),
  );
  return distinct([
    ...unreadable(db, crateOf(db, crate).root),
    ...results.flatMap(({ syntax }) => syntax),
    ...findings.map((finding) => place(db, finding, ({ file }) => own.has(file))),
  ]);
}

const unitDiagnostics = defineQuery<
  Host,
  DefId,
  { readonly syntax: readonly Diagnostic[]; readonly findings: readonly Finding[] }
>({
  name: "unitDiagnostics",
  result: "data",
  compute(db, id) {
    const { file } = unitSyntax(db, id);
    const entry = isCallId(id) ? callDefinition(db, id).position : "items";
    const syntax = file
      ? syntaxErrors(file.path, { lexed: file.lexed, tree: parse(file.lexed.tokens, entry, Depth.Full) })
      : [];
    return { syntax, findings: findingsIn(db, id) };
  },
});

function findingsIn(db: Db, unit: DefId): Finding[] {
  const { errors } = fileReport(db, unit);
  // An import that fails may have been of a trait, or have hidden a type.
  const typeErrors = errors.some(({ code, phase }) => code === "E0432" || (code === "E0433" && phase !== "late"))
    ? []
    : typeErrorsIn(db, unit);
  return [...errors, ...typeErrors, ...unusedIn(db, unit, usageOf)];
}

function unreadable(db: Db, file: string): Diagnostic[] {
  const content = fileInput(db, file);
  if (content.kind !== "unreadable") return [];
  return [{ level: "error", message: content.reason, primary: [{ span: { file, start: 0, end: 0 } }] }];
}

/** A primary span that `canShow` refuses is moved to the outermost macro call that led to it. */
function place(
  db: Db,
  { phase: _, primary, secondary, notes, ...rest }: Finding,
  canShow: (range: FileRange) => boolean,
): Diagnostic {
  const label = ({ span, text }: Label<Span>): Label => ({ span: fileRange(db, span), text });
  const shown = (written: Label<Span>): Label => {
    const placed = label(written);
    const call = canShow(placed.span) ? undefined : outermostCall(db, written.span);
    return call === undefined ? placed : label({ ...written, span: headOf(call) });
  };
  return {
    ...rest,
    primary: primary.map(shown),
    secondary: secondary?.map(label),
    notes: notes?.map((note) => ({ ...note, labels: note.labels?.map(label) })),
  };
}

/** A macro that repeats its input repeats the errors in it. Within a file the order is that of the text. */
function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const keyed = new Map(
    diagnostics.map((diagnostic) => [
      JSON.stringify([diagnostic.code, diagnostic.message, diagnostic.primary.map(({ span }) => span)]),
      diagnostic,
    ]),
  );
  const files = [...new Set(diagnostics.map(({ primary }) => primary[0].span.file))];
  const order = ({ primary: [{ span }] }: Diagnostic) => files.indexOf(span.file) * 2 ** 32 + span.start;
  return [...keyed.values()].sort((one, other) => order(one) - order(other));
}

/** The code of a file that `cfg` leaves out, with the predicate that is false. */
export function inactiveRanges(db: Db, path: string): { range: FileRange; reason: string }[] {
  const unit = unitOfFile(db, path);
  if (unit === undefined) return [];
  const { inactive } = fileReport(db, unit);
  // What a macro's own text leaves out in one expansion it may keep in another.
  const written = inactive.filter(({ span }) => {
    const call = outermostCall(db, span);
    if (call === undefined) return true;
    const [inner, outer] = [fileRange(db, span), callRange(db, call)];
    return inner.file === outer.file && outer.start <= inner.start && inner.end <= outer.end;
  });
  return written
    .map(({ span, reason }) => ({ range: fileRange(db, span), reason }))
    .filter(({ range }) => range.file === path);
}

const callRange = (db: Db, call: DefId): FileRange =>
  fileRange(db, { own: call, start: 0, end: tokensOf(db, call).count });

export function crateFiles(db: Db, crate: CrateId): string[] {
  return [...new Set(fileUnitsIn(db, rootOf(crate)).map(({ path }) => path))];
}

export function cratesOfFile(db: Db, path: string): Crate[] {
  return unitsOfFile(db, path).map((unit) => crateOf(db, unit));
}

/** The first of those, which answers for the file. It is found without looking into the others. */
export function crateOfFile(db: Db, path: string): Crate | undefined {
  const unit = unitOfFile(db, path);
  return unit === undefined ? undefined : crateOf(db, unit);
}
