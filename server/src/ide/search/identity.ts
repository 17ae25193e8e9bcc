// Tells symbols apart by where their names are written. That is the same in a library and in its unit tests, and in
// every expansion of a macro.
import type { FileRange } from "../../model/diagnostic.ts";
import type { Db } from "../../resolve/inputs.ts";
import { declarationOf, traitDeclarationOf } from "../symbols/declaration.ts";
import { definitionSymbol, type RustSymbol, symbolKey } from "../symbols/symbol.ts";

export type Identity = string & { readonly brand: "Identity" };

export const identityAt = ({ file, start }: FileRange): Identity => `${file}:${start}` as Identity;

/** Remembers its answers, so it serves one request. */
export class Identities {
  private readonly known = new Map<string, Identity>();

  constructor(private readonly db: Db) {}

  of(symbol: RustSymbol): Identity {
    const key = symbolKey(symbol);
    let identity = this.known.get(key);
    if (identity === undefined) {
      const declaration = "derive" in symbol ? undefined : declarationOf(this.db, symbol);
      identity = declaration ? identityAt(declaration.name) : (key as Identity);
      this.known.set(key, identity);
    }
    return identity;
  }

  /** One for a trait's member and all that implement it. */
  family(symbol: RustSymbol): Identity {
    return this.of(familyHead(this.db, symbol));
  }
}

/** The trait's member that a symbol implements, or else the symbol. */
export function familyHead(db: Db, symbol: RustSymbol): RustSymbol {
  const member = symbol.kind === "definition" ? traitDeclarationOf(db, symbol.id) : undefined;
  return member ? definitionSymbol(member) : symbol;
}
