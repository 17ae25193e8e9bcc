// How rustc's reports look on a terminal: their colours, and the room that source text takes.

const codes = {
  error: "1;91",
  warning: "1;33",
  note: "1;92",
  help: "1;96",
  margin: "1;94",
  strong: "1",
  added: "92",
  removed: "91",
} as const;

export type Style = keyof typeof codes;

export type Paint = (style: Style, text: string) => string;

export const plain: Paint = (_style, text) => text;

export const colored: Paint = (style, text) => (text === "" ? "" : `\x1b[${codes[style]}m${text}\x1b[0m`);

const CONTROL_PICTURES = 0x2400;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

/** Text that cannot steer the terminal: tabs become spaces, and control characters their pictures. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]|\p{Bidi_Control}/gu, (character) => {
    if (character === "\t") return "    ";
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : "\ufffd";
  });
}

export function displayWidth(text: string): number {
  let width = 0;
  for (const character of printable(text)) {
    if (WIDE.test(character)) width += 2;
    else if (!/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) width += 1;
  }
  return width;
}
