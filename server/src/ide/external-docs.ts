// The links to the documentation of what is at a place in a file.
import type { DocRoots } from "../model/crate-graph.ts";
import { unitOfFile } from "../resolve/file-units.ts";
import type { Db } from "../resolve/inputs.ts";
import { firstOf } from "../rustdoc/item-pages.ts";
import { keywordPage, primitivePage } from "../rustdoc/language-pages.ts";
import type { Page } from "../rustdoc/page.ts";
import { asInstalled } from "../rustdoc/std-without-source.ts";
import { type DocLinks, linksTo } from "../rustdoc/urls.ts";
import { Kind } from "../syntax/node-kind.ts";
import { isWord, Token } from "../syntax/token-kind.ts";
import type { Tree } from "../syntax/tree.ts";
import { looseNameAt } from "./docs/loose-names.ts";
import { defaultRoute, routeOf } from "./docs/route.ts";
import { sourcelessPage } from "./docs/sourceless.ts";
import { symbolPage } from "./docs/symbol-page.ts";
import { fileSyntax } from "./file-syntax.ts";
import { namesAt, tokenAt } from "./symbols/names-at.ts";

export type { DocLinks };

/** Neither link is given for what has no page, such as a local variable or a private item of a library. */
export function externalDocs(db: Db, path: string, offset: number, roots: DocRoots): DocLinks {
  const { lexed, tree } = fileSyntax(db, path);
  const token = tokenAt(lexed, offset);
  const page = token < 0 ? undefined : (languagePage(tree, token) ?? namePage(db, path, offset, roots));
  return page ? linksTo(db, asInstalled(db, page, roots.sysroot), roots) : {};
}

function namePage(db: Db, path: string, offset: number, roots: DocRoots): Page | undefined {
  const names = namesAt(db, path, offset);
  if (names.length > 0) return firstOf(names, (name) => symbolPage(db, name.symbol, (id) => routeOf(db, name, id)));
  const loose = looseNameAt(db, path, offset);
  const from = loose && unitOfFile(db, path);
  if (from) return symbolPage(db, loose.symbol, (id) => defaultRoute(db, from, id));
  return sourcelessPage(db, path, offset, roots.sysroot);
}

const primitivesByNode: Partial<Record<Kind, string>> = {
  [Kind.NeverType]: "never",
  [Kind.SliceType]: "slice",
  [Kind.ArrayType]: "array",
  [Kind.PointerType]: "pointer",
  [Kind.ReferenceType]: "reference",
  [Kind.TupleType]: "tuple",
};

/** For a keyword, and for the punctuation that spells a primitive type. */
export function languagePage(tree: Tree, token: number): Page | undefined {
  const { tokens } = tree;
  const node = tree.nodeAt(token);
  const kind = tokens.kind(token);
  if (isWord(kind)) {
    const isKeyword = kind !== Token.Identifier || (tree.kind(node) === Kind.Union && tokens.text(token) === "union");
    return isKeyword ? keywordPage(tokens.text(token)) : undefined;
  }
  const primitive = primitivesByNode[tree.kind(node)];
  if (primitive === undefined) return undefined;
  return primitivePage(primitive === "tuple" && !tree.first(node) ? "unit" : primitive);
}
