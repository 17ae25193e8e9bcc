// Finds pages of the standard library where its source is not installed, so that its names resolve to nothing.
import { plainName } from "../../expand/hygiene.ts";
import { type DefId, rootOf } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { primitives } from "../../resolve/names/binding.ts";
import { lookUpItem } from "../../resolve/names/lexical.ts";
import { preludeModule } from "../../resolve/names/preludes.ts";
import { primitivePage } from "../../rustdoc/language-pages.ts";
import type { Page } from "../../rustdoc/page.ts";
import { libraryPage, memberOn, type NameUse, preludePage } from "../../rustdoc/std-without-source.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { isWord, Token } from "../../syntax/token-kind.ts";
import { siteOf } from "../symbols/early-paths.ts";
import { fileTokenAt } from "../symbols/names-at.ts";
import { type Occurrence, occurrencesOf } from "../symbols/occurrences.ts";
import { pathUpTo } from "../token-walks.ts";

const libraryCrates: readonly string[] = ["std", "core", "alloc", "proc_macro", "test"];

/** How many imports are followed back to the library. */
const importLimit = 16;

/** `docs` is the folder of the library's installed documentation. */
export function sourcelessPage(db: Db, path: string, offset: number, docs: string | undefined): Page | undefined {
  const at = fileTokenAt(db, path, offset);
  if (!at || !isWord(at.unit.tree.tokens.kind(at.token)) || preludeModule(db, rootOf(at.unit.id)) !== "unknown")
    return undefined;
  const [occurrence] = occurrencesOf(db, at.unit, at.token);
  const written = occurrence && writtenPath(occurrence);
  if (!written) return undefined;
  const use = useOf(occurrence);
  const scope = scopeAround(db, siteOf(db, occurrence.unit, occurrence.node).parent);
  const full = throughImports(db, scope, written, use);
  if (full === undefined) return undefined;
  if (libraryCrates.includes(full[0])) return libraryPage(db, full, use, docs);
  if (full.length === 2 && primitives.has(full[0])) return memberOn(db, primitivePage(full[0]), full[1], docs);
  return preludePage(db, full, use, docs);
}

/** The segments up to a token, read from the tokens, since the input of an unknown macro is not parsed. */
function writtenPath({ unit: { tree }, token, node }: Occurrence): string[] | undefined {
  const { tokens } = tree;
  const isRename = tree.kind(node) === Kind.Name && tree.kind(tree.parent(node)) === Kind.UseTree;
  if ((tree.kind(node) === Kind.Name && !isRename) || tokens.kind(token - 1) === Token.Dot) return undefined;
  const { segments } = pathUpTo(tokens, isRename ? token - 2 : token);
  return segments.at(-1) === "self" ? segments.slice(0, -1) : segments;
}

function useOf({ unit: { tree }, token, node }: Occurrence): NameUse {
  const { tokens } = tree;
  if (tokens.kind(token + 1) === Token.Bang) return "macro";
  if (tree.kind(node) !== Kind.Attribute || tokens.kind(token + 1) === Token.PathSeparator) return "item";
  return tokens.texts.slice(tree.start(node), token).includes("derive") ? "derive" : "attribute";
}

/** The path with the imports of its first name spelled out. Nothing if that name is the crate's own. */
function throughImports(db: Db, from: DefId, written: readonly string[], use: NameUse): string[] | undefined {
  let [scope, path] = [from, [...written]];
  for (let step = 0; step < importLimit && path.length > 0; step++) {
    const found = lookUpItem(db, scope, path[0], path.length > 1 || use === "item" ? "type" : "macro");
    const import_ =
      found?.kind === "unknown" && found.via && !found.fromGlob ? definitionOf(db, found.via[0]) : undefined;
    if (import_?.kind === "extern-crate") return [import_.crate, ...path.slice(1)];
    if (import_?.kind !== "import") return !found || ["unknown", "primitive"].includes(found.kind) ? path : undefined;
    path = [...import_.path.segments.map(plainName), ...path.slice(1)];
    if (libraryCrates.includes(path[0])) return path;
    scope = scopeAround(db, import_.parent);
  }
  return undefined;
}
