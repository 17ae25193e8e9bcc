// Bodies of any size, with work for every pass.

/** One block of about `statements` statements: chains of copies, repeated arithmetic, borrows and reassignments. */
export function oneLongBlock(statements: number): string {
  const types = ["u32", "u32", "u32"];
  const lines = ["_2 = copy _1"];
  const fresh = (type = "u32") => `_${types.push(type) - 1}`;
  let last = "_1";
  while (lines.length < statements) {
    const [copy, sum, again, pointer, read, next, carried] = [
      fresh(),
      fresh(),
      fresh(),
      fresh("&u32"),
      fresh(),
      fresh(),
      fresh(),
    ];
    lines.push(
      `StorageLive(${copy})`,
      `${copy} = copy ${last}`,
      `${sum} = Add(copy ${copy}, const 1_u32)`,
      `${again} = Add(move ${copy}, const 1_u32)`,
      `StorageDead(${copy})`,
      `${pointer} = &${sum}`,
      `${read} = copy (*${pointer})`,
      `${next} = BitXor(move ${read}, move ${again})`,
      `${carried} = move _2`,
      `_2 = Add(move ${carried}, copy ${next})`,
    );
    last = next;
  }
  return body(types, [[...lines, "_0 = move _2", "return"]]);
}

/** A straight line of blocks, each with one copy. */
export function manyBlocks(count: number): string {
  const blocks = Array.from({ length: count }, (_, block) => [
    `_${block + 2} = move _${block + 1}`,
    `goto -> bb${block + 1}`,
  ]);
  return body(new Array(count + 2).fill("u32"), [...blocks, [`_0 = move _${count + 1}`, "return"]]);
}

function body(types: readonly string[], blocks: readonly (readonly string[])[]): string {
  const lets = types.map((type, local) => (local === 1 ? "" : `    let mut _${local}: ${type};\n`));
  const texts = blocks.map(
    (lines, id) => `\n    bb${id}: {\n${lines.map((line) => `        ${line};\n`).join("")}    }\n`,
  );
  return `fn long(_1: u32) -> u32 {\n${lets.join("")}${texts.join("")}}\n`;
}
