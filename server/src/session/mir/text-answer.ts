// Answers a question about a `.mir` file, which needs no project and no toolchain.
import { dirname, resolve } from "node:path";
import { entriesNamed } from "../../ide/mir/body-names.ts";
import { DROP_STAGE } from "../../mir/dataflow/analyses.ts";
import type { FileItem } from "../../mir/ir.ts";
import { MirRefusal } from "../../mir/options.ts";
import { bodiesOf, parseMir, readItems } from "../../mir/parse/file.ts";
import { present } from "../../mir/present.ts";
import { separated, withLineEndsOf } from "../../mir/print.ts";
import { asksForPasses, checkQuestion, type MirAnswer, type MirQuestion } from "./question.ts";

/** Throws a `MirSyntaxError` if the text is not MIR. */
export async function answerFromText(text: string, question: MirQuestion): Promise<MirAnswer> {
  checkQuestion(question);
  const { path, offset, name, format = "text" } = question;
  if (asksForPasses(question) || question.profile === "release") {
    throw new MirRefusal("a `.mir` file holds one stage of one build: passes and profiles need the Rust source");
  }
  const file = parseMir(text);
  const items = offset === undefined && name === undefined ? file.items : separated(chosenItems(text, question));
  // The first line of a dump names its stage.
  const awaitsDrops = new RegExp(`^.?// MIR for .* before ${DROP_STAGE}\\b`).test(text);
  const bodies = bodiesOf({ ...file, items });
  const backgrounds = new Map(bodies.map((body) => [body, { awaitsDrops }]));
  const presentation = await present({ items, plain: false, backgrounds }, question);
  return {
    ...presentation,
    text: format === "text" ? withLineEndsOf(file, presentation.text) : presentation.text,
    names: bodies.map((body) => body.name),
    pathOf: (spelled) => resolve(dirname(path), spelled),
  };
}

function chosenItems(text: string, { offset, name }: MirQuestion): FileItem[] {
  const unixText = text.replaceAll("\r\n", "\n");
  const cursor = text.slice(0, offset).replaceAll("\r\n", "\n").length;
  const around = [...readItems(unixText)]
    .filter(({ start, end }) => offset === undefined || (start <= cursor && cursor <= end))
    .map(({ item }) => ({ item, name: item.kind === "body" ? item.body.name : item.name }));
  const chosen = name === undefined ? around : entriesNamed(around, name);
  if (chosen.length === 0)
    throw new MirRefusal(name === undefined ? "no body is at that line" : `no body is named \`${name}\``);
  return chosen.map(({ item }) => item);
}
