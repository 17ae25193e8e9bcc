// Makes the mistakes that programmers make, by editing tokens.
import type { Random } from "./sampling.ts";
import { partnerOf, type Token, tokenize } from "./tokens.ts";

export const mistakeKinds = ["import-typo", "typo", "deleted-import", "removed-pub", "duplicated-item"] as const;
export type MistakeKind = (typeof mistakeKinds)[number];

/** Replaces the text from `start` to `end`, in UTF-16 offsets. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** For a typo in an import: the whole `use` item in the edited text. */
  readonly item?: { readonly start: number; readonly end: number };
}

/** Gives nothing if the source has no place for a mistake of that kind. */
export function mutate(kind: MistakeKind, source: string, random: Random): Edit | undefined {
  const tokens = tokenize(source);
  switch (kind) {
    case "import-typo":
      return misspellImport(tokens, random);
    case "typo":
      return misspellAnything(tokens, random);
    case "deleted-import":
      return deleteImport(tokens, random);
    case "removed-pub":
      return removePub(tokens, random);
    case "duplicated-item":
      return duplicateItem(source, tokens, random);
  }
}

export function applyEdit(source: string, { start, end, text }: Edit): string {
  return source.slice(0, start) + text + source.slice(end);
}

function misspellImport(tokens: readonly Token[], random: Random): Edit | undefined {
  const item = random.pick(imports(tokens));
  if (!item) return undefined;
  const segments = indexes(tokens, (token, at) => token.kind === "name" && tokens[at - 1]?.text !== "as");
  const index = random.pick(segments.filter((at) => at > item.keyword && at < item.last));
  if (index === undefined) return undefined;
  const edit = misspell(tokens[index], random);
  const growth = edit.text.length - tokens[index].text.length;
  return { ...edit, item: { start: tokens[item.first].start, end: tokens[item.last].end + growth } };
}

function misspellAnything(tokens: readonly Token[], random: Random): Edit | undefined {
  const token = random.pick(tokens.filter(({ kind }) => kind === "name" || kind === "lifetime"));
  return token && misspell(token, random);
}

/** Drops, doubles, swaps or replaces a letter. The result is another name of the same kind. */
function misspell({ kind, text: name, start, end }: Token, random: Random): Edit {
  const first = /^('|r#)?/.exec(name)?.[0].length ?? 0;
  for (;;) {
    const at = first + Math.floor(random.fraction() * (name.length - first));
    const [before, letter, after] = [name.slice(0, at), name[at], name.slice(at + 1)];
    const other = random.pick([..."abcdefghijklmnopqrstuvwxyz"]) ?? "";
    const text = random.pick([
      before + after,
      before + letter + letter + after,
      before + after.slice(0, 1) + letter + after.slice(1),
      before + (/[A-Z]/.test(letter) ? other.toUpperCase() : other) + after,
    ]);
    const [token] = tokenize(text ?? "");
    if (token?.kind === kind && token.text === text && text !== name) return { start, end, text };
  }
}

/** Deletes a whole `use` item, or one name of its list. */
function deleteImport(tokens: readonly Token[], random: Random): Edit | undefined {
  const item = random.pick(imports(tokens));
  if (!item) return undefined;
  const isListed = (at: number) => "{,".includes(tokens[at - 1].text) && ",}".includes(tokens[at + 1].text);
  const names = indexes(tokens, (token, at) => at > item.keyword && at < item.last && token.kind === "name");
  const name = random.pick(names.filter(isListed));
  if (name === undefined) return { start: tokens[item.first].start, end: tokens[item.last].end, text: "" };
  return { start: tokens[name].start, end: tokens[tokens[name + 1].text === "," ? name + 1 : name].end, text: "" };
}

function removePub(tokens: readonly Token[], random: Random): Edit | undefined {
  const index = random.pick(indexes(tokens, ({ text }) => text === "pub"));
  if (index === undefined) return undefined;
  return { start: tokens[index].start, end: tokens[afterVisibility(tokens, index)].start, text: "" };
}

const itemKeywords = new Set(["fn", "struct", "enum", "trait", "type", "const", "static", "mod", "use"]);

function duplicateItem(source: string, tokens: readonly Token[], random: Random): Edit | undefined {
  const startsItem = (at: number) =>
    (at === 0 || ";{}]".includes(tokens[at - 1].text)) && itemKeywords.has(tokens[afterVisibility(tokens, at)]?.text);
  const index = random.pick(indexes(tokens, (_, at) => startsItem(at)));
  if (index === undefined) return undefined;
  const { end } = tokens[endOfItem(tokens, index)];
  return { start: end, end, text: `\n${source.slice(tokens[startOfItem(tokens, index)].start, end)}` };
}

/** Each `use` item, by the indexes of its first attribute or keyword, of `use`, and of its semicolon. */
function imports(tokens: readonly Token[]) {
  return indexes(tokens, ({ text }, at) => text === "use" && tokens[at + 1]?.text !== "<").map((keyword) => ({
    first: startOfItem(tokens, keyword),
    keyword,
    last: endOfItem(tokens, keyword),
  }));
}

function afterVisibility(tokens: readonly Token[], index: number): number {
  if (tokens[index].text !== "pub") return index;
  const isRestricted = tokens[index + 1]?.text === "(" && /^(crate|super|self|in)$/.test(tokens[index + 2].text);
  return (isRestricted ? partnerOf(tokens, index + 1) : index) + 1;
}

/** Walks back over the visibility and the outer attributes. */
function startOfItem(tokens: readonly Token[], index: number): number {
  const previous = tokens[index - 1]?.text;
  if (previous === "pub") return startOfItem(tokens, index - 1);
  if (previous !== ")" && previous !== "]") return index;
  const opener = partnerOf(tokens, index - 1) - 1;
  return tokens[opener]?.text === (previous === ")" ? "pub" : "#") ? startOfItem(tokens, opener) : index;
}

function endOfItem(tokens: readonly Token[], index: number): number {
  for (let at = index; at < tokens.length; at++) {
    if (tokens[at].text === ";") return at;
    if (!"([{".includes(tokens[at].text)) continue;
    at = partnerOf(tokens, at);
    if (tokens[at].text === "}" && tokens[at + 1]?.text !== ";") return at;
  }
  return tokens.length - 1;
}

function indexes(tokens: readonly Token[], matches: (token: Token, index: number) => boolean): number[] {
  return tokens.flatMap((token, index) => (matches(token, index) ? [index] : []));
}
