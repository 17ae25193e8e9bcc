// Small bodies for tests, written with little ceremony.
import type { Body } from "../../server/src/mir/ir.ts";
import { bodiesOf, parseMir } from "../../server/src/mir/parse/file.ts";

/**
 * A function whose first parameter is `_1`, with a block for each text. Instructions are parted by `; `, and a block
 * that starts with `cleanup: ` is one.
 */
export function bodyOf(types: readonly string[], ...blocks: string[]): Body {
  const lets = types.map((type, local) => (local === 1 ? "" : `    let mut _${local}: ${type};\n`));
  const texts = blocks.map((text, id) => {
    const lines = text
      .replace(/^cleanup: /, "")
      .split("; ")
      .map((line) => `        ${line};\n`);
    return `\n    bb${id}${text.startsWith("cleanup: ") ? " (cleanup)" : ""}: {\n${lines.join("")}    }\n`;
  });
  return bodiesOf(parseMir(`fn f(_1: ${types[1]}) -> ${types[0]} {\n${lets.join("")}${texts.join("")}}\n`))[0];
}
