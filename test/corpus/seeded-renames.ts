// Seeded places to rename at. Neither half of them is chosen by Ferrule.
import { readFileSync } from "node:fs";
import { join, sep } from "node:path";
import type { Corpus } from "./corpus.ts";
import { nameSample } from "./name-sample.ts";
import { filePicker, seededRandom } from "./sampling.ts";
import { type Token, tokenize } from "./tokens.ts";

export interface RenameSite {
  readonly kind: string;
  readonly file: string;
  readonly offset: number;
  readonly name: string;
}

/** Each is matched against the two tokens before a name, `NAME`, and the one after it. */
const declarations: Readonly<Record<string, RegExp>> = {
  function: /fn NAME [(<]$/,
  struct: /(struct|union) NAME/,
  enum: /enum NAME/,
  variant: /^(\S+ ]|[^,] {|[)}] ,) NAME [,({=]$/,
  trait: /trait NAME/,
  alias: /(type|as) NAME [=;<,]$/,
  constant: /[^<,*] (const|static) NAME :$/,
  module: /mod NAME/,
  macro: /macro_rules ! NAME/,
  variable: /(let|let mut|for) NAME [=:i;]/,
  "field or parameter": /([{(,]|pub) NAME :$/,
  "generic parameter": /(impl|fn \S+) < NAME/,
  "lifetime or label": /[<;{}] 'NAME/,
};

/**
 * Without end, in turn: a declaration of each kind, and a use of something that rust-analyzer finds in the corpus.
 * Declarations are read from the text, so some are in macros and in code that `cfg` leaves out.
 */
export async function* renameSites(corpus: Corpus, seed: string): AsyncGenerator<RenameSite> {
  const random = seededRandom(`rename ${seed}`);
  const pickFile = filePicker(corpus);
  const sample = await nameSample(corpus);
  const isOwn = ({ file }: { file: string }) => file.startsWith(corpus.workspace + sep);
  const uses = [...sample.path, ...sample.member].filter(({ definitions }) => definitions.every(isOwn));
  for (;;) {
    for (const [kind, pattern] of Object.entries(declarations)) {
      let site: RenameSite | undefined;
      while (site === undefined) {
        const file = join(corpus.workspace, pickFile(random).file);
        const tokens = tokenize(readFileSync(file, "utf8"));
        const token = random.pick(tokens.filter((_, index) => declares(tokens, index, kind, pattern)));
        site = token && { kind, file, offset: token.start, name: token.text };
      }
      yield site;
      const use = random.pick(uses);
      if (use) yield { kind: "use", file: use.file, offset: use.start, name: use.name };
    }
  }
}

function declares(tokens: readonly Token[], index: number, kind: string, pattern: RegExp): boolean {
  const { kind: sort, text } = tokens[index];
  if (index < 2 || (sort !== "name" && sort !== "lifetime") || ["_", "'_", "'static"].includes(text)) return false;
  if (kind === "variant" && !/^[A-Z][a-z]/.test(text)) return false;
  const [second, first, , next] = tokens.slice(index - 2, index + 2).map((token) => token.text);
  return pattern.test(`${second} ${first} ${sort === "lifetime" ? "'" : ""}NAME ${next}`);
}
