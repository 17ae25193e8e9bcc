// A node's attributes after `cfg_attr`, and whether `cfg` keeps the node.
import { stringValue } from "../syntax/literals.ts";
import { Kind } from "../syntax/node-kind.ts";
import { isInvisible, isOpen, isWord, Token } from "../syntax/token-kind.ts";
import type { TokenRange, Tokens } from "../syntax/tokens.ts";
import type { Node, Tree } from "../syntax/tree.ts";
import { type CfgOptions, holds, keepsAll } from "./cfg.ts";

/** One attribute in force. Its range is what stands, or would stand, between its brackets. */
export interface Attribute extends TokenRange {
  /** The path as written, such as `derive` or `tokio::main`. */
  readonly name: string;
  readonly path: TokenRange;
  /** Inside the group after the path. */
  readonly arguments?: TokenRange;
  /** After the `=`. */
  readonly value?: TokenRange;
  /** The `#[...]` that gives it, which may be a `cfg_attr`. */
  readonly node: Node;
}

const noAttributes: readonly Attribute[] = [];

/** Outer attributes, then the inner ones of a module, trait, impl or extern block. */
export function attributesOf(tree: Tree, node: Node, options: CfgOptions): readonly Attribute[] {
  const last = tree.last(node);
  const firsts = [tree.first(node), tree.kind(last) === Kind.ItemList ? tree.first(last) : last];
  if (tree.kind(firsts[0]) !== Kind.Attribute && tree.kind(firsts[1]) !== Kind.Attribute) return noAttributes;
  const attributes: Attribute[] = [];
  for (const first of tree.kind(last) === Kind.ItemList ? firsts : [firsts[0]]) {
    for (let child = first; tree.kind(child) === Kind.Attribute; child = tree.next(child)) {
      collect(tree.tokens, tree.tokens.inside(tree.tokens.mate(tree.end(child) - 1)), child, options, attributes);
    }
  }
  return attributes;
}

function collect(tokens: Tokens, written: TokenRange, node: Node, options: CfgOptions, into: Attribute[]): void {
  const waiting = [written];
  for (let range = waiting.pop(); range; range = waiting.pop()) {
    const attribute = readAttribute(tokens, range, node);
    if (attribute.name === "unsafe" && attribute.arguments) waiting.push(attribute.arguments);
    else if (attribute.name !== "cfg_attr" || !attribute.arguments) into.push(attribute);
    else {
      const [predicate, ...conditional] = tokens.split(attribute.arguments);
      if (predicate && holds(tokens, predicate, options)) waiting.push(...conditional.reverse());
    }
  }
}

/** Reads `path`, `path(...)` or `path = value`, at the top of an attribute or nested in one. */
export function readAttribute(tokens: Tokens, range: TokenRange, node: Node): Attribute {
  const { start, end } = tokens.unwrap(range);
  let name = "";
  let at = start;
  for (; at < end; at++) {
    const kind = tokens.kind(at);
    if (isWord(kind) || kind === Token.PathSeparator) name += tokens.text(at);
    else if (!isInvisible(kind)) break;
  }
  const grouped = at < end && isOpen(tokens.kind(at));
  const value = at < end && tokens.kind(at) === Token.Equals ? { start: at + 1, end } : undefined;
  return {
    start,
    end,
    name,
    path: { start, end: at },
    arguments: grouped ? tokens.inside(at) : undefined,
    value,
    node,
  };
}

/** With its brackets, unless it stands in a `cfg_attr`. */
export function attributeRange(tree: Tree, attribute: Attribute): TokenRange {
  const whole = tree.range(attribute.node);
  return tree.tokens.mate(whole.end - 1) + 1 === attribute.start ? whole : attribute;
}

/** The comma-separated entries of an attribute's arguments. */
export function entriesOf(tokens: Tokens, attribute: Attribute | undefined): Attribute[] {
  if (!attribute?.arguments) return [];
  return tokens.split(attribute.arguments).map((range) => readAttribute(tokens, range, attribute.node));
}

export function findAttribute(attributes: readonly Attribute[], name: string): Attribute | undefined {
  for (const attribute of attributes) if (attribute.name === name) return attribute;
  return undefined;
}

/** The string in `#[name = "..."]`. */
export function attributeString(tokens: Tokens, attributes: readonly Attribute[], name: string): string | undefined {
  const value = findAttribute(attributes, name)?.value;
  return value && stringValue(tokens, value);
}

/** The `cfg` that removes the node, if one does. */
export function disablingAttribute(
  tokens: Tokens,
  attributes: readonly Attribute[],
  options: CfgOptions,
): Attribute | undefined {
  for (const attribute of attributes) {
    if (attribute.name === "cfg" && attribute.arguments && !holds(tokens, attribute.arguments, options))
      return options.has(keepsAll) ? undefined : attribute;
  }
  return undefined;
}

export function isActive(tree: Tree, node: Node, options: CfgOptions): boolean {
  return disablingAttribute(tree.tokens, attributesOf(tree, node, options), options) === undefined;
}
