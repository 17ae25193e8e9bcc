// A question about MIR and its answer, as the command and the requests share them.
import type { PassEntry } from "../../mir/history.ts";
import { MirRefusal } from "../../mir/options.ts";
import { checkTreatment, type Presentation, type Treatment } from "../../mir/present.ts";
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

export function checkQuestion(question: MirQuestion): void {
  const { name, pass, before, diff, run = [], listPasses, format = "text" } = question;
  checkTreatment(question);
  if (name?.trim() === "") throw new MirRefusal("the name of the body is empty");
  if (before && pass === undefined) throw new MirRefusal("`before` needs a pass to be before");
  if (before && diff && run.length === 0)
    throw new MirRefusal("choose either the MIR before a pass or the pass's diff");
  if (diff && pass === undefined && run.length === 0)
    throw new MirRefusal("a diff needs one of rustc's passes, or passes to run");
  const showsBody = pass !== undefined || run.length > 0 || question.explain || question.validate || question.dataflow;
  if (listPasses && (showsBody || format === "dot" || format === "svg")) {
    throw new MirRefusal("the list of passes comes alone, as text or JSON");
  }
}
