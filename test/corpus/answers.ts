// Keeps the oracles' answers on disk, since they take minutes and never change.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Corpus } from "./corpus.ts";

/** `question` and the answer are JSON data. */
export function remembered<T>(corpus: Corpus, oracle: string, question: unknown, ask: () => T): T {
  const path = answerPath(corpus, oracle, question);
  return existsSync(path) ? read(path) : write(path, ask());
}

export async function rememberedAsync<T>(
  corpus: Corpus,
  oracle: string,
  question: unknown,
  ask: () => Promise<T>,
): Promise<T> {
  const path = answerPath(corpus, oracle, question);
  return existsSync(path) ? read(path) : write(path, await ask());
}

function answerPath({ directory }: Corpus, oracle: string, question: unknown): string {
  const digest = createHash("sha256").update(JSON.stringify(question)).digest("hex");
  return join(directory, "answers", oracle, `${digest.slice(0, 32)}.json`);
}

function read<T>(path: string): T {
  return JSON.parse(readFileSync(path, "utf8")) as T;
}

function write<T>(path: string, answer: T): T {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, JSON.stringify(answer));
  renameSync(`${path}.${process.pid}`, path);
  return answer;
}
