// Why a rename is not made.
import { basename, dirname, join } from "node:path";
import type { FileRange } from "../../model/diagnostic.ts";
import type { Db } from "../../resolve/inputs.ts";
import { textOf } from "../search/mentions.ts";

/** Its message is for the user. */
export class Refusal extends Error {}

/** `src/shelf.rs:12` */
export function placeName(db: Db, { file, start }: FileRange): string {
  const line = textOf(db, { file, start: 0, end: start }).split("\n").length;
  return `${join(basename(dirname(file)), basename(file))}:${line}`;
}
