// The lexer's character loop.
import type { Edition } from "../model/crate-graph.ts";
import { isPunctuation, keywords, kindInEdition, punctuation, Token, TokenFlag } from "./token-kind.ts";

export interface LexError {
  readonly code?: string;
  readonly message: string;
  readonly labels: readonly { start: number; end: number; text?: string; secondary?: boolean }[];
}

enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  Quote = 34,
  Pound = 35,
  Apostrophe = 39,
  Star = 42,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Equals = 61,
  Greater = 62,
  CapitalE = 69,
  Backslash = 92,
  Underscore = 95,
  B = 98,
  E = 101,
  O = 111,
  X = 120,
  FirstWide = 128,
}

const wordCharacters = Uint8Array.from({ length: 128 }, (_, code) => (/\w/.test(String.fromCharCode(code)) ? 1 : 0));
const singleKinds = Uint8Array.from({ length: 128 }, (_, code) => punctuation.get(String.fromCharCode(code)) ?? 0);
const singleTexts = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const operatorEquals = singleTexts.map((text) => (punctuation.has(`${text}=`) ? `${text}=` : ""));
const wideWord = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const wideSpace = /[\u0085\u200e\u200f\u2028\u2029]/;
const shebang = /^\ufeff?#!(?!(?:\s|\/\/[^\n]*\n|\/\*[\s\S]*?\*\/)*\[)[^\n]*/;
const stringPrefixes: Readonly<Record<string, Token>> = {
  b: Token.ByteString,
  br: Token.ByteString,
  c: Token.CString,
  cr: Token.CString,
  r: Token.String,
};

// Recently seen words by hash. A fixed size keeps memory flat while the user types new ones.
const wordCacheMask = 0x7fff;
const cachedWords: string[] = new Array(wordCacheMask + 1).fill("");
const cachedKinds = new Uint8Array(wordCacheMask + 1);

const isDigit = (code: number): boolean => code >= Char.Zero && code <= Char.Nine;

export class Scanner {
  count = 0;
  kinds: Uint8Array;
  flags: Uint8Array;
  starts: Int32Array;
  ends: Int32Array;
  texts: string[] = [];
  readonly errors: LexError[] = [];
  /** Where the string that most likely lacks its closing quote starts, if one does. */
  runawayString = -1;
  private suspectString = -1;
  private lastEnd = 0;

  constructor(
    readonly text: string,
    private readonly edition: Edition,
    private readonly oneLineString = -1,
  ) {
    const capacity = (text.length >> 3) + 16;
    this.kinds = new Uint8Array(capacity);
    this.flags = new Uint8Array(capacity);
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
  }

  run(): this {
    const { text } = this;
    const length = text.length;
    let at = shebang.exec(text)?.[0].length ?? (text.startsWith("\ufeff") ? 1 : 0);
    while (at < length) {
      const code = text.charCodeAt(at);
      if (code === Char.Space || (code >= Char.Tab && code <= Char.Return)) at++;
      else if (code >= Char.FirstWide) at = this.wide(at);
      else if (wordCharacters[code]) at = code <= Char.Nine ? this.number(at) : this.word(at);
      else if (code === Char.Slash && this.peek(at + 1) === Char.Slash) at = this.lineComment(at);
      else if (code === Char.Slash && this.peek(at + 1) === Char.Star) at = this.blockComment(at);
      else if (singleKinds[code]) at = this.punctuation(at, code);
      else if (code === Char.Quote) at = this.string(at, at, Token.String);
      else if (code === Char.Apostrophe) at = this.charOrLifetime(at, at, Token.Char);
      else at = this.unknown(at);
    }
    return this;
  }

  push(kind: Token, start: number, end: number, text: string, flags = 0): number {
    const index = this.count++;
    if (index + 1 >= this.kinds.length) this.grow();
    this.kinds[index] = kind;
    this.flags[index] = start > this.lastEnd ? flags | TokenFlag.SpaceBefore : flags;
    this.starts[index] = start;
    this.ends[index] = this.lastEnd = end;
    this.texts[index] = text;
    return end;
  }

