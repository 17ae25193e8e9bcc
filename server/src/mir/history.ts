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

export interface PassEntry {
  readonly name: string;
  readonly changed: boolean;
}

interface Dump {
  readonly file: string;
  readonly name: string;
  readonly isBefore: boolean;
  /** Sorts the dumps of one body. */
  readonly order: string;
}

const DUMP_FILE = /^(.*?)\.([\d-]{7})\.([^.]+)\.(before|after|0)\.mir$/;
/** Borrow checking is no pass and has no number. It looks at the MIR that the first phase ends with. */
const BORROW_CHECK = { name: "nll", number: "1-z" };

/**
 * One history for each body that `filter`, the value of `-Zdump-mir`, selects. rustc also tries the filter on the names
 * of passes, so other bodies may have files for some passes only.
 */
export function historiesOf(files: readonly string[], read: (file: string) => string, filter: string): History[] {
  return dumpsByBody(files)
    .filter(([{ file }]) => selects(filter, dumpedPath(read(file))))
    .map((dumps) => historyOf(inOrder(dumps), read))
    .filter(({ stages }) => stages.length > 0);
}

function dumpsByBody(files: readonly string[]): Dump[][] {
  const byBody = new Map<string, Dump[]>();
  for (const file of files) {
    const [, body, number, name, side] = DUMP_FILE.exec(file) ?? [];
    if (body === undefined || (side === "0" && name !== BORROW_CHECK.name) || body.includes("-promoted[")) continue;
    const isBefore = side === "before";
    const order = `${side === "0" ? BORROW_CHECK.number : number} ${name} ${isBefore ? 0 : 1}`;
    const dumps = byBody.get(body) ?? [];
    dumps.push({ file, name, isBefore, order });
    byBody.set(body, dumps);
  }
  return [...byBody.values()];
}

function dumpedPath(dump: string): string {
  return /^\/\/ MIR for `(.*)` /.exec(dump)?.[1] ?? "";
}

function selects(filter: string, path: string): boolean {
  const holds = (text: string) => text === "all" || (text !== "" && path.includes(text));
  return filter.split("|").some((alternative) => alternative.split("&").every((text) => holds(text.trim())));
}

/** A `const fn` forks: one copy is optimised, and one gets a step counter for constant evaluation. */
function inOrder(dumps: readonly Dump[]): Dump[] {
  const isOptimised = dumps.some(({ name }) => name === "PreCodegen");
  return dumps
    .filter(({ name }) => !(isOptimised && name === "CtfeLimit"))
    .sort((left, right) => (left.order < right.order ? -1 : 1));
}

function historyOf(dumps: readonly Dump[], read: (file: string) => string): History {
  const indexes = new Map<string, number>();
  const repeats = new Map<string, number>();
  const stages: Stage[] = [];
  let before = 0;
  for (const { file, name, isBefore } of dumps) {
    const text = bodyText(read(file));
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

export function finalText({ stages, texts }: History): string {
  return texts[stages[stages.length - 1].after];
}

/** A change in rustc's comments alone is none. */
export function passList(history: History): PassEntry[] {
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
