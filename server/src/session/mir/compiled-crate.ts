// One compile's MIR as it lies in the cache: an index, the text in pieces, and the pass histories that were dumped.
import { randomUUID } from "node:crypto";
import type { CrateMir } from "../../ide/mir/body-finder.ts";
import { PEEK_STAGE } from "../../mir/dataflow/peek.ts";
import { bodyText, finalText, type History, historiesOf } from "../../mir/history.ts";
import type { FileItem } from "../../mir/ir.ts";
import { type OutlineEntry, outline } from "../../mir/outline.ts";
import { bodiesOf, parseMir } from "../../mir/parse/file.ts";
import { printBody } from "../../mir/print.ts";
import type { Store } from "../../query/store.ts";
import type { Compilation } from "../../toolchain/mir/compile.ts";
import type { Sources } from "../../toolchain/mir/sources.ts";

interface Index extends Pick<Compilation, "cwd" | "fileCount" | "errors"> {
  /** Marks the blobs that belong to this index, since each compile overwrites those of the one before. */
  readonly id: string;
  /** Covers every input but the sources. */
  readonly key: string;
  readonly sources: Sources;
  readonly entries: readonly OutlineEntry[];
  readonly length: number;
  /** The identity of each history's body. */
  readonly histories: readonly string[];
  readonly dumpFilters: readonly string[];
}

const PIECE_LENGTH = 1 << 16;

/** A blob has been evicted or overwritten: the crate must be compiled again. */
export class IncompleteCache extends Error {}

export class CompiledCrate implements CrateMir {
  private readonly blobs = new Map<string, string>();

  private constructor(
    private readonly store: Store,
    private readonly name: string,
    public index: Index,
  ) {}

  static read(store: Store, name: string): CompiledCrate | undefined {
    const bytes = store.read(name);
    return bytes && new CompiledCrate(store, name, JSON.parse(new TextDecoder().decode(bytes)));
  }

  static create(store: Store, name: string, key: string, compilation: Compilation): CompiledCrate {
    const { cwd, fileCount, sources, errors } = compilation;
    const mir = errors === undefined ? compilation.mir : mirAtPeeks(compilation);
    const index = { id: randomUUID(), key, sources, cwd, fileCount, errors, entries: outline(mir), length: mir.length };
    const compiled = new CompiledCrate(store, name, { ...index, histories: [], dumpFilters: [] });
    for (let start = 0; start < mir.length; start += PIECE_LENGTH) {
      compiled.writeBlob(`text ${start}`, mir.slice(start, start + PIECE_LENGTH));
    }
    return compiled;
  }

  get entries(): readonly OutlineEntry[] {
    return this.index.entries;
  }

  /** Adds what a compile of the same input dumped, and saves the index. */
  addDumps({ dumpFiles, readDump }: Compilation, filter: string | undefined): void {
    const histories = [...this.index.histories];
    for (const history of historiesOf(dumpFiles, readDump, filter ?? "")) {
      this.writeBlob(`history ${histories.length}`, JSON.stringify(history));
      histories.push(identityOf(outline(finalText(history))[0]));
    }
    this.index = { ...this.index, histories, dumpFilters: [...this.index.dumpFilters, ...(filter ? [filter] : [])] };
    this.store.write(this.name, Buffer.from(JSON.stringify(this.index)));
  }

  text(start = 0, end = this.index.length): string {
    let text = "";
    for (let piece = start - (start % PIECE_LENGTH); piece < end; piece += PIECE_LENGTH) {
      text += this.readBlob(`text ${piece}`).slice(Math.max(start - piece, 0), end - piece);
    }
    return text;
  }

  itemOf({ start, end }: OutlineEntry): FileItem {
    return parseMir(this.text(start, end)).items[0];
  }

  /** Bodies from one macro share name and spans, and differ in what they end up as. */
  historyOf(entry: OutlineEntry): History | undefined {
    const identity = identityOf(entry);
    // A constant that is printed as its value has no anchor, but its dumps do.
    const matches = (other: string) => (entry.anchor ? other === identity : other.startsWith(identity));
    const candidates = this.index.histories.flatMap((each, number): History[] =>
      matches(each) ? [JSON.parse(this.readBlob(`history ${number}`))] : [],
    );
    const item = this.itemOf(entry);
    if (candidates.length <= 1 || item.kind !== "body") return candidates[0];
    const text = printBody(item.body);
    const ends = candidates.map((history) => ({ history, body: bodiesOf(parseMir(finalText(history)))[0] }));
    const closest =
      ends.find(({ body }) => printBody(body) === text) ?? ends.find(({ body }) => body.header === item.body.header);
    return (closest ?? ends[0]).history;
  }

  /** Pieces may part a surrogate pair, which only JSON's escapes carry through UTF-8. */
  private writeBlob(part: string, text: string): void {
    this.blobs.set(part, text);
    this.store.write(`${this.name} ${part}`, Buffer.from(JSON.stringify([this.index.id, text])));
  }

  private readBlob(part: string): string {
    const known = this.blobs.get(part);
    if (known !== undefined) return known;
    const bytes = this.store.read(`${this.name} ${part}`);
    const [id, text]: string[] = bytes ? JSON.parse(new TextDecoder().decode(bytes)) : [];
    if (id !== this.index.id) throw new IncompleteCache();
    this.blobs.set(part, text);
    return text;
  }
}

/** Stands in for the final MIR of a crate that peeks and does not get that far. */
function mirAtPeeks({ dumpFiles, readDump }: Compilation): string {
  const files = dumpFiles.filter((file) => file.endsWith(`.${PEEK_STAGE}.after.mir`));
  return files.map((file) => `${bodyText(readDump(file))}\n\n`).join("");
}

function identityOf({ name, anchor }: OutlineEntry): string {
  return `${name}\n${anchor ? Object.values(anchor).join(":") : ""}`;
}
