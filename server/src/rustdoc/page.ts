// A place in rustdoc's output, before it is known where that output is kept.
import type { DefId } from "../resolve/ids.ts";

export interface Page {
  /** The root of the crate in whose documentation it is. Absent for the books and crates that come with Rust. */
  readonly crate?: DefId;
  /** The folders and the file, from below the crate's own folder; or from the top, if there is no `crate`. */
  readonly path: readonly string[];
  readonly anchor?: string;
  /** Only private items are documented there, which no published documentation does. */
  readonly isPrivate?: boolean;
  /** What the page is to search for. */
  readonly search?: string;
}

/** A page that comes with Rust, written as `std/primitive.u8.html` or `reference/abi.html#the-used-attribute`. */
export function distributedPage(address: string): Page {
  const [path, anchor] = address.split("#");
  return { path: path.split("/"), anchor };
}