  private grow(): void {
    const doubled = <T extends Uint8Array | Int32Array>(old: T, larger: T): T => {
      larger.set(old);
      return larger;
    };
    const capacity = this.kinds.length * 2;
    this.kinds = doubled(this.kinds, new Uint8Array(capacity));
    this.flags = doubled(this.flags, new Uint8Array(capacity));
    this.starts = doubled(this.starts, new Int32Array(capacity));
    this.ends = doubled(this.ends, new Int32Array(capacity));
  }

  /** Zero past the end: reading out of bounds would deoptimise the caller. */
  private peek(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : 0;
  }

  private error(message: string, start: number, end: number, code?: string): void {
    this.errors.push({ code, message, labels: [{ start, end }] });
  }

  private word(start: number): number {
    const { text } = this;
    let end = start;
    let hash = 0;
    let code = text.charCodeAt(end);
    while (code < Char.FirstWide && wordCharacters[code]) {
      hash = (Math.imul(hash, 31) + code) | 0;
      code = this.peek(++end);
    }
    if (code >= Char.FirstWide) return this.wide(start);
    if (code === Char.Quote || code === Char.Pound || code === Char.Apostrophe) {
      const after = this.prefixed(start, end, code);
      if (after >= 0) return after;
    }
    const slot = (hash ^ (hash >>> 15)) & wordCacheMask;
    let word = cachedWords[slot];
    let same = word.length === end - start;
    for (let index = 0; same && index < word.length; index++) {
      same = word.charCodeAt(index) === text.charCodeAt(start + index);
    }
    if (!same) {
      // A long slice would keep the whole text alive; slicing a concatenation copies.
      word = cachedWords[slot] = end - start < 13 ? text.slice(start, end) : ` ${text.slice(start, end)}`.slice(1);
      cachedKinds[slot] = keywords.get(word) ?? Token.Identifier;
    }
    return this.push(kindInEdition(cachedKinds[slot], this.edition), start, end, word);
  }

  /** A literal or raw identifier that starts with a word, or -1. */
  private prefixed(start: number, end: number, next: number): number {
    const prefix = this.text.slice(start, end);
    if (prefix === "b" && next === Char.Apostrophe) return this.charOrLifetime(start, end, Token.Byte);
    const kind = Object.hasOwn(stringPrefixes, prefix) ? stringPrefixes[prefix] : undefined;
    if (kind !== undefined && (kind !== Token.CString || this.edition >= 2021) && next !== Char.Apostrophe) {
      const wordEnd = prefix === "r" && next === Char.Pound ? this.wordEnd(end + 1) : 0;
      if (wordEnd > end + 1) {
        return this.push(
          Token.Identifier,
          start,
          wordEnd,
          this.text.slice(end + 1, wordEnd).normalize(),
          TokenFlag.Raw,
        );
      }
      if (prefix.endsWith("r")) return this.rawString(start, end, kind);
      if (next === Char.Quote) return this.string(start, end, kind);
    }
    if (this.edition >= 2021) {
      this.errors.push({
        message: `prefix \`${prefix}\` is unknown`,
        labels: [{ start, end, text: "unknown prefix" }],
      });
    }
    return -1;
  }

  private wordEnd(start: number): number {
    const code = this.peek(start);
    if (code < Char.FirstWide && !wordCharacters[code]) return start;
    wideWord.lastIndex = start;
    return wideWord.test(this.text) ? wideWord.lastIndex : start;
  }

  private wide(start: number): number {
    const end = this.wordEnd(start);
    if (end === start) return wideSpace.test(this.text[start]) ? start + 1 : this.unknown(start);
    const word = this.text.slice(start, end).normalize();
    return this.push(kindInEdition(keywords.get(word) ?? Token.Identifier, this.edition), start, end, word);
  }

