// The names of parameters that are worth showing before their arguments.
import type { Db } from "../../resolve/inputs.ts";
import { unitRange } from "../../resolve/spans.ts";
import type { LexedText } from "../../syntax/lexer.ts";
import { isExpression, Kind } from "../../syntax/node-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { nameOfItem } from "../../types/signatures/members.ts";
import { signatureOf } from "../../types/signatures/signatures.ts";
import type { Occurrence } from "../symbols/occurrences.ts";
import { typesIn } from "../symbols/unit-results.ts";

/** The parameter for the argument that starts at a token, unless the code says it already. */
export function parameterName(db: Db, occurrence: Occurrence, lexed: LexedText, written: number): string | undefined {
  const { unit, token } = occurrence;
  const { tree } = unit;
  let argument = occurrence.node;
  while (argument && tree.start(argument) === token && tree.kind(tree.parent(argument)) !== Kind.Arguments)
    argument = tree.parent(argument);
  const list = tree.parent(argument);
  if (tree.kind(list) !== Kind.Arguments || tree.start(argument) !== token) return undefined;
  // A call that a macro puts together has its parentheses elsewhere.
  const separator = unitRange(db, unit, { start: token - 1, end: token });
  const open = unitRange(db, unit, { start: tree.start(list), end: tree.start(list) + 1 });
  if (separator.start !== lexed.starts[written - 1] || lexed.text[open.start] !== "(") return undefined;
  const call = tree.parent(list);
  const id = typesIn(db, occurrence.unit.id)?.calls.get(call)?.id;
  if (id === undefined) return undefined;
  const skipped = tree.kind(call) === Kind.MethodCall ? 1 : 0;
  const { names } = signatureOf(db, id);
  const name = names[tree.children(list, isExpression).indexOf(argument) + skipped]?.replace(/^_+/, "") ?? "";
  if (!/^\p{XID_Start}\p{XID_Continue}*$/u.test(name) || name === "self") return undefined;
  const isOnly = names.length === skipped + 1;
  if (isOnly && (name.length === 1 || vagueNames.has(name) || hasWord(nameOfItem(db, id), name))) return undefined;
  return hasWord(lastName(tree, argument), name) ? undefined : name;
}

/** As the only parameter, these tell nothing. */
const vagueNames: ReadonlySet<string> = new Set(["value", "val", "other", "rhs", "predicate", "item"]);

const hasWord = (name: string, word: string): boolean => `_${name}_`.toLowerCase().includes(`_${word.toLowerCase()}_`);

/** The name that an argument ends with: `width` in `&self.width` and in `width.clone()`. */
function lastName(tree: Tree, argument: Node): string {
  const kind = tree.kind(argument);
  const name = tree.name(argument);
  const isConversion = kind === Kind.MethodCall && /^(clone|into|(as|to|into)_\w+)$/.test(name);
  if (isConversion || [Kind.Borrow, Kind.Unary, Kind.Try, Kind.Await, Kind.Cast, Kind.Call].includes(kind))
    return lastName(tree, tree.first(argument));
  return kind === Kind.PathExpression ? tree.text(tree.last(tree.first(argument))) : name;
}
