// A rough Rust tokenizer for picking places in the corpus. It shares nothing with Ferrule, so that what Ferrule
// cannot read is still sampled.

export interface Token {
  readonly kind: "name" | "keyword" | "lifetime" | "literal" | "punctuation";
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const keywords = new Set(
  `_ as async await break const continue crate dyn else enum extern false fn for if impl in let loop macro_rules match
   mod move mut pub ref return self Self static struct super trait true type unsafe use where while`.split(/\s+/),
);

const pattern = new RegExp(
  [
    String.raw`(?<skipped>\s+|\/\/.*|\/\*[^]*?\*\/)`,
    String.raw`(?<literal>[bc]?r(?<hashes>#*)"[^]*?"\k<hashes>|[bc]?"(?:\\[^]|[^"\\])*"|b?'(?:\\.[^']*|[^'\\])'|\d\w*)`,
    String.raw`(?<lifetime>'\w+)`,
    String.raw`(?<word>(?:r#)?[\p{L}_][\p{L}\p{N}_]*)`,
    String.raw`::|\.\.=?|[^]`,
  ].join("|"),
  "gu",
);

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (const { 0: text, index: start, groups = {} } of source.matchAll(pattern)) {
    if (groups.skipped) continue;
    const word = keywords.has(text) ? "keyword" : "name";
    const kind = groups.word ? word : groups.literal ? "literal" : groups.lifetime ? "lifetime" : "punctuation";
    tokens.push({ kind, text, start, end: start + text.length });
  }
  return tokens;
}

/** The index of the bracket that pairs with the one at `index`, in either direction. */
export function partnerOf(tokens: readonly Token[], index: number): number {
  const step = "([{".includes(tokens[index].text) ? 1 : -1;
  let depth = 0;
  for (let at = index; at >= 0 && at < tokens.length; at += step) {
    if (tokens[at].kind !== "punctuation") continue;
    if ("([{".includes(tokens[at].text)) depth++;
    if (")]}".includes(tokens[at].text)) depth--;
    if (depth === 0) return at;
  }
  return index;
}
