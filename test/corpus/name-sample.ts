// A seeded sample of names in the corpus, each with rust-analyzer's definition.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { FileRange } from "../../server/src/model/diagnostic.ts";
import { rememberedAsync } from "./answers.ts";
import type { Corpus } from "./corpus.ts";
import { type RustAnalyzer, startRustAnalyzer } from "./rust-analyzer.ts";
import { filePicker, seededRandom } from "./sampling.ts";
import { type Token, tokenize } from "./tokens.ts";

/** A `member` follows a dot, or names a field in a struct expression or pattern. Every other name is a `path`. */
export type NameKind = "path" | "member";

/** A use of a name, never its declaration. Files are absolute. */
export interface SampledName extends FileRange {
  readonly name: string;
  /** The package that holds the file. */
  readonly crate: string;
  /** Never empty: a name that rust-analyzer cannot resolve, as in inactive code, is not sampled. */
  readonly definitions: readonly FileRange[];
}

const sampleSize = 2200;

export function nameSample(corpus: Corpus): Promise<Record<NameKind, SampledName[]>> {
  return rememberedAsync(corpus, "rust-analyzer", ["definitions", sampleSize], async () => {
    const server = await startRustAnalyzer(corpus);
    try {
      return { path: await sample(corpus, server, "path"), member: await sample(corpus, server, "member") };
    } finally {
      server.stop();
    }
  });
}

async function sample(corpus: Corpus, server: RustAnalyzer, kind: NameKind): Promise<SampledName[]> {
  const pickFile = filePicker(corpus);
  const random = seededRandom(kind);
  const remaining = new Map<string, Token[]>();
  const names: SampledName[] = [];
  while (names.length < sampleSize) {
    const picked = pickFile(random);
    const file = join(corpus.workspace, picked.file);
    const candidates = remaining.get(file) ?? namesOfKind(readFileSync(file, "utf8"), kind);
    remaining.set(file, candidates);
    if (candidates.length === 0) continue;
    const [{ text: name, start, end }] = candidates.splice(Math.floor(random.fraction() * candidates.length), 1);
    // At a name's first character, rust-analyzer may pick the token before it.
    const definitions = await server.definitions(file, Math.min(start + 1, end));
    const isDeclaration = definitions.some((target) => target.file === file && target.start === start);
    if (definitions.length === 0 || isDeclaration) continue;
    names.push({ file, start, end, name, crate: picked.crate.name, definitions });
  }
  return names;
}

function namesOfKind(source: string, kind: NameKind): Token[] {
  return tokenize(source).filter((token, index, tokens) => {
    const [before, after] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    // rust-analyzer leads from the name of an item in a trait impl to the trait, but it is still a declaration.
    if (token.kind !== "name" || ["fn", "type", "mod"].includes(before)) return false;
    if (before === "const" && after === ":") return false;
    const isField = after === ":" && (before === "{" || before === ",") && !/^[A-Z]/.test(token.text);
    return (before === "." || isField ? "member" : "path") === kind;
  });
}
