// From a value, or a name for a type, to the definitions of the types in its type.
import type { DefId } from "../resolve/ids.ts";
import type { Db } from "../resolve/inputs.ts";
import { definitionOf } from "../resolve/items/units.ts";
import { Kind } from "../syntax/node-kind.ts";
import { sameType } from "../types/fold.ts";
import { genericsOf } from "../types/signatures/generics.ts";
import { declaredBounds, predicatesOf } from "../types/signatures/predicates.ts";
import { declaredType, fieldsOf, signatureOf } from "../types/signatures/signatures.ts";
import { signatureIn, type Type } from "../types/type.ts";
import { type Declaration, declarationOf } from "./symbols/declaration.ts";
import { fileTokenAt, namesAt } from "./symbols/names-at.ts";
import { type Occurrence, occurrencesOf } from "./symbols/occurrences.ts";
import { definitionSymbol, type RustSymbol, symbolKey } from "./symbols/symbol.ts";
import { typesIn } from "./symbols/unit-results.ts";

/** The outermost first: `Option<Jar>` gives `Option`, then `Jar`. For a function they are those of its result. */
export function typeDefinitions(db: Db, path: string, offset: number): Declaration[] {
  const [name] = namesAt(db, path, offset);
  const occurrence = name?.occurrence ?? occurrenceAt(db, path, offset);
  const type = (occurrence && inferredType(db, occurrence)) ?? (name && typeOfSymbol(db, name.symbol));
  const symbols = new Map((type ? symbolsIn(db, type) : []).map((symbol) => [symbolKey(symbol), symbol]));
  return [...symbols.values()].flatMap((symbol) => declarationOf(db, symbol) ?? []);
}

function occurrenceAt(db: Db, path: string, offset: number): Occurrence | undefined {
  const found = fileTokenAt(db, path, offset);
  return found && occurrencesOf(db, found.unit, found.token)[0];
}

/** The type of the expression or pattern that a token stands for, with its generic arguments as they are there. */
function inferredType(db: Db, { unit, token, node }: Occurrence): Type | undefined {
  const { tree } = unit;
  const inferred = typesIn(db, unit.id);
  if (inferred === undefined || (tree.kind(node) === Kind.Segment && tree.next(node))) return undefined;
  const isWrapper = (kind: Kind) => [Kind.Name, Kind.Segment, Kind.Path, Kind.Arguments].includes(kind);
  const whole = tree.enclosing(node, (kind) => !isWrapper(kind));
  const call = tree.first(tree.parent(whole)) === whole ? inferred.calls.get(tree.parent(whole)) : undefined;
  const isCallee = call !== undefined && tree.kind(tree.parent(whole)) === Kind.Call;
  return inferred.locals.get(token) ?? (isCallee ? call.result : inferred.types.get(whole));
}

function typeOfSymbol(db: Db, symbol: RustSymbol): Type | undefined {
  if (symbol.kind === "field") return fieldsOf(db, symbol.owner).find(({ name }) => name === symbol.name)?.type;
  if (symbol.kind !== "definition" && symbol.kind !== "self-type") return undefined;
  const { kind, id, parent } = definitionOf(db, symbol.id);
  if (kind === "function") return signatureOf(db, id).result;
  if (kind === "variant") return declaredType(db, parent);
  const isTyped = ["struct", "enum", "union", "type-alias", "const", "static", "impl"].includes(kind);
  return isTyped ? declaredType(db, id) : undefined;
}

function symbolsIn(db: Db, type: Type): RustSymbol[] {
  const within = (types: readonly Type[]) => types.flatMap((inner) => symbolsIn(db, inner));
  const named = (ids: readonly DefId[]) => ids.map(definitionSymbol);
  switch (type.kind) {
    case "adt":
    case "dyn":
    case "projection":
      return [...named([type.id]), ...within(type.args)];
    case "opaque":
      return named(declaredBounds(db, type).flatMap(({ id, equals }) => (equals ? [] : [id])));
    case "function":
      return within([signatureOf(db, type.id).result]);
    case "closure":
    case "function-pointer":
      return within([signatureIn(type).result]);
    case "parameter": {
      const { kind, owner, token } = genericsOf(db, type.id).parameters[type.index];
      if (kind === "type") return [{ kind: "type-parameter", unit: owner, token }];
      const bounds = predicatesOf(db, owner).filter(({ args, equals }) => !equals && sameType(args[0], type));
      return named(kind === "self" ? [owner] : bounds.map(({ id }) => id));
    }
    default:
      return within(type.args);
  }
}
