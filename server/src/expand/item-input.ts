// The tokens of an item as an attribute macro or a derive receives them.
import { Kind } from "../syntax/node-kind.ts";
import { Token } from "../syntax/token-kind.ts";
import type { Node, Tree } from "../syntax/tree.ts";
import { type Attribute, attributesOf, isActive } from "./attributes.ts";
import type { CfgOptions } from "./cfg.ts";
import { type Expansion, TokenWriter } from "./expansion.ts";

/**
 * The item with `cfg_attr` applied to it and without the attributes that `keep` refuses, which it is given with their
 * index. With `deep`, as for a derive, its fields and variants are configured too.
 */
export function itemInput(
  tree: Tree,
  item: Node,
  options: CfgOptions,
  deep: boolean,
  keep: (attribute: Attribute, index: number) => boolean,
): Expansion {
  const { tokens } = tree;
  const source = { tokens };
  const writer = new TokenWriter(tokens.context(0));
  let at = 0;
  const replace = (start: number, end: number): void => {
    writer.copy(source, at, start);
    at = end;
  };
  const visit = (node: Node): void => {
    const attributes = attributesOf(tree, node, options);
    for (let child = tree.first(node); child; child = tree.next(child)) {
      const [start, end] = [tree.start(child), tree.end(child)];
      if (tree.kind(child) === Kind.Attribute) {
        replace(start, end);
        const open = tokens.mate(end - 1);
        for (const [index, attribute] of attributes.entries()) {
          if (attribute.node !== child || attribute.name === "cfg" || (node === item && !keep(attribute, index)))
            continue;
          // An attribute that stands alone is copied whole, with any `unsafe(...)` around it.
          const alone = tokens.text(open + 1) === "unsafe";
          writer.copy(source, start, open + 1);
          writer.copy(source, alone ? open + 1 : attribute.start, alone ? end - 1 : attribute.end);
          writer.copy(source, end - 1, end);
        }
      } else if (deep && isActive(tree, child, options)) visit(child);
      else if (deep) replace(start, tokens.kind(end) === Token.Comma ? end + 1 : end);
    }
  };
  visit(item);
  replace(tokens.count, tokens.count);
  return writer.finish();
}
