// Reads the pages that rustdoc really wrote, to check links against.
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** Where the "Source" link of a page or of a section leads. `file` is from the folder of the crate's root. */
export interface SourceLink {
  readonly crate: string;
  readonly file: string;
  readonly first: number;
  readonly last: number;
}

export interface WrittenPage {
  readonly source?: SourceLink;
  /** Every anchor, with the source of its section if that has one. */
  readonly anchors: ReadonlyMap<string, SourceLink | undefined>;
}

const pages = new Map<string, WrittenPage | "redirect" | "missing">();

export function writtenPage(path: string): WrittenPage | "redirect" | "missing" {
  const page = pages.get(path) ?? readPage(path);
  pages.set(path, page);
  return page;
}

/** Why a `file:` URL does not open a page and an anchor that rustdoc wrote; nothing if it does. */
export function linkFault(url: string): string | undefined {
  if (new URL(url).search !== "") return "a search";
  const page = writtenPage(fileURLToPath(url));
  if (typeof page === "string") return page === "missing" ? "no such page" : "a mere redirect";
  return anchorOf(url) === "" || page.anchors.has(anchorOf(url)) ? undefined : "no such anchor";
}

/** The source that rustdoc shows for what a `file:` URL opens. */
export function linkedSource(url: string): SourceLink | undefined {
  const page = writtenPage(fileURLToPath(url));
  if (typeof page === "string") return undefined;
  return anchorOf(url) === "" ? page.source : page.anchors.get(anchorOf(url));
}

const anchorOf = (url: string): string => decodeURIComponent(new URL(url).hash.slice(1));

function readPage(path: string): WrittenPage | "redirect" | "missing" {
  if (!existsSync(path)) return "missing";
  const html = readFileSync(path, "utf8");
  if (html.slice(0, 500).includes('http-equiv="refresh"')) return "redirect";
  // A match keeps its whole page alive, so what is kept is copied.
  const sections = [
    ...html.matchAll(
      / id="([^"]+)"(?:[^<>]*>(?:<span[^>]*>(?:<span[^>]*>[^<]*<\/span>)?[^<]*)?<a class="src[^"]*" href="([^"]+)")?/g,
    ),
  ];
  const anchors = new Map(sections.map(([, id, source]) => [structuredClone(id), sourceLink(source)]));
  return { source: sourceLink(/class="sub-heading">.*?<a class="src" href="([^"]+)"/.exec(html)?.[1]), anchors };
}

function sourceLink(href: string | undefined): SourceLink | undefined {
  const [, crate, file, first, last] = /\/src\/([^/]+)\/(.*)\.html#(\d+)(?:-(\d+))?$/.exec(href ?? "") ?? [];
  return file
    ? { crate: structuredClone(crate), file: structuredClone(file), first: Number(first), last: Number(last ?? first) }
    : undefined;
}
