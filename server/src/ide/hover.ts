// What is shown for the name or the keyword under the pointer: its path, its signature and its docs.
import type { DocRoots } from "../model/crate-graph.ts";
import type { FileRange } from "../model/diagnostic.ts";
import { unitOfFile } from "../resolve/file-units.ts";
import type { DefId } from "../resolve/ids.ts";
import type { Db } from "../resolve/inputs.ts";
import { keywordModule, primitiveModule } from "../rustdoc/language-docs.ts";
import { codeBlock, editorMarkdown } from "../rustdoc/markdown.ts";
import type { Page } from "../rustdoc/page.ts";
import { linksTo } from "../rustdoc/urls.ts";
import { Kind } from "../syntax/node-kind.ts";
import { isWord } from "../syntax/token-kind.ts";
import { displayType } from "../types/display.ts";
import { describeSymbol } from "./docs/describe-symbol.ts";
import { resolveDocLink, splitFragment } from "./docs/intra-doc-links.ts";
import { anyNamesAt } from "./docs/loose-names.ts";
import { defaultRoute } from "./docs/route.ts";
import { type Docs, docsOn, symbolDocs } from "./docs/symbol-docs.ts";
import { symbolPage } from "./docs/symbol-page.ts";
import { languagePage } from "./external-docs.ts";
import { fileSyntax } from "./file-syntax.ts";
import { fileTokenAt, tokenAt } from "./symbols/names-at.ts";
import { occurrencesOf } from "./symbols/occurrences.ts";
import type { RustSymbol } from "./symbols/symbol.ts";
import { typesIn } from "./symbols/unit-results.ts";

export interface Hover {
  readonly range: FileRange;
  readonly text: string;
}

/** One meaning of the name. */
interface Section {
  readonly code: readonly string[];
  readonly docs?: Docs;
  readonly page: () => Page | undefined;
}

interface Subject {
  readonly range: FileRange;
  readonly sections: readonly Section[];
}

/** A macro may give one token many meanings. */
const sectionLimit = 4;

export function hover(
  db: Db,
  path: string,
  offset: number,
  roots: DocRoots,
  format: "markdown" | "plaintext",
): Hover | undefined {
  const from = unitOfFile(db, path);
  if (from === undefined) return undefined;
  const found = namedAt(db, from, path, offset) ?? typedAt(db, path, offset) ?? keywordAt(db, from, path, offset);
  if (found === undefined) return undefined;
  const render = (section: Section) =>
    format === "markdown"
      ? markdownOf(db, from, section, roots)
      : [...section.code, section.docs?.text ?? ""].join("\n\n").trimEnd();
  return { range: found.range, text: [...new Set(found.sections.map(render))].join("\n\n---\n\n") };
}

function namedAt(db: Db, from: DefId, path: string, offset: number): Subject | undefined {
  const names = anyNamesAt(db, path, offset).filter(({ symbol }) => symbol.kind !== "rename");
  const sections = names.slice(0, sectionLimit).map(({ symbol }) => sectionOf(db, from, symbol));
  return names.length > 0 ? { range: names[0].range, sections } : undefined;
}

function sectionOf(db: Db, from: DefId, symbol: RustSymbol): Section {
  const page = () => symbolPage(db, symbol, (id) => defaultRoute(db, from, id));
  const docs =
    symbol.kind === "primitive" ? docsOn(db, primitiveModule(db, from, symbol.name)) : symbolDocs(db, symbol);
  return { code: describeSymbol(db, symbol), docs, page };
}

/** What has a type but names nothing: `_`, the value of a `?`, and a tuple's field. */
function typedAt(db: Db, path: string, offset: number): Subject | undefined {
  const written = fileTokenAt(db, path, offset);
  const occurrence = written && occurrencesOf(db, written.unit, written.token).at(0);
  if (written === undefined || occurrence === undefined) return undefined;
  const { unit, node } = occurrence;
  const { tree } = unit;
  const typed = tree.kind(node) === Kind.Name ? tree.parent(node) : node;
  if (![Kind.WildcardPattern, Kind.InferredType, Kind.Try, Kind.FieldAccess].includes(tree.kind(typed)))
    return undefined;
  const type = typesIn(db, unit.id)?.types.get(typed);
  if (type === undefined || type.kind === "unknown") return undefined;
  return {
    range: written.range,
    sections: [{ code: [displayType(db, type, { unknown: "_" })], page: () => undefined }],
  };
}

function keywordAt(db: Db, from: DefId, path: string, offset: number): Subject | undefined {
  const { lexed, tree } = fileSyntax(db, path);
  const token = tokenAt(lexed, offset);
  const page = isWord(lexed.tokens.kind(token)) ? languagePage(tree, token) : undefined;
  const word = lexed.tokens.text(token);
  const docs = page && docsOn(db, keywordModule(db, from, word));
  const range = { file: path, start: lexed.starts[token], end: lexed.ends[token] };
  return docs && { range, sections: [{ code: [word], docs, page: () => page }] };
}

function markdownOf(db: Db, from: DefId, { code, docs, page }: Section, roots: DocRoots): string {
  const addressOf = (found: Page | undefined) => {
    const links = found && linksTo(db, found, roots);
    return links?.web ?? links?.local;
  };
  const resolve = (owner: DefId, destination: string): string | undefined => {
    if (/^(https?|mailto):/i.test(destination)) return destination;
    const [target, fragment] = splitFragment(destination);
    if (destination.startsWith("#") || /\/|\.html$/.test(target)) {
      const base = /^[a-z][\w+.-]*:/i.test(destination.trim()) ? undefined : addressOf(page());
      return base && URL.canParse(destination, base) ? new URL(destination, base).href : undefined;
    }
    const symbol = resolveDocLink(db, owner, target);
    const found = symbol && symbolPage(db, symbol, (id) => defaultRoute(db, from, id));
    return addressOf(found && { ...found, anchor: found.anchor ?? fragment });
  };
  const text = docs ? editorMarkdown(docs.text, (destination) => resolve(docs.owner, destination)) : "";
  return [...code.map((part) => codeBlock(part)), ...(text === "" ? [] : ["---", text])].join("\n\n");
}
