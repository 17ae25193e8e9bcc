// Rough types: without references, and where a type is not known, with the data types that it may be among its `args`.
import { contains, mapArguments, sameConstructor } from "../fold.ts";
import { type Type, withoutReferences } from "../type.ts";

const guessLimit = 8;

/** An unknown type that is likely to be one of the data types in some others. A gap among them is a guess too. */
export function oneOf(types: readonly Type[]): Type {
  const guesses: Type[] = [];
  const collect = (type: Type): boolean =>
    (type.kind === "adt" || isGap(type)) &&
    !guesses.some((guess) => sameConstructor(guess, type)) &&
    guesses.push(type) >= guessLimit;
  types.some((type) => contains(type, collect));
  return { kind: "unknown", args: guesses };
}

/** An unknown type without any guess. */
export const isGap = ({ kind, args }: Type): boolean => kind === "unknown" && args.length === 0;

/** An unknown type that is probably one of its guesses. */
export const isWellGuessed = ({ kind, args }: Type): boolean =>
  kind === "unknown" && args.length < guessLimit && !args.some(isGap);

/** Reads generic arguments off `type` where `pattern` has parameters. The first reading of each stands. */
export function readArguments(pattern: Type, type: Type, args: (Type | undefined)[]): void {
  const [declared, actual] = [withoutReferences(pattern), withoutReferences(type)];
  if (declared.kind === "parameter") args[declared.index] ??= actual;
  else if (sameConstructor(declared, actual))
    for (const [index, inner] of declared.args.entries()) readArguments(inner, actual.args[index], args);
}

/** Deeper parts are dropped, or a type that doubles at each step would take exponential time. */
const depthLimit = 5;

/** A declared type for some arguments. One that is missing may be anything in `context`. */
export function roughly(declared: Type, args: readonly (Type | undefined)[], context: readonly Type[]): Type {
  const fill = (type: Type): Type => {
    if (type.kind === "parameter") return args[type.index] ?? oneOf(context);
    if (type.kind === "reference") return fill(type.args[0]);
    const filled = mapArguments(type, fill);
    return type.kind === "projection" || type.kind === "opaque" ? oneOf([filled, ...context]) : filled;
  };
  return trimmed(fill(declared));
}

export const trimmed = (type: Type, depth = 0): Type =>
  depth >= depthLimit ? oneOf([]) : mapArguments(type, (inner) => trimmed(inner, depth + 1));
