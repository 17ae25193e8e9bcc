// Decides from a type's text that it has no interior mutability. A type that is not known to be free of it has it.
import { ambiguousTypes } from "./ambiguous-types.ts";
import type { Body } from "./ir.ts";
import { elementOf, isFunction, isPrimitive, namedType, pointerOf, tupleElements } from "./type-text.ts";

/** Answers for a named type, given as rustc prints it. `false` also stands for "unknown". */
export type FreezeOracle = (type: string) => boolean;

/** The standard library's types that keep what they hold behind a pointer, or hold no value of their parameters. */
const INDIRECT = standardPaths({
  alloc: "Layout",
  boxed: "Box",
  cmp: "Ordering",
  collections: "VecDeque",
  convert: "Infallible",
  fmt: "Arguments Error",
  marker: "PhantomData",
  path: "Path PathBuf",
  ptr: "Alignment NonNull Unique",
  rc: "Rc",
  slice: "Iter IterMut",
  str: "Chars",
  string: "String",
  sync: "Arc",
  time: "Duration",
  vec: "Vec",
});
/** Those that hold their parameters and nothing else that can change. */
const TRANSPARENT = standardPaths({
  mem: "ManuallyDrop MaybeUninit",
  num: "NonZero Wrapping",
  ops: "Bound ControlFlow Range RangeFrom RangeFull RangeInclusive RangeTo RangeToInclusive",
  option: "Option",
  pin: "Pin",
  result: "Result",
  task: "Poll",
});

const DEPTH_LIMIT = 64;

export function isFreeze(type: string, oracle?: FreezeOracle, depth = 0): boolean {
  if (depth > DEPTH_LIMIT) return false;
  const all = (parts: readonly string[]) => parts.every((part) => isFreeze(part, oracle, depth + 1));
  if (isPrimitive(type) || isFunction(type) || (/^[&*]/.test(type) && pointerOf(type))) return true;
  const element = elementOf(type);
  if (element !== undefined) return all([element]);
  const elements = tupleElements(type);
  if (elements) return all(elements);
  const named = namedType(type);
  if (!named) return false;
  // A second argument is an allocator, which is held inline.
  if (INDIRECT.has(named.path)) return all(named.arguments.slice(1));
  if (TRANSPARENT.has(named.path)) return all(named.arguments);
  return oracle?.(type) ?? false;
}

/** An oracle looks a type up by its text, and might find a namesake of the one in the body. */
export function oracleFor(body: Body, oracle: FreezeOracle): FreezeOracle {
  const isAmbiguous = ambiguousTypes(body);
  return (type) => !isAmbiguous(type) && oracle(type);
}

function standardPaths(namesByModule: Readonly<Record<string, string>>): Set<string> {
  const paths = Object.entries(namesByModule).flatMap(([module, names]) =>
    names.split(" ").map((name) => `${module}::${name}`),
  );
  return new Set(["std", "core", "alloc"].flatMap((crate) => paths.map((path) => `${crate}::${path}`)));
}
