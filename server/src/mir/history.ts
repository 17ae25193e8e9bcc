// A body's way through rustc's passes, put together from the files of `-Zdump-mir`.
import type { Body } from "./ir.ts";
import { looseSpelling, MirRefusal } from "./options.ts";
import { outline } from "./outline.ts";
import { bodiesOf, parseMir } from "./parse/file.ts";
import { printBody } from "./print.ts";

export interface History {
  readonly stages: readonly Stage[];
  /** Most passes change nothing, so each text is kept once. */
  readonly texts: readonly string[];
}

/** A pass, or a named point between passes such as `built`. A name that comes again gets `#2`, `#3`. */
export interface Stage {
  readonly name: string;
  readonly before: number;
  readonly after: number;
}

const DUMP_FILE = /^(.*?)\.([\d-]{7})\.([^.]+)\.(before|after|0)\.mir$/;
/** Borrow checking is no pass and has no number. It looks at the MIR that the first phase ends with. */
const BORROW_CHECK = { name: "nll", number: "1-z" };

/** One history for each body that has files. */
export function historiesOf(files: readonly string[], read: (file: string) => string): History[] {
  const byBody = new Map<string, { order: string; name: string; side: string; file: string }[]>();
  for (const file of files) {
    const [, body, number, name, side] = DUMP_FILE.exec(file) ?? [];
    if (body === undefined || (side === "0" && name !== BORROW_CHECK.name) || body.includes("-promoted[")) continue;
    const dumps = byBody.get(body) ?? [];
    dumps.push({
      order: `${side === "0" ? BORROW_CHECK.number : number} ${name} ${side === "before" ? 0 : 1}`,
      name,
      side,
      file,
    });
    byBody.set(body, dumps);
  }
  return [...byBody.values()]
    .map((dumps) => {
      // A `const fn` forks: one copy is optimised, and one gets a step counter for constant evaluation.
      const isOptimised = dumps.some(({ name }) => name === "PreCodegen");
      const kept = dumps.filter(({ name }) => !(isOptimised && name === "CtfeLimit"));
      kept.sort((left, right) => (left.order < right.order ? -1 : 1));
      return historyOf(
        kept.map(({ name, side, file }) => ({ name, isBefore: side === "before", text: bodyText(read(file)) })),
      );
    })
    .filter(({ stages }) => stages.length > 0);
}

function historyOf(dumps: readonly { name: string; isBefore: boolean; text: string }[]): History {
  const indexes = new Map<string, number>();
  const repeats = new Map<string, number>();
  const stages: Stage[] = [];
  let before = 0;
  for (const { name, isBefore, text } of dumps) {
    if (text === "") continue;
    const index = indexes.get(text) ?? indexes.size;
    indexes.set(text, index);
    if (!isBefore) {
      const count = (repeats.get(name) ?? 0) + 1;
      repeats.set(name, count);
      stages.push({ name: count === 1 ? name : `${name}#${count}`, before, after: index });
    }
    if (name !== BORROW_CHECK.name) before = index;
  }
  return { stages, texts: [...indexes.keys()] };
}

/** A dump has the body first, after comments and tables whose lines may look like anything. */
export function bodyText(dump: string): string {
  const start = dump.startsWith("/* ", dump.indexOf("\n") + 1) ? dump.indexOf("*/\n") : 0;
  const rest = dump.slice(Math.max(start, 0));
  const [entry] = outline(rest);
  return entry ? rest.slice(entry.start, entry.end) : "";
}

export function bodyIn(history: History, text: number): Body {
  return bodiesOf(parseMir(history.texts[text]))[0];
}

/** A change in rustc's comments alone is none. */
export function passList(history: History): { readonly name: string; readonly changed: boolean }[] {
  const plain = history.texts.map((_, index) => printBody(bodyIn(history, index), { plain: true }));
  return history.stages.map(({ name, before, after }) => ({ name, changed: plain[before] !== plain[after] }));
}

export function stageNamed({ stages }: History, name: string): Stage {
  const wanted = looseSpelling(name);
  const exact = stages.find((stage) => looseSpelling(stage.name) === wanted);
  if (exact) return exact;
  const near = stages.filter((stage) => looseSpelling(stage.name).startsWith(wanted));
  if (near.length === 1) return near[0];
  const names = (near.length > 0 ? near : stages).map((stage) => stage.name).join(", ");
  if (near.length > 0) throw new MirRefusal(`\`${name}\` may be any of ${names}`);
  throw new MirRefusal(`rustc ran no pass named \`${name}\` on this body in this profile; it ran ${names}`);
}
