// Where a symbol is declared, and what its declaration says.
import { plainName } from "../../expand/hygiene.ts";
import type { FileRange } from "../../model/diagnostic.ts";
import { crateIdOf, type DefId, isRoot, unitOf } from "../../resolve/ids.ts";
import { crateInput, type Db } from "../../resolve/inputs.ts";
import { hasOwnFile } from "../../resolve/items/ancestry.ts";
import { bareRange } from "../../resolve/items/item-details.ts";
import { definitionOf, indexOf, placeOf, summaryOf, unitSyntax } from "../../resolve/items/units.ts";
import { unitRange } from "../../resolve/spans.ts";
import { type DeclaredSyntax, definitionSyntax, fieldsSyntax } from "../../rustdoc/declared-syntax.ts";
import { isPattern, isType, Kind } from "../../syntax/node-kind.ts";
import type { TokenRange } from "../../syntax/tokens.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { implHeader } from "../../types/signatures/impl-header.ts";
import { associatedItem } from "../../types/signatures/members.ts";
import { innermostNode } from "./occurrences.ts";
import type { RustSymbol } from "./symbol.ts";

export interface Declaration {
  /** Where the name is written, which may be in a macro's call or in its rules. An impl's name is its type. */
  readonly name: FileRange;
  /** All of the declaration, with its docs and attributes. It contains `name`. */
  readonly whole: FileRange;
}

/** For a module that is its `mod` item, and for a crate its root file. What the compiler provides has none. */
export function declarationOf(db: Db, symbol: RustSymbol): Declaration | undefined {
  if (symbol.kind === "definition" && isRoot(symbol.id)) return moduleFileOf(db, symbol.id);
  const syntax = symbolSyntax(db, symbol);
  if (syntax === undefined) return undefined;
  const { unit, node } = syntax;
  const name = unitRange(db, unit, nameTokens(db, symbol, syntax));
  const whole = unitRange(db, unit, unit.tree.range(node));
  const contains = whole.file === name.file && whole.start <= name.start && name.end <= whole.end;
  return { name, whole: contains ? whole : name };
}

/** The file of a module that has one. Its `name` is the file's start. */
export function moduleFileOf(db: Db, id: DefId): Declaration | undefined {
  return hasOwnFile(definitionOf(db, id)) ? fileOfUnit(db, id) : undefined;
}

export function fileOfUnit(db: Db, id: DefId): Declaration | undefined {
  const { file } = unitSyntax(db, id);
  if (file === undefined) return undefined;
  return {
    name: { file: file.path, start: 0, end: 0 },
    whole: { file: file.path, start: 0, end: file.lexed.text.length },
  };
}

/** The node that declares a symbol: an item, a field, a binding, a parameter, a label or a `use` tree. */
export function symbolSyntax(db: Db, symbol: RustSymbol): DeclaredSyntax | undefined {
  if (symbol.kind === "field") return fieldsSyntax(db, symbol.owner).get(symbol.name);
  if ("id" in symbol) return definitionSyntax(db, symbol.id);
  if (!("unit" in symbol)) return symbol.derive && definitionSyntax(db, symbol.derive);
  const unit = unitSyntax(db, symbol.unit);
  return { unit, node: unit.tree.parent(innermostNode(unit.tree, symbol.token)) };
}

function nameTokens(db: Db, symbol: RustSymbol, { unit: { tree }, node }: DeclaredSyntax): TokenRange {
  const token = nameToken(db, symbol);
  if (token >= 0) return { start: token, end: token + 1 };
  const name = tree.child(node, Kind.Name) || tree.find(node, isType);
  return name ? tree.tokens.unwrap(tree.range(name)) : bareRange(tree, node);
}

/** Negative for a field, and for a definition without a name. */
function nameToken(db: Db, symbol: RustSymbol): number {
  if ("token" in symbol) return symbol.token;
  if (symbol.kind === "field") return -1;
  const id = "id" in symbol ? symbol.id : symbol.derive;
  return id ? placeOf(db, id).place.name : -1;
}

/** The `let`, parameter, match arm or the like whose pattern holds a binding. */
export const patternOwner = (tree: Tree, binding: Node): Node =>
  tree.enclosing(binding, (kind) => !isPattern(kind) && kind !== Kind.FieldPattern);

/** For an id that was not just read from the analysis, and so may name nothing. */
export function definitionExists(db: Db, id: DefId): boolean {
  if (isRoot(id)) return crateInput(db, crateIdOf(id)) !== undefined;
  return definitionExists(db, unitOf(id)) && indexOf(summaryOf(db, unitOf(id))).byId.has(id);
}

/** For a member of a trait's impl: the trait's own declaration of it. */
export function traitDeclarationOf(db: Db, id: DefId): DefId | undefined {
  const { parent, name, kind } = definitionOf(db, id);
  const trait = definitionOf(db, parent).kind === "impl" ? implHeader(db, parent).trait : undefined;
  return trait && associatedItem(db, trait.id, plainName(name), kind === "type-alias")?.id;
}
