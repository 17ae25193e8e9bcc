// The cursor and tree builder that the grammar works with. Groups are balanced, so recovery never leaves one.
import { Kind } from "./node-kind.ts";
import { describeToken } from "./print.ts";
import { isClose, isOpen, Token, TokenFlag } from "./token-kind.ts";
import type { Tokens } from "./tokens.ts";
import { type GatedSyntax, type ParseError, Slot, Tree } from "./tree.ts";

/** How deep syntax may nest, and how long a chain of operators or calls may be. */
export const nestingLimit = 4_096;
export const chainLimit = 50_000;

export enum Depth {
  /** Skip the inside of every group: enough to find where a macro fragment ends. */
  Surface,
  /** Skip the bodies of functions. */
  Outline,
  /** Parse the body of the outermost function only. A trait or an impl may end before its members. */
  OneItem,
  Full,
}

export class Parser {
  readonly errors: ParseError[] = [];
  readonly gates: GatedSyntax[] = [];
  /** How many items enclose the cursor. */
  itemNesting = 0;
  private readonly kinds: Uint8Array;
  private slots: Int32Array;
  private nodeCount = 1;
  /** The latest node that has no parent yet. Its `Parent` slot links to the one before it. */
  private pending = 0;
  private nesting = 0;
  /** The closing delimiter of the innermost group that is being parsed. */
  groupEnd = -1;
  private lastErrorAt = -1;
  private latest = Kind.Error;

  constructor(
    readonly tokens: Tokens,
    readonly depth: Depth,
    public position = 0,
  ) {
    this.kinds = tokens.kinds;
    this.slots = depth === Depth.Surface ? noSlots : scratch;
  }

  get kind(): Token {
    return this.kinds[this.position];
  }

  peek(ahead: number): Token {
    return this.kinds[this.position + ahead];
  }

  at(kind: Token): boolean {
    return this.kinds[this.position] === kind;
  }

  /** At an identifier that is a keyword only in some places, such as `union`. */
  atWord(word: string, ahead = 0): boolean {
    const index = this.position + ahead;
    const { tokens } = this;
    return this.kinds[index] === Token.Identifier && tokens.texts[index] === word && !tokens.has(index, TokenFlag.Raw);
  }

  /** At a fragment that a macro captured. */
  atFragment(fragment: string): boolean {
    return this.at(Token.OpenInvisible) && this.tokens.texts[this.position] === fragment;
  }

  /** At the end of the input or of the enclosing group. */
  atEnd(): boolean {
    const kind = this.kinds[this.position];
    return kind === Token.End || isClose(kind);
  }

  glued(ahead = 0): boolean {
    return this.tokens.has(this.position + ahead, TokenFlag.Glued);
  }

  bump(count = 1): void {
    this.position += count;
  }

  eat(kind: Token): boolean {
    if (this.kinds[this.position] !== kind) return false;
    this.position++;
    return true;
  }

  expect(kind: Token, text: string): boolean {
    if (this.eat(kind)) return true;
    this.expected(`\`${text}\``);
    return false;
  }

  /** Makes a node of the tokens from `start` to the cursor, with the nodes among them as its children. */
  finish(kind: Kind, start: number): Kind {
    this.latest = kind;
    if (this.depth === Depth.Surface) return kind;
    const node = this.nodeCount++;
    const base = node * Slot.Count;
    if (base + Slot.Count > this.slots.length) {
      scratch = new Int32Array(base * 2);
      scratch.set(this.slots);
      this.slots = scratch;
    }
    const { slots } = this;
    let child = this.pending;
    let next = 0;
    while (child !== 0 && (slots[child * Slot.Count + Slot.End] > start || kind === Kind.Root)) {
      const previous = slots[child * Slot.Count + Slot.Parent];
      slots[child * Slot.Count + Slot.Parent] = node;
      slots[child * Slot.Count + Slot.NextSibling] = next;
      next = child;
      child = previous;
    }
    slots[base + Slot.Kind] = kind;
    slots[base + Slot.Start] = start;
    slots[base + Slot.End] = this.position;
    slots[base + Slot.FirstChild] = next;
    slots[base + Slot.NextSibling] = 0;
    slots[base + Slot.Parent] = child;
    this.pending = node;
    return kind;
  }

