// A name that resolves, but to the wrong item: `Result<T>` is the prelude's until the crate's own is imported.
import type { FileRange } from "../../model/diagnostic.ts";
import type { Db } from "../../resolve/inputs.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { namesAt } from "../symbols/names-at.ts";
import { type FaultyPath, writtenPath } from "./faulty-path.ts";
import { suitsSyntax } from "./fit.ts";

/** The type at the start of a range, if it is a lone name with the wrong number of generic arguments. */
export function misfittingTypeAt(db: Db, { file, start }: FileRange): FaultyPath | undefined {
  const name = namesAt(db, file, start).at(0);
  if (name?.symbol.kind !== "definition") return undefined;
  const { unit, node, token } = name.occurrence;
  const path = unit.tree.parent(node);
  if (unit.tree.kind(unit.tree.parent(path)) !== Kind.PathType) return undefined;
  const written = writtenPath(db, unit.id, token);
  const target = written?.segments.length === 1 ? written.walk.target : undefined;
  const misfits = target !== undefined && target.kind !== "trait" && !suitsSyntax(db, unit, path, target);
  return written && misfits ? { ...written, mustSuit: true } : undefined;
}
