// The code in which a symbol can be named, which is all that a search has to read.
import type { FileRange } from "../../model/diagnostic.ts";
import { fileUnitsIn, unitInCrate, unitsOfFile } from "../../resolve/file-units.ts";
import { type DefId, rootOf } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { fileModuleOf, hasOwnFile, namesFromRoot } from "../../resolve/items/ancestry.ts";
import { moduleFile } from "../../resolve/items/module-files.ts";
import { definitionOf, unitSyntax } from "../../resolve/items/units.ts";
import { type Visibility, visibilityOf } from "../../resolve/names/visibility.ts";
import { configuredRoot, isUnconfigured, unconfiguredRoot } from "../../resolve/unconfigured.ts";
import { tokenBefore } from "../../syntax/lexer.ts";
import { isItem, Kind } from "../../syntax/node-kind.ts";
import type { TokenRange } from "../../syntax/tokens.ts";
import { fieldsOf } from "../../types/signatures/signatures.ts";
import { declarationOf } from "../symbols/declaration.ts";
import type { RustSymbol } from "../symbols/symbol.ts";
import { isOwnCrate, ownDependents } from "./crates.ts";

/** A file in one crate. */
export interface Region {
  readonly unit: DefId;
  readonly path: string;
  /** Only these tokens, with the output of every macro call among them. */
  readonly tokens?: TokenRange;
  /** The symbol cannot be named here, but a macro from here may name it elsewhere. */
  readonly macrosOnly?: boolean;
}

/** With `unconfigured`, the code that `cfg` leaves out is among them, after the rest. */
export function regionsOf(db: Db, symbol: RustSymbol, unconfigured: boolean): Region[] {
  const declaration = declarationOf(db, symbol)?.name;
  const home = homeOf(symbol);
  if (declaration === undefined || home === undefined) return [];
  const isInner = "unit" in symbol || symbol.kind === "self-type";
  const inner = isInner ? itemRegions(db, home, declaration, unconfigured) : [];
  if (inner.length > 0) return inner;
  const files = [declaration.file];
  if (symbol.kind === "definition" && hasOwnFile(definitionOf(db, home))) files.push(moduleFile(db, home).path ?? "");
  const own = [configuredRoot(home), ...files.flatMap((file) => unitsOfFile(db, file).map(rootOf))];
  const visibility = isInner ? undefined : visibilityOfSymbol(db, symbol, home);
  if (visibility === undefined) return crateRegions(db, withDependents(db, own), unconfigured);
  const module = namesFromRoot(db, fileModuleOf(db, visibility));
  return crateRegions(db, own, unconfigured).map((region) => {
    const names = namesFromRoot(db, fileModuleOf(db, region.unit));
    const isSameTree = crateOf(db, region.unit).root === crateOf(db, home).root;
    return { ...region, macrosOnly: isSameTree && module.some((name, index) => names[index] !== name) };
  });
}

/** A definition in the symbol's crate. What the compiler provides has none. */
export function homeOf(symbol: RustSymbol): DefId | undefined {
  if (symbol.kind === "field") return symbol.owner;
  if ("id" in symbol) return symbol.id;
  return "unit" in symbol ? symbol.unit : undefined;
}

/** Of these crates the user's own, and those of the user's that depend on any of them. */
export function withDependents(db: Db, roots: readonly DefId[]): DefId[] {
  return [...roots.filter((root) => isOwnCrate(crateOf(db, root))), ...ownDependents(db, roots)];
}

export function crateRegions(db: Db, roots: readonly DefId[], unconfigured: boolean): Region[] {
  return [...new Set([...roots, ...(unconfigured ? unconfiguredRoots(db, roots) : [])])].flatMap((root) =>
    fileUnitsIn(db, root).map(({ id, path }) => ({ unit: id, path })),
  );
}

/** One for each root file, as a library and its unit tests hold the same code. */
function unconfiguredRoots(db: Db, roots: readonly DefId[]): DefId[] {
  const crates = roots.map((root) => crateOf(db, root)).sort((one, other) => Number(other.isTest) - Number(one.isTest));
  return [...new Map(crates.map(({ root, id }) => [root, unconfiguredRoot(id)])).values()];
}

/** The item or the macro call around a place, in each crate that has the file. None in a macro's rules. */
export function itemRegions(db: Db, home: DefId, { file: path, start }: FileRange, unconfigured: boolean): Region[] {
  const around = (unit: DefId | undefined): (Region & { readonly isConditional: boolean })[] => {
    const syntax = unit && unitSyntax(db, unit);
    if (unit === undefined || syntax?.file === undefined) return [];
    const { tree, file } = syntax;
    const node = tree.enclosing(tree.nodeAt(tokenBefore(file.lexed, start)), isItem);
    if (!node || tree.kind(node) === Kind.MacroRules || tree.kind(node) === Kind.MacroDefinition) return [];
    const tokens = tree.range(node);
    const isConditional = tree.tokens.texts.slice(tokens.start, tokens.end).some((text) => text.startsWith("cfg"));
    return [{ unit, path, tokens, isConditional }];
  };
  const real = unitsOfFile(db, path).flatMap(around);
  const wantsMore = isUnconfigured(home) || (unconfigured && real.some(({ isConditional }) => isConditional));
  return wantsMore ? [...real, ...around(unitInCrate(db, unconfiguredRoot(home), path))] : real;
}

export function visibilityOfSymbol(db: Db, symbol: RustSymbol, home: DefId): Visibility {
  if (symbol.kind === "field") return fieldsOf(db, home).find(({ name }) => name === symbol.name)?.visibility;
  return visibilityOf(db, definitionOf(db, home));
}

/** Without repeats, and without the parts of files that are there whole. */
export function distinctRegions(regions: readonly Region[]): Region[] {
  const whole = new Set(regions.flatMap(({ unit, tokens, macrosOnly }) => (tokens || macrosOnly ? [] : unit)));
  const needed = regions.filter(({ unit, macrosOnly }) => !macrosOnly || !whole.has(unit));
  return [...new Map(needed.map((region) => [`${region.unit} ${region.tokens?.start}`, region])).values()];
}