  /** The kind of the node that was finished last. */
  get latestKind(): Kind {
    return this.latest;
  }

  /** Makes a node of the token tree at the cursor. */
  leaf(kind: Kind): Kind {
    const start = this.position;
    this.position = isOpen(this.kind) ? this.tokens.mate(start) + 1 : start + 1;
    return this.finish(kind, start);
  }

  /** Parses the inside of the group at the cursor, and moves past it whatever was left. */
  group(inside: (parser: Parser) => unknown, closer = "`,`"): void {
    const close = this.tokens.mate(this.position);
    if (this.depth !== Depth.Surface || this.at(Token.OpenInvisible)) {
      this.position++;
      if (this.descend()) {
        const outer = this.groupEnd;
        this.groupEnd = close;
        inside(this);
        this.groupEnd = outer;
        this.ascend();
      }
      if (this.position < close) {
        const visible = this.kinds[close] !== Token.CloseInvisible;
        this.expected(visible ? `one of \`${this.tokens.text(close)}\` or ${closer}` : "the end of the fragment");
        this.skipRest();
      }
    }
    this.position = close + 1;
  }

  /** Parses comma-separated elements to the end of the group. Returns their number, plus one for a trailing comma. */
  list(element: (parser: Parser) => unknown, lacksComma?: (parser: Parser) => void): number {
    let count = 0;
    while (!this.atEnd()) {
      const start = this.position;
      element(this);
      count++;
      if (this.atEnd()) return count;
      if (this.eat(Token.Comma)) continue;
      if (lacksComma) lacksComma(this);
      else this.expected("`,`");
      if (this.position === start) this.leaf(Kind.Error);
    }
    return count === 0 ? 0 : count + 1;
  }

  /** Enters one level of nesting. Past the limit it skips the rest of the group instead, and says no. */
  descend(): boolean {
    if (this.nesting < nestingLimit) {
      this.nesting++;
      return true;
    }
    this.giveUp(`this code is nested more than ${nestingLimit} levels deep`);
    return false;
  }

  ascend(): void {
    this.nesting--;
  }

  giveUp(message: string): void {
    this.error(message);
    this.skipRest();
    this.lastErrorAt = this.position;
  }

  skipRest(): void {
    const start = this.position;
    while (!this.atEnd()) this.position = this.tokens.afterTree(this.position);
    if (this.position > start) this.finish(Kind.Error, start);
  }

  expected(what: string, length = 1): void {
    const found = describeToken(this.tokens, this.position);
    this.error(`expected ${what}, found ${found}`, this.position, this.position + length, `expected ${what}`);
  }

  /** `choices` are at least three, in rustc's order. */
  expectedOneOf(choices: readonly string[]): void {
    const listed = `${choices.slice(0, -1).join(", ")}, or ${choices.at(-1)}`;
    const message = `expected one of ${listed}, found ${describeToken(this.tokens, this.position)}`;
    this.error(
      message,
      undefined,
      undefined,
      `expected one of ${choices.length > 5 ? `${choices.length} possible tokens` : listed}`,
    );
  }

  /** An error where a token is missing: an empty range after the last one. */
  missing(message: string): void {
    this.error(message, this.position, this.position);
  }

  /** One mistake gives one error: a second one before the parser has moved on is dropped. */
  error(message: string, start = this.position, end = start + 1, label?: string, code?: string): void {
    const follows = this.lastErrorAt >= 0 && this.position <= this.lastErrorAt + 1;
    this.lastErrorAt = this.position;
    if (!follows && !this.at(Token.Unknown)) this.errors.push({ message, start, end, label, code });
  }

  gate(feature: string, start: number, end = this.position): void {
    this.gates.push({ feature, start, end });
  }

  build(): Tree {
    this.finish(Kind.Root, 0);
    const slots = this.slots.slice(0, this.nodeCount * Slot.Count);
    slots[Slot.Kind] = Kind.Error;
    if (scratch.length > scratchLimit) scratch = new Int32Array(scratchLimit);
    return new Tree(this.tokens, slots, this.errors, this.gates);
  }
}

// Only one tree is built at a time, so all share a buffer and copy out what they used.
const scratchLimit = 1 << 18;
let scratch = new Int32Array(scratchLimit);
const noSlots = new Int32Array(0);
