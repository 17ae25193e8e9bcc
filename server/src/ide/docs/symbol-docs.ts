// The Markdown that documents a symbol, as it is written.
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { definitionDocs, syntaxDocs } from "../../rustdoc/doc-text.ts";
import { symbolSyntax, traitDeclarationOf } from "../symbols/declaration.ts";
import type { RustSymbol } from "../symbols/symbol.ts";

export interface Docs {
  readonly text: string;
  /** The definition from which the links in the text are resolved. */
  readonly owner: DefId;
}

/** A member of a trait's impl that has no docs has the trait's, and a helper attribute has its derive's. */
export function symbolDocs(db: Db, symbol: RustSymbol): Docs | undefined {
  switch (symbol.kind) {
    case "definition": {
      const own = docsOn(db, symbol.id);
      return own?.text ? own : docsOn(db, traitDeclarationOf(db, symbol.id));
    }
    case "derive-helper":
      return docsOn(db, symbol.derive);
    case "field": {
      const syntax = symbolSyntax(db, symbol);
      return syntax && { text: syntaxDocs(db, symbol.owner, syntax), owner: symbol.owner };
    }
    default:
      return undefined;
  }
}

export const docsOn = (db: Db, owner: DefId | undefined): Docs | undefined =>
  owner && { text: definitionDocs(db, owner), owner };