  /** Reports a run of one stray character, which the parser then never sees. */
  private unknown(start: number): number {
    const point = this.text.codePointAt(start) ?? 0;
    const character = String.fromCodePoint(point);
    let end = start;
    while (this.text.startsWith(character, end)) end += character.length;
    const shown = point > Char.Space && point < 127 ? character : `\\u{${point.toString(16)}}`;
    this.error(`unknown start of token: ${shown}`, start, end);
    return end;
  }

  private number(start: number): number {
    const radix = this.peek(start) === Char.Zero ? this.peek(start + 1) : 0;
    let end = start + 1;
    let kind = Token.Integer;
    if (radix !== Char.X && radix !== Char.O && radix !== Char.B) {
      end = this.digits(end);
      if (this.peek(end) === Char.Dot && this.peek(end + 1) !== Char.Dot && this.wordEnd(end + 1) === end + 1) {
        kind = Token.Float;
        end = this.digits(end + 1);
      }
      if (this.peek(end) === Char.E || this.peek(end) === Char.CapitalE) {
        const sign = this.peek(end + 1) === Char.Plus || this.peek(end + 1) === Char.Minus ? 1 : 0;
        const exponentEnd = this.digits(end + 1 + sign);
        if (exponentEnd > end + 1 + sign) {
          kind = Token.Float;
          end = exponentEnd;
        }
      }
    }
    while (this.peek(end) < Char.FirstWide && wordCharacters[this.peek(end)]) end++;
    return this.push(kind, start, end, this.text.slice(start, end));
  }

  private digits(start: number): number {
    let end = start;
    while (isDigit(this.peek(end)) || this.peek(end) === Char.Underscore) end++;
    return end;
  }

  private literal(kind: Token, start: number, beforeSuffix: number): number {
    const end = this.wordEnd(beforeSuffix);
    return this.push(kind, start, end, this.text.slice(start, end));
  }

