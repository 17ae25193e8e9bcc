// Go to definition, and to declaration.
import type { FileRange } from "../model/diagnostic.ts";
import { unitOfFile } from "../resolve/file-units.ts";
import { isCallId } from "../resolve/ids.ts";
import type { Db } from "../resolve/inputs.ts";
import { definitionOf } from "../resolve/items/units.ts";
import { fileRange, headOf } from "../resolve/spans.ts";
import { primitiveModule } from "../rustdoc/language-docs.ts";
import { Token } from "../syntax/token-kind.ts";
import { anyNamesAt, type LooseName } from "./docs/loose-names.ts";
import { callTarget } from "./symbols/call-target.ts";
import {
  type Declaration,
  declarationOf,
  fileOfUnit,
  moduleFileOf,
  traitDeclarationOf,
} from "./symbols/declaration.ts";
import { fileTokenAt } from "./symbols/names-at.ts";
import { holdersOf, occurrencesOf } from "./symbols/occurrences.ts";
import { definitionSymbol } from "./symbols/symbol.ts";

export interface Navigation extends Declaration {
  /** The name that was asked about. */
  readonly origin: FileRange;
}

/** A module's definition is its file. That of a method is the code that the call runs. */
export function definitions(db: Db, path: string, offset: number): Navigation[] {
  return navigate(db, path, offset, ({ symbol, declares, occurrence }) => {
    if (symbol.kind === "primitive") return primitiveDeclaration(db, path, symbol.name);
    if (symbol.kind !== "definition") return declarationOf(db, symbol);
    const { kind } = definitionOf(db, symbol.id);
    const runs = kind === "function" && occurrence && !declares ? callTarget(db, occurrence) : undefined;
    if (runs && isCallId(runs)) {
      const derive = fileRange(db, headOf(runs));
      return { name: derive, whole: derive };
    }
    // An impl's member is defined by its trait where the impl names it, and always if it is a type.
    const declared = declares || kind === "type-alias" ? traitDeclarationOf(db, symbol.id) : undefined;
    return moduleFileOf(db, symbol.id) ?? declarationOf(db, definitionSymbol(runs ?? declared ?? symbol.id));
  });
}

function primitiveDeclaration(db: Db, path: string, name: string): Declaration | undefined {
  const from = unitOfFile(db, path);
  const module = from && primitiveModule(db, from, name);
  return module && declarationOf(db, definitionSymbol(module));
}

/** A module's declaration is its `mod` item, and that of an impl's member is in the trait. */
export function declarations(db: Db, path: string, offset: number): Navigation[] {
  return navigate(db, path, offset, ({ symbol }) => {
    const declared = symbol.kind === "definition" ? traitDeclarationOf(db, symbol.id) : undefined;
    return declarationOf(db, declared ? definitionSymbol(declared) : symbol);
  });
}

function navigate(
  db: Db,
  path: string,
  offset: number,
  find: (name: LooseName) => Declaration | undefined,
): Navigation[] {
  const names = anyNamesAt(db, path, offset);
  if (names.length === 0) return includedFileAt(db, path, offset);
  // Where a name both declares and refers, as `B` does in `use A as B` and `x` in `S { x }`, the reference is wanted.
  const references = names.filter(({ declares }) => !declares);
  const found = new Map<string, Navigation>();
  for (const name of references.length > 0 ? references : names) {
    const target = find(name);
    if (target) found.set(`${target.name.start} ${target.name.file}`, { ...target, origin: name.range });
  }
  return [...found.values()];
}

/** From a string in `include!`, the file that it takes in. */
function includedFileAt(db: Db, path: string, offset: number): Navigation[] {
  const found = fileTokenAt(db, path, offset);
  if (found === undefined || found.unit.tree.tokens.kind(found.token) !== Token.String) return [];
  const { unit, token, range: origin } = found;
  return occurrencesOf(db, unit, token)
    .flatMap((at) => holdersOf(at.unit, at.token))
    .flatMap(({ definition }) => fileOfUnit(db, definition.id) ?? [])
    .map((file) => ({ ...file, origin }));
}
