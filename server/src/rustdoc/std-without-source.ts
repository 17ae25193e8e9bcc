// The pages of the standard library's items where its source is not installed, from their paths as written.
import { join } from "node:path";
import { crateOf, type Db } from "../resolve/inputs.ts";
import { firstOf } from "./item-pages.ts";
import { keyListing } from "./language-pages.ts";
import { distributedPage, type Page } from "./page.ts";

export type NameUse = "item" | "macro" | "derive" | "attribute";

const filePrefixes: Readonly<Record<NameUse, readonly string[]>> = {
  item: ["struct", "enum", "trait", "fn", "type", "constant", "union", "static", "macro"],
  macro: ["macro"],
  derive: ["derive"],
  attribute: ["attr"],
};

/** The names of the standard prelude, by the start of their pages' paths. */
const prelude: Readonly<Record<NameUse, Readonly<Record<string, string>>>> = {
  item: {
    "borrow/trait": "ToOwned",
    "boxed/struct": "Box",
    "clone/trait": "Clone",
    "cmp/trait": "Eq Ord PartialEq PartialOrd",
    "convert/trait": "AsMut AsRef From Into TryFrom TryInto",
    "default/trait": "Default",
    "future/trait": "Future IntoFuture",
    "iter/trait": "DoubleEndedIterator ExactSizeIterator Extend FromIterator IntoIterator Iterator",
    "marker/trait": "Copy Send Sized Sync Unpin",
    "mem/fn": "align_of align_of_val drop size_of size_of_val",
    "ops/trait": "AsyncFn AsyncFnMut AsyncFnOnce Drop Fn FnMut FnOnce",
    "option/enum": "Option",
    "result/enum": "Result",
    "string/struct": "String",
    "string/trait": "ToString",
    "vec/struct": "Vec",
  },
  macro: {
    macro: `assert assert_eq assert_ne cfg cfg_select column compile_error concat dbg debug_assert debug_assert_eq
      debug_assert_ne env eprint eprintln file format format_args include include_bytes include_str
      is_x86_feature_detected line matches module_path option_env panic print println stringify thread_local todo try
      unimplemented unreachable vec write writeln`,
  },
  derive: {
    "clone/derive": "Clone",
    "cmp/derive": "Eq Ord PartialEq PartialOrd",
    "default/derive": "Default",
    "fmt/derive": "Debug",
    "hash/derive": "Hash",
    "marker/derive": "Copy",
  },
  attribute: { "prelude/v1/attr": "bench global_allocator test" },
};

const preludeVariants: Readonly<Record<string, string>> = { Option: "Some None", Result: "Ok Err" };

/** `path` starts with a name of the prelude. */
export function preludePage(db: Db, path: readonly string[], use: NameUse, docs?: string): Page | undefined {
  const [name, ...members] = path;
  const owner = use === "item" ? keyListing(preludeVariants, name) : undefined;
  if (owner) return preludePage(db, [owner, name], use, docs);
  const start = keyListing(prelude[use], name);
  if (start === undefined) return undefined;
  const page = distributedPage(`std/${start}.${name}.html`);
  if (members.length === 0) return page;
  if (keyListing(preludeVariants, members[0]) === name) return { ...page, anchor: `variant.${members[0]}` };
  return memberOn(db, page, members[0], docs) ?? searchPage(["std", ...path]);
}

/**
 * `path` starts with the name of one of the library's crates. Its kind of page is read from the documentation in the
 * folder `docs`, where that is installed; the last resort is rustdoc's search, which opens its best match.
 */
export function libraryPage(db: Db, path: readonly string[], use: NameUse, docs?: string): Page {
  if (path.length === 1) return { path: [...path, "index.html"] };
  const installed = (segments: readonly string[], prefixes: readonly string[]) => {
    const files = prefixes.map((prefix) => [...segments.slice(0, -1), `${prefix}.${segments.at(-1)}.html`]);
    const candidates = use === "item" ? [[...segments, "index.html"], ...files] : files;
    return firstOf(candidates, (file) =>
      docs && db.context.fileExists(join(docs, ...file)) ? { path: file } : undefined,
    );
  };
  const owner = () => installed(path.slice(0, -1), filePrefixes.item);
  const asMember = (page: Page | undefined) => page && memberOn(db, page, path[path.length - 1], docs);
  return installed(path, filePrefixes[use]) ?? asMember(owner()) ?? searchPage(path);
}

/**
 * The source may be of another release than the toolchain, as `RUST_SRC_PATH` allows. Where the toolchain's own pages
 * show that an item has moved since, it is looked for by its path.
 */
export function asInstalled(db: Db, page: Page, docs: string | undefined): Page {
  const crate = page.crate && crateOf(db, page.crate);
  const exists = (...path: string[]) => docs !== undefined && db.context.fileExists(join(docs, ...path));
  if (crate?.origin !== "sysroot" || !exists(crate.name, "index.html") || exists(crate.name, ...page.path)) return page;
  const [, name] = /^\w+\.(.+)\.html$/.exec(page.path.at(-1) ?? "") ?? [];
  const [, member] = /\.([^.-]+)(?:-\d+)?$/.exec(page.anchor ?? "") ?? [];
  return libraryPage(db, [crate.name, ...page.path.slice(0, -1), name, member].filter(Boolean), "item", docs);
}

export function memberOn(db: Db, page: Page, name: string, docs: string | undefined): Page | undefined {
  const content = docs === undefined ? undefined : db.context.readFile(join(docs, ...page.path));
  const anchor = ["variant", "tymethod", "method", "associatedconstant", "associatedtype"]
    .map((prefix) => `${prefix}.${name}`)
    .find((id) => content?.kind === "text" && content.text.includes(` id="${id}"`));
  return anchor === undefined ? undefined : { ...page, anchor };
}

const searchPage = (path: readonly string[]): Page => ({ path: [path[0], "index.html"], search: path.join("::") });
