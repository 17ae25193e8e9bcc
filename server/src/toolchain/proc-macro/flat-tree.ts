// Converts between token streams and the flat arrays in which the proc-macro server takes and gives token trees.
import { ProcSpan, type ProcToken } from "../../model/host.ts";

/** Each array holds records of a fixed width. */
export interface FlatTree {
  /** Open span, close span, delimiter, and the start and end of its children in `token_tree`. The root is first. */
  readonly subtree: number[];
  /** Span, text, `kind | hashes << 8`, suffix. */
  readonly literal: number[];
  /** Span, code point, joint. */
  readonly punct: number[];
  /** Span, text, raw. */
  readonly ident: number[];
  /** `record index << 2 | tag`. */
  readonly token_tree: number[];
  readonly text: string[];
}

enum Tag {
  Subtree = 0,
  Literal = 1,
  Punct = 2,
  Ident = 3,
}

export const globalSpans = { def_site: ProcSpan.DefSite, call_site: ProcSpan.CallSite, mixed_site: ProcSpan.MixedSite };

const openers = ["", "(", "{", "["];
const noSuffix = 0xffffffff;

/** The prefix and quote of each kind of literal, by its number: error, byte, char, integer, float, then the strings. */
const literalOpenings = ["", "b'", "'", "", "", '"', 'r"', 'b"', 'br"', 'c"', 'cr"'];
const [errorKind, integerKind, floatKind] = [0, 3, 4];

export function encodeTree(tokens: readonly ProcToken[]): FlatTree {
  const tree: FlatTree = { subtree: [], literal: [], punct: [], ident: [], token_tree: [], text: [] };
  const texts = new Map<string, number>();
  const intern = (text: string) => {
    let index = texts.get(text);
    if (index === undefined) {
      index = tree.text.push(text) - 1;
      texts.set(text, index);
    }
    return index;
  };
  const closers = matchDelimiters(tokens);
  // The server needs each subtree to come after its parent, which a breadth-first walk gives.
  const ranges = [{ start: 0, end: tokens.length }];
  tree.subtree.push(ProcSpan.CallSite, ProcSpan.CallSite, 0, 0, 0);
  for (let group = 0; group < ranges.length; group++) {
    tree.subtree[group * 5 + 3] = tree.token_tree.length;
    for (let index = ranges[group].start; index < ranges[group].end; index++) {
      const { kind, text, span, joint } = tokens[index];
      if (kind === "open") {
        const end = closers[index];
        tree.token_tree.push((ranges.length << 2) | Tag.Subtree);
        tree.subtree.push(span, tokens[end]?.span ?? span, openers.indexOf(text), 0, 0);
        ranges.push({ start: index + 1, end });
        index = end;
      } else if (kind === "ident") {
        const isRaw = text.startsWith("r#");
        tree.token_tree.push(((tree.ident.length / 3) << 2) | Tag.Ident);
        tree.ident.push(span, intern(isRaw ? text.slice(2) : text), isRaw ? 1 : 0);
      } else if (kind === "punct") {
        tree.token_tree.push(((tree.punct.length / 3) << 2) | Tag.Punct);
        tree.punct.push(span, text.charCodeAt(0), joint ? 1 : 0);
      } else if (kind === "literal") {
        const literal = splitLiteral(text);
        tree.token_tree.push(((tree.literal.length / 4) << 2) | Tag.Literal);
        tree.literal.push(span, intern(literal.body), literal.kind, literal.suffix ? intern(literal.suffix) : noSuffix);
      }
    }
    tree.subtree[group * 5 + 4] = tree.token_tree.length;
  }
  return tree;
}

export function decodeTree({ subtree, literal, punct, ident, token_tree, text }: FlatTree): ProcToken[] {
  const tokens: ProcToken[] = [];
  const open = [{ record: 0, next: subtree[3] }];
  const delimiter = (kind: "open" | "close", record: number) => {
    // The root stands for the stream itself, unless the stream is a single group.
    if (record === 0 && subtree[2] === 0) return;
    const span = subtree[kind === "open" ? record : record + 1];
    tokens.push({ kind, text: openers[subtree[record + 2]], span, joint: false });
  };
  delimiter("open", 0);
  for (let group = open.at(-1); group !== undefined; group = open.at(-1)) {
    if (group.next >= subtree[group.record + 4]) {
      delimiter("close", group.record);
      open.pop();
      continue;
    }
    const entry = token_tree[group.next++];
    const index = entry >>> 2;
    const tag: Tag = entry & 3;
    if (tag === Tag.Subtree) {
      delimiter("open", index * 5);
      open.push({ record: index * 5, next: subtree[index * 5 + 3] });
    } else if (tag === Tag.Ident) {
      const name = text[ident[index * 3 + 1]];
      const spelled = ident[index * 3 + 2] ? `r#${name}` : name;
      tokens.push({ kind: "ident", text: spelled, span: ident[index * 3], joint: false });
    } else if (tag === Tag.Punct) {
      const character = String.fromCodePoint(punct[index * 3 + 1]);
      tokens.push({ kind: "punct", text: character, span: punct[index * 3], joint: punct[index * 3 + 2] === 1 });
    } else {
      const [span, body, kind, suffix] = literal.slice(index * 4, index * 4 + 4);
      const spelled = joinLiteral(text[body], kind) + (suffix === noSuffix ? "" : text[suffix]);
      // A macro can make a negative literal; source text has a minus sign and a literal.
      const isNegative = spelled.startsWith("-");
      if (isNegative) tokens.push({ kind: "punct", text: "-", span, joint: false });
      tokens.push({ kind: "literal", text: isNegative ? spelled.slice(1) : spelled, span, joint: false });
    }
  }
  return tokens;
}

/** For each `open`, the index of its `close`. */
function matchDelimiters(tokens: readonly ProcToken[]): Int32Array {
  const closers = new Int32Array(tokens.length).fill(tokens.length);
  const open: number[] = [];
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index].kind === "open") open.push(index);
    else if (tokens[index].kind === "close") closers[open.pop() ?? index] = index;
  }
  return closers;
}

function splitLiteral(text: string): { kind: number; body: string; suffix: string } {
  const [whole] = /^(?:0x[\da-fA-F_]*|0[ob][\d_]*|\d[\d_]*(?:\.[\d_]*)?(?:[eE][+-]?_*\d[\d_]*)?)/.exec(text) ?? [];
  if (whole !== undefined) {
    const isFloat = !whole.startsWith("0x") && /[.eE]/.test(whole);
    return { kind: isFloat ? floatKind : integerKind, body: whole, suffix: text.slice(whole.length) };
  }
  const [opening, prefix, hashes, quote] = /^([bcr]*)(#*)(["'])/.exec(text) ?? [];
  const kind = opening === undefined ? -1 : literalOpenings.indexOf(prefix + quote);
  const end = opening === undefined ? -1 : text.lastIndexOf(quote + hashes);
  if (opening === undefined || kind < 0 || end < opening.length) return { kind: errorKind, body: text, suffix: "" };
  const suffix = text.slice(end + 1 + hashes.length);
  return { kind: kind | (hashes.length << 8), body: text.slice(opening.length, end), suffix };
}

function joinLiteral(body: string, kind: number): string {
  const opening = literalOpenings[kind & 0xff];
  if (!opening) return body;
  const [prefix, quote, hashes] = [opening.slice(0, -1), opening.slice(-1), "#".repeat(kind >>> 8)];
  return prefix + hashes + quote + body + quote + hashes;
}
