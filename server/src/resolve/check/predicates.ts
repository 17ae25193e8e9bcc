// Invalid predicates in `cfg` and `cfg_attr`.
import { invalidPredicates } from "../../expand/cfg.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import type { Unit } from "../items/units.ts";
import { spanIn } from "../spans.ts";
import { error, type Finding } from "./findings.ts";

export function predicateErrors({ id, tree, inactive }: Unit): Finding[] {
  const { tokens } = tree;
  const errors: Finding[] = [];
  const isRemoved = (node: Node): boolean => node !== 0 && (inactive.has(node) || isRemoved(tree.parent(node)));
  for (let node = 1 as Node; node < tree.root; node++) {
    if (tree.kind(node) !== Kind.Attribute) continue;
    const { start } = tokens.unwrap(tokens.inside(tokens.mate(tree.end(node) - 1)));
    if (
      (tokens.text(start) !== "cfg" && tokens.text(start) !== "cfg_attr") ||
      tokens.kind(start + 1) !== Token.OpenParen
    )
      continue;
    const [predicate] = tokens.split(tokens.inside(start + 1));
    for (const invalid of predicate ? invalidPredicates(tokens, predicate) : []) {
      if (isRemoved(tree.parent(tree.parent(node)))) continue;
      errors.push(
        error("expansion", "E0537", `invalid predicate \`${tokens.text(invalid.start)}\``, spanIn(id, invalid)),
      );
    }
  }
  return errors;
}
