// A question about MIR and its answer, as the command and the requests share them.
import type { PassEntry } from "../../mir/history.ts";
import { MirRefusal } from "../../mir/options.ts";
import type { Presentation, Treatment } from "../../mir/present.ts";
import type { Profile } from "../../toolchain/mir/rustc-command.ts";

export interface MirQuestion extends Treatment {
  readonly path: string;
  /** With neither an offset nor a name, the question is about every body of the file. */
  readonly offset?: number;
  readonly name?: string;
  readonly profile?: Profile;
  readonly listPasses?: boolean;
  /** One of rustc's passes. Without it the final MIR is shown. */
  readonly pass?: string;
  readonly before?: boolean;
  /** Shows the final MIR even of a function that asks for `rustc_peek` to be answered. */
  readonly ignoresPeeks?: boolean;
}

export interface MirAnswer extends Presentation {
  /** The bodies shown, as rustc names them. */
  readonly names: readonly string[];
  /** The first body's, if they were asked for. */
  readonly passes?: readonly PassEntry[];
  /** The path of a file that a span names. */
  pathOf(file: string): string;
}

export function asksForPasses({ listPasses, pass }: MirQuestion): boolean {
  return listPasses === true || pass !== undefined;
}

/** Throws a `MirRefusal` if the options do not go together. */
export function checkQuestion(question: MirQuestion): void {
  const conflict = conflictIn(question);
  if (conflict) throw new MirRefusal(conflict);
}

function conflictIn(question: MirQuestion): string | undefined {
  const { name, pass, before, diff, run = [], explain, validate, dataflow, listPasses, format = "text" } = question;
  const isGraph = format === "dot" || format === "svg";
  if (name?.trim() === "") return "the name of the body is empty";
  if (diff && (dataflow || format !== "text")) return "a diff is plain text: it takes no dataflow and no other format";
  if (explain && isGraph) return "explanations come as text or JSON, not in a graph";
  if (before && pass === undefined) return "`before` needs a pass to be before";
  if (before && diff && run.length === 0) return "choose either the MIR before a pass or the pass's diff";
  if (diff && pass === undefined && run.length === 0) return "a diff needs one of rustc's passes, or passes to run";
  const showsBody = pass !== undefined || run.length > 0 || explain || validate || dataflow || isGraph;
  return listPasses && showsBody ? "the list of passes comes alone, as text or JSON" : undefined;
}
