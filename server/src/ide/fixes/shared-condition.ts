// The `#[cfg]` that an import needs, so that it is there exactly when its uses are.
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { hasOwnFile } from "../../resolve/items/ancestry.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { fileRange, type Span } from "../../resolve/spans.ts";
import { tokenBefore } from "../../syntax/lexer.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { spellTokens } from "../../syntax/print.ts";
import { fileSyntax } from "../file-syntax.ts";

/** The attribute of a node inside `scope` that holds every mention of the name there. */
export function sharedCondition(db: Db, scope: DefId, use: Span, name: string): string | undefined {
  const { file, start } = fileRange(db, use);
  const { tree, lexed } = fileSyntax(db, file);
  const { texts } = tree.tokens;
  const origin = tree.nodeAt(tokenBefore(lexed, start));
  const module = tree.enclosing(origin, (kind) => kind === Kind.Module) || tree.root;
  if ((module === tree.root) !== hasOwnFile(definitionOf(db, scope))) return undefined;
  const [first, last] = [texts.indexOf(name, tree.start(module)), texts.lastIndexOf(name, tree.end(module) - 1)];
  for (let node = origin; node !== module; node = tree.parent(node)) {
    const condition = tree.children(node, Kind.Attribute).find((at) => texts[tree.start(at) + 2] === "cfg");
    if (condition && tree.start(node) <= first && last < tree.end(node))
      return spellTokens(tree.tokens, tree.range(condition));
  }
  return undefined;
}
