// Decides from a type's text that it has no interior mutability. A type that is not known to be free of it has it.
import { elementOf, isFunction, isPrimitive, namedType, pointerOf, tupleElements } from "./type-text.ts";

/** Answers for a named type, given as rustc prints it. `false` also stands for "unknown". */
export type FreezeOracle = (type: string) => boolean;

/** The standard library's types that keep what they hold behind a pointer, or hold no value of their parameters. */
const INDIRECT =
  /^(?:std|core|alloc)::(?:string::String|(?:vec::Vec|boxed::Box|rc::Rc|sync::Arc|collections::VecDeque)|ptr::(?:NonNull|Unique|Alignment)|marker::PhantomData|cmp::Ordering|alloc::Layout|time::Duration|path::(?:Path|PathBuf)|fmt::(?:Arguments|Error)|slice::(?:Iter|IterMut)|str::Chars|convert::Infallible)$/;
/** Those that hold their parameters and nothing else that can change. */
const TRANSPARENT =
  /^(?:std|core)::(?:option::Option|result::Result|ops::(?:Range\w*|ControlFlow|Bound)|task::Poll|pin::Pin|num::(?:NonZero|Wrapping)|mem::(?:ManuallyDrop|MaybeUninit))$/;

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
  if (INDIRECT.test(named.path)) return all(named.arguments.slice(1));
  if (TRANSPARENT.test(named.path)) return all(named.arguments);
  return oracle?.(type) ?? false;
}
