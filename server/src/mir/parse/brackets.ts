// Finds things in MIR text outside of brackets and literals, so that types and constants need no grammar.

const CHARACTER = /'(?:[^'\\]|\\(?:u\{\w+\}|x\w\w|.))'/suy;
/** The file name in `{closure@FILE:1:2: 3:4}` or `<impl at FILE:1:2: 3:4>` may hold quotes and lone brackets. */
const LOCATED = /(?:\{[a-z ]{1,40}@|<impl at )[^{}<>]{0,4096}?:\d+:\d+: \d+:\d+(?: \(#\d+\))?[}>]/y;

/** The index of the first `needle` at or after `from` that is in no bracket and no literal, or -1. */
export function indexOutside(text: string, needle: string, from = 0): number {
  for (let index = from; index < text.length; index = endOfPiece(text, index)) {
    if (text.startsWith(needle, index)) return index;
  }
  return -1;
}

export function splitOutside(text: string, separator: string): string[] {
  if (text === "") return [];
  const parts: string[] = [];
  let start = 0;
  for (let end = indexOutside(text, separator); end >= 0; end = indexOutside(text, separator, start)) {
    parts.push(text.slice(start, end));
    start = end + separator.length;
  }
  parts.push(text.slice(start));
  return parts;
}

/** Splits `head(inside)` at the bracket that the text ends with. */
export function lastGroup(text: string, open: string): { readonly head: string; readonly inside: string } | undefined {
  let last = 0;
  for (let index = 0; index < text.length; index = endOfPiece(text, index)) last = index;
  if (text[last] !== open || last === text.length - 1) return undefined;
  return { head: text.slice(0, last), inside: text.slice(last + 1, -1) };
}

/** Where the line's comment starts, or -1. */
export function commentStart(line: string): number {
  if (!line.includes("//")) return -1;
  for (let index = 0; index < line.length; index = endOfAtom(line, index)) {
    if (line.startsWith("//", index) && (index === 0 || /[\s;]/.test(line[index - 1]))) return index;
  }
  return -1;
}

/** Replaces the numbers that `pattern` (a global one) captures second, after a prefix, leaving literals alone. */
export function replaceNumbers(text: string, pattern: RegExp, replace: (number: number) => number): string {
  const replaceIn = (code: string) => code.replace(pattern, (_, prefix, digits) => prefix + replace(Number(digits)));
  let result = "";
  let start = 0;
  for (let index = 0; index < text.length; ) {
    const end = endOfAtom(text, index);
    if (end > index + 1) {
      result += replaceIn(text.slice(start, index)) + text.slice(index, end);
      start = end;
    }
    index = end;
  }
  return result + replaceIn(text.slice(start));
}

export function numbersIn(text: string, pattern: RegExp): number[] {
  const numbers: number[] = [];
  replaceNumbers(text, pattern, (number) => numbers.push(number));
  return numbers;
}

export const LOCAL_NAME = /(?<!\w|::)(_)(\d{1,9})\b/g;
export const BLOCK_NAME = /(?<!\w|::)(bb)(0|[1-9]\d{0,8})\b/g;

/** The end of the character, literal or bracketed group at `start`. */
function endOfPiece(text: string, start: number): number {
  if (!"([{<".includes(text[start])) return endOfAtom(text, start);
  const open: string[] = [];
  let index = start;
  do {
    const end = endOfAtom(text, index);
    const character = end === index + 1 ? text[index] : "";
    if (character === "(" || character === "[" || character === "{" || character === "<") {
      open.push(character);
    } else if (character === ">") {
      if (open.at(-1) === "<" && text[index - 1] !== "-") open.pop();
    } else if (character === ")" || character === "]" || character === "}") {
      // A `<` that is still open was an operator, as in `[u8; 1 << 2]`.
      while (open.pop() === "<");
    }
    index = end;
  } while (open.length > 0 && index < text.length);
  return index;
}

function endOfAtom(text: string, start: number): number {
  const character = text[start];
  if (character === '"') return endOfString(text, start);
  if (character !== "'" && character !== "{" && character !== "<") return start + 1;
  const pattern = character === "'" ? CHARACTER : LOCATED;
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start + 1;
}

/** Not a regular expression, since one would overflow its stack on an included file of some megabytes. */
function endOfString(text: string, start: number): number {
  let index = start + 1;
  while (index < text.length && text[index] !== '"') index += text[index] === "\\" ? 2 : 1;
  return Math.min(index + 1, text.length);
}