  private string(start: number, quote: number, kind: Token): number {
    const { text } = this;
    let multiline = false;
    for (let at = quote + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === Char.Backslash) at++;
      else if (code === Char.LineFeed) {
        if (start === this.oneLineString) break;
        multiline = true;
      } else if (code === Char.Quote) {
        if (multiline && this.suspectString < 0 && !/[\s,;)\]}.]/.test(text[at + 1] ?? " ")) this.suspectString = start;
        return this.literal(kind, start, at + 1);
      }
    }
    this.runawayString = this.suspectString >= 0 ? this.suspectString : start;
    const end = this.lineEnd(start);
    if (kind === Token.ByteString) this.error("unterminated double quote byte string", quote, end, "E0766");
    else this.error("unterminated double quote string", quote, end, "E0765");
    return this.push(kind, start, end, `${text.slice(start, end)}"`);
  }

  private rawString(start: number, hashes: number, kind: Token): number {
    let quote = hashes;
    while (this.peek(quote) === Char.Pound) quote++;
    const terminator = `"${this.text.slice(hashes, quote)}`;
    const close = this.peek(quote) === Char.Quote ? this.text.indexOf(terminator, quote + 1) : -1;
    if (close >= 0) return this.literal(kind, start, close + terminator.length);
    this.error("unterminated raw string", start, start + 1, "E0748");
    return this.push(kind, start, this.lineEnd(start), '""');
  }

  private charOrLifetime(start: number, quote: number, kind: Token): number {
    const { text } = this;
    if (kind === Token.Char && this.peek(quote + 2) !== Char.Apostrophe) {
      const raw = this.edition >= 2021 && text.startsWith("r#", quote + 1);
      const nameStart = quote + (raw ? 3 : 1);
      const end = this.wordEnd(nameStart);
      if (end > nameStart && this.peek(end) !== Char.Apostrophe) {
        return this.push(Token.Lifetime, start, end, `'${text.slice(nameStart, end).normalize()}`);
      }
    }
    const lineEnd = this.lineEnd(quote);
    for (let at = quote + 1; at < lineEnd; at++) {
      if (text.charCodeAt(at) === Char.Backslash) at++;
      else if (text.charCodeAt(at) === Char.Apostrophe) {
        const content = text.slice(quote + 1, at);
        if (content === "") this.error("empty character literal", at, at + 1);
        else if (content.length > 1 && content[0] !== "\\" && [...content].length > 1) {
          this.error("character literal may only contain one codepoint", start, at + 1);
        }
        return this.literal(kind, start, at + 1);
      }
    }
    this.error("unterminated character literal", quote, quote + 1, "E0762");
    return this.push(Token.Unknown, start, quote + 1, "'");
  }

  private lineEnd(from: number): number {
    const end = this.text.indexOf("\n", from);
    if (end < 0) return this.text.length;
    return this.text.charCodeAt(end - 1) === Char.Return ? end - 1 : end;
  }

  private lineComment(start: number): number {
    const end = this.lineEnd(start + 1);
    const third = this.peek(start + 2);
    if (third === Char.Bang) this.push(Token.InnerDoc, start, end, this.text.slice(start, end));
    else if (third === Char.Slash && this.peek(start + 3) !== Char.Slash) {
      this.push(Token.OuterDoc, start, end, this.text.slice(start, end));
    }
    return end;
  }

  private blockComment(start: number): number {
    const { text } = this;
    let depth = 1;
    let at = start + 2;
    while (depth > 0 && at < text.length) {
      const code = text.charCodeAt(at++);
      const step = code === Char.Star ? -1 : code === Char.Slash ? 1 : 0;
      if (step !== 0 && this.peek(at) === (step < 0 ? Char.Slash : Char.Star)) {
        depth += step;
        at++;
      }
    }
    const [third, fourth] = [this.peek(start + 2), this.peek(start + 3)];
    if (depth > 0) this.error("unterminated block comment", start, at, "E0758");
    else if (third === Char.Bang) this.push(Token.InnerDoc, start, at, text.slice(start, at));
    else if (third === Char.Star && fourth !== Char.Star && fourth !== Char.Slash) {
      this.push(Token.OuterDoc, start, at, text.slice(start, at));
    }
    return at;
  }

  private punctuation(start: number, code: number): number {
    const kind: Token = singleKinds[code];
    if (!isPunctuation(kind)) return this.push(kind, start, start + 1, singleTexts[code]);
    const next = this.peek(start + 1);
    const last = this.count - 1;
    const adjacent = last >= 0 && this.lastEnd === start && isPunctuation(this.kinds[last]);
    if (adjacent) {
      const glued = glues(this.kinds[last], kind, last > 0 && (this.flags[last - 1] & TokenFlag.Glued) !== 0);
      this.flags[last] |= glued ? TokenFlag.Joint | TokenFlag.Glued : TokenFlag.Joint;
      if (glued) return this.push(kind, start, start + 1, singleTexts[code]);
    }
    if (next === Char.Equals && operatorEquals[code] !== "") {
      const text = operatorEquals[code];
      return this.push(punctuation.get(text) ?? Token.Unknown, start, start + 2, text);
    }
    if (code === Char.Colon && next === Char.Colon) return this.push(Token.PathSeparator, start, start + 2, "::");
    if (code === Char.Minus && next === Char.Greater) return this.push(Token.Arrow, start, start + 2, "->");
    if (code === Char.Equals && next === Char.Greater) return this.push(Token.FatArrow, start, start + 2, "=>");
    if (code !== Char.Dot || next !== Char.Dot) return this.push(kind, start, start + 1, singleTexts[code]);
    if (this.peek(start + 2) === Char.Dot) return this.push(Token.DotDotDot, start, start + 3, "...");
    if (this.peek(start + 2) === Char.Equals) return this.push(Token.DotDotEquals, start, start + 3, "..=");
    return this.push(Token.DotDot, start, start + 2, "..");
  }
}

/** Whether two adjacent characters are one token to rustc. `continues` says that the first is already a second. */
export function glues(first: Token, second: Token, continues: boolean): boolean {
  if (first > Token.Pipe) return false;
  if (second === Token.Equals) return first === Token.Less || first === Token.Greater;
  return !continues && (first === second || (first === Token.Less && second === Token.Minus));
}
