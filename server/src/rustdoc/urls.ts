// From a page to its addresses on the web and on disk.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { attributeString, entriesOf } from "../expand/attributes.ts";
import type { Crate, DocRoots } from "../model/crate-graph.ts";
import type { Host } from "../model/host.ts";
import { defineQuery } from "../query/query.ts";
import type { DefId } from "../resolve/ids.ts";
import { crateOf, type Db } from "../resolve/inputs.ts";
import { declaredAttributes, definitionSyntax } from "./declared-syntax.ts";
import type { Page } from "./page.ts";

export interface DocLinks {
  readonly web?: string;
  /** A `file:` URL, given whether or not the page has been built. */
  readonly local?: string;
}

export function linksTo(db: Db, page: Page, roots: DocRoots): DocLinks {
  const crate = page.crate && crateOf(db, page.crate);
  const path = crate ? [crate.name, ...page.path] : page.path;
  const query = page.search === undefined ? "" : `?search=${encodeURIComponent(page.search)}&go_to_first=true`;
  const ending = query + (page.anchor === undefined ? "" : `#${encodeURIComponent(page.anchor)}`);
  const isPackage = page.crate && crate && crate.origin !== "sysroot";
  const site = isPackage ? publishedRoot(db, page.crate, crate) : `https://doc.rust-lang.org/${roots.channel}`;
  const folder = isPackage ? roots.local[crate.id] : roots.sysroot;
  return {
    web: site && !page.isPrivate ? `${site}/${path.map(encodeURIComponent).join("/")}${ending}` : undefined,
    local: folder && pathToFileURL(join(folder, ...path)).href + ending,
  };
}

function publishedRoot(db: Db, root: DefId, { package: published }: Crate): string | undefined {
  const address = published && ["https://docs.rs", published.name, published.version];
  return declaredRoot(db, root) ?? address?.map((part) => encodeURI(part)).join("/");
}

/** `#![doc(html_root_url = "...")]`, if it is a web address: it is a crate's own text, and an editor will open it. */
const declaredRoot = defineQuery<Host, DefId, string | undefined>({
  name: "htmlRootUrl",
  result: "data",
  compute(db, root) {
    const syntax = definitionSyntax(db, root);
    const { tokens } = syntax.unit.tree;
    const entries = declaredAttributes(db, syntax).flatMap((doc) => (doc.name === "doc" ? entriesOf(tokens, doc) : []));
    const written = attributeString(tokens, entries, "html_root_url") ?? "";
    const url = URL.canParse(written) ? new URL(written) : undefined;
    return url && /^https?:$/.test(url.protocol) ? url.origin + url.pathname.replace(/\/+$/, "") : undefined;
  },
});
