// Compares Ferrule's links for all that a crate defines with all that rustdoc wrote for it.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { SourceLines } from "../../server/src/cli/location.ts";
import { defaultRoute } from "../../server/src/ide/docs/route.ts";
import { symbolPage } from "../../server/src/ide/docs/symbol-page.ts";
import { declarationOf, moduleFileOf, traitDeclarationOf } from "../../server/src/ide/symbols/declaration.ts";
import { definitionSymbol, type RustSymbol } from "../../server/src/ide/symbols/symbol.ts";
import type { Crate, DocRoots } from "../../server/src/model/crate-graph.ts";
import type { FileRange } from "../../server/src/model/diagnostic.ts";
import { type DefId, isCallId, isRoot, rootOf, unitOf } from "../../server/src/resolve/ids.ts";
import type { Db } from "../../server/src/resolve/inputs.ts";
import { contentsOf } from "../../server/src/resolve/items/contents.ts";
import { isItemDefinition, isMacroDefinition } from "../../server/src/resolve/items/definition.ts";
import { fileRange } from "../../server/src/resolve/spans.ts";
import { fieldsSyntax } from "../../server/src/rustdoc/declared-syntax.ts";
import { linksTo } from "../../server/src/rustdoc/urls.ts";
import type { World } from "../harness/world.ts";
import { linkedSource, linkFault, type SourceLink, writtenPage } from "./rustdoc-pages.ts";

export interface Audit {
  /** How many links were given, and those that do not open or that open another item. */
  readonly links: number;
  readonly wrong: readonly string[];
  /** How many of the crate's items rustdoc wrote a page for, and those to which no link leads. */
  readonly pages: number;
  readonly unreached: readonly string[];
}

/**
 * A link is right if the "Source" link at its end leads back to the definition. `from` is the crate of the reader.
 */
export function auditCrate(world: World, crate: Crate, roots: DocRoots, from = crate): Audit {
  const { db } = world.analysis;
  const lines = new Map<string, SourceLines>();
  const lineOf = (file: string, offset: number) => {
    if (!lines.has(file)) lines.set(file, new SourceLines(world.text(file)));
    return lines.get(file)?.placeOf(offset).line ?? 0;
  };
  const meets = (source: SourceLink, { file, start, end }: FileRange) =>
    basename(file) === basename(source.file) && lineOf(file, start) <= source.last && source.first <= lineOf(file, end);
  const wrong: string[] = [];
  const reached = new Set<string>();
  let links = 0;
  for (const symbol of symbolsIn(db, rootOf(crate.id))) {
    const page = symbolPage(db, symbol, (id) => defaultRoute(db, rootOf(from.id), id));
    const url = page && linksTo(db, page, roots).local;
    if (!url) continue;
    links++;
    const source = linkedSource(url);
    if (source && !page.anchor) reached.add(pageKey(fileURLToPath(url), source));
    const isSelf =
      !source || symbol.kind !== "definition" || origins(db, symbol.id, url).some((range) => meets(source, range));
    const fault = linkFault(url) ?? (isSelf ? undefined : `shows ${source.file}:${source.first}`);
    const name = declarationOf(db, symbol)?.name;
    if (fault && name) wrong.push(`${name.file}:${lineOf(name.file, name.start)}: ${url}: ${fault}`);
  }
  const written = writtenItems(join(roots.local[crate.id] ?? roots.sysroot, crate.name), crate);
  const unreached = [...written].flatMap(([key, path]) => (reached.has(key) ? [] : [`no link leads to ${path}`]));
  return { links, wrong, pages: written.size, unreached };
}

function* symbolsIn(db: Db, container: DefId): Generator<RustSymbol> {
  for (const definition of contentsOf(db, container).definitions) {
    const { id, kind, name } = definition;
    const isNamed =
      kind === "module" || kind === "variant" || isItemDefinition(definition) || isMacroDefinition(definition);
    if (isNamed && name !== "" && name !== "_") yield definitionSymbol(id);
    if (kind === "module" || kind === "enum" || kind === "trait" || kind === "impl") yield* symbolsIn(db, id);
    if (kind === "struct" || kind === "union" || kind === "variant")
      for (const field of fieldsSyntax(db, id).keys()) yield { kind: "field", owner: id, name: field };
  }
}

/** The places that rustdoc may give as a definition's source: its own, a macro call's around it, or its trait's. */
function origins(db: Db, id: DefId, url: string): FileRange[] {
  const declared = url.includes("/trait.") ? traitDeclarationOf(db, id) : undefined;
  const ranges = [moduleFileOf(db, id)?.whole, declarationOf(db, definitionSymbol(id))?.whole].flatMap(
    (range) => range ?? [],
  );
  for (let at = id; !isRoot(at); at = unitOf(at)) {
    if (isCallId(at) || at === id) ranges.push(fileRange(db, { definition: at, show: "item" }));
  }
  return declared ? [...ranges, ...origins(db, declared, "")] : ranges;
}

/** An item may have several pages, under several names. They are of one kind and have one source. */
const pageKey = (path: string, { file, first }: SourceLink): string =>
  `${basename(path).split(".")[0]} ${file} ${first}`;

function writtenItems(folder: string, crate: Crate): Map<string, string> {
  const items = new Map<string, string>();
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const page = file.endsWith(".html") && file !== "index.html" ? writtenPage(join(folder, file)) : "missing";
    if (typeof page === "string" || !page.source || /(^|\/)(keyword|primitive)\./.test(file)) continue;
    if (page.source.crate === crate.name) items.set(pageKey(file, page.source), join(folder, file));
  }
  return items;
}
