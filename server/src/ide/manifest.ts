// The `Cargo.toml` of the package that a file belongs to.
import type { FileRange } from "../model/diagnostic.ts";
import { unitOfFile } from "../resolve/file-units.ts";
import type { DefId } from "../resolve/ids.ts";
import { crateOf, type Db } from "../resolve/inputs.ts";

/** Nothing for a lone file, or for one that no crate has. */
export function manifestOfFile(db: Db, path: string): FileRange | undefined {
  const unit = unitOfFile(db, path);
  return unit && manifestOf(db, unit);
}

export function manifestOf(db: Db, id: DefId): FileRange | undefined {
  const file = crateOf(db, id).package?.manifest;
  return file === undefined ? undefined : { file, start: 0, end: 0 };
}
