// The types of bindings and the names of parameters, to be shown inside the code.
import type { FileRange } from "../model/diagnostic.ts";
import { unitOfFile } from "../resolve/file-units.ts";
import type { Db } from "../resolve/inputs.ts";
import { unitSyntax } from "../resolve/items/units.ts";
import { unitRange } from "../resolve/spans.ts";
import type { LexedText } from "../syntax/lexer.ts";
import { isExpression, isType, Kind } from "../syntax/node-kind.ts";
import { Token } from "../syntax/token-kind.ts";
import type { Node, Tree } from "../syntax/tree.ts";
import { displayType } from "../types/display.ts";
import { nameOfItem } from "../types/signatures/members.ts";
import { signatureOf } from "../types/signatures/signatures.ts";
import type { Type } from "../types/type.ts";
import { patternOwner } from "./symbols/declaration.ts";
import { type Occurrence, occurrencesOf } from "./symbols/occurrences.ts";
import { typesIn } from "./symbols/unit-results.ts";

export interface InlayHint {
  readonly offset: number;
  readonly kind: "type" | "parameter";
  /** `: Type` after a binding, or `name:` before an argument. */
  readonly label: string;
  /** The whole type, where the label is cut short. */
  readonly tooltip?: string;
}

/** A longer type is shown with its inner parts left out. */
const longestType = 40;

/** In the order of the text. Code in a macro's input has hints where the macro uses it as it is written. */
export function inlayHints(db: Db, { file, start, end }: FileRange): InlayHint[] {
  const id = unitOfFile(db, file);
  const unit = id && unitSyntax(db, id);
  if (!unit?.file) return [];
  const { lexed } = unit.file;
  const { tokens, starts, ends } = lexed;
  const hints: InlayHint[] = [];
  for (let token = 0; token < tokens.count && starts[token] <= end; token++) {
    const mayBind = tokens.kind(token) === Token.Identifier;
    const mayStartArgument = tokens.kind(token - 1) === Token.OpenParen || tokens.kind(token - 1) === Token.Comma;
    if (ends[token] < start || (!mayBind && !mayStartArgument)) continue;
    db.checkCancelled();
    const occurrences = occurrencesOf(db, unit, token);
    const names = mayStartArgument ? occurrences.map((at) => parameterName(db, at, lexed, token)) : [];
    const name = agreed(names);
    if (name && starts[token] >= start) hints.push({ offset: starts[token], kind: "parameter", label: `${name}:` });
    const types = mayBind && ends[token] <= end ? occurrences.flatMap((at) => boundType(db, at) ?? []) : [];
    const whole = agreed(types.map((type) => displayType(db, type, { unknown: "_" })));
    if (whole === undefined) continue;
    const short = shortened(db, types[0], whole);
    hints.push({
      offset: ends[token],
      kind: "type",
      label: `: ${short}`,
      tooltip: short === whole ? undefined : whole,
    });
  }
  return hints;
}

/** A macro may use one token in several ways, and a hint must be true of all. */
function agreed(labels: readonly (string | undefined)[]): string | undefined {
  const [first, ...others] = new Set(labels.filter((label) => label !== undefined));
  return others.length === 0 ? first : undefined;
}

/** The type of the variable that a token declares, unless the code says it already. */
function boundType(db: Db, occurrence: Occurrence): Type | undefined {
  const { tree } = occurrence.unit;
  const binding = tree.parent(occurrence.node);
  if (tree.kind(occurrence.node) !== Kind.Name || tree.kind(binding) !== Kind.Binding) return undefined;
  const owner = patternOwner(tree, binding);
  if (tree.find(owner, isType)) return undefined;
  const type = typesIn(db, occurrence.unit.id)?.locals.get(occurrence.token);
  if (type === undefined || type.kind === "unknown") return undefined;
  const value = tree.kind(owner) === Kind.Let && tree.parent(binding) === owner && tree.find(owner, isExpression);
  if (value && tree.kind(value) === Kind.Closure) return undefined;
  const isPlain = type.kind === "adt" && type.args.length === 0;
  return value && isPlain && constructs(tree, value, nameOfItem(db, type.id)) ? undefined : type;
}

/** `Jar { .. }`, `Jar(..)`, `Jar::Empty` or `Jar::new(..)`. */
function constructs(tree: Tree, value: Node, name: string): boolean {
  const callee = tree.kind(value) === Kind.Call ? tree.first(value) : value;
  const segments = tree.children(tree.child(callee, Kind.Path), Kind.Segment);
  return segments.slice(-2).some((segment) => tree.text(segment) === name);
}

function shortened(db: Db, type: Type, whole: string): string {
  let text = whole;
  for (let depth = 4; depth > 0 && text.length > longestType; depth--)
    text = displayType(db, type, { unknown: "_", depth });
  return text;
}

/** The parameter for the argument that starts at a token, unless the code says it already. */
function parameterName(db: Db, occurrence: Occurrence, lexed: LexedText, written: number): string | undefined {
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
