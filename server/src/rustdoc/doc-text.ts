// The Markdown of an item's documentation, gathered from its comments and `doc` attributes.
import { dirname } from "node:path";
import { isCall } from "../expand/builtin-macros.ts";
import { type DefId, isRoot } from "../resolve/ids.ts";
import { crateOf, type Db, readFile } from "../resolve/inputs.ts";
import { hasOwnFile } from "../resolve/items/ancestry.ts";
import { relativeTo } from "../resolve/items/module-files.ts";
import { definitionOf, type Unit } from "../resolve/items/units.ts";
import { expandBeside } from "../resolve/macros/expand-call.ts";
import { unitRange } from "../resolve/spans.ts";
import { docText, stringValue } from "../syntax/literals.ts";
import { Kind } from "../syntax/node-kind.ts";
import { isInvisible, Token } from "../syntax/token-kind.ts";
import type { TokenRange, Tokens } from "../syntax/tokens.ts";
import { type DeclaredSyntax, declaredAttributes, definitionSyntax, moduleFileSyntax } from "./declared-syntax.ts";

/** For a module, the docs on `mod` and then those inside it. */
export function definitionDocs(db: Db, id: DefId): string {
  const inFile = hasOwnFile(definitionOf(db, id)) && !isRoot(id) ? [moduleFileSyntax(db, id)] : [];
  return [definitionSyntax(db, id), ...inFile]
    .map((syntax) => syntaxDocs(db, id, syntax))
    .filter((text) => text !== "")
    .join("\n");
}

/** `owner` is the definition that the syntax is, or is a part of. */
export function syntaxDocs(db: Db, owner: DefId, syntax: DeclaredSyntax): string {
  const { unit, node } = syntax;
  const { tree } = unit;
  const members = tree.child(node, Kind.ItemList);
  const isFile = node === tree.root;
  const fragments = [
    ...(isFile ? comments(tree.tokens, 0, Token.InnerDoc) : comments(tree.tokens, tree.start(node), Token.OuterDoc)),
    ...(members ? comments(tree.tokens, tree.start(members) + 1, Token.InnerDoc) : []),
    ...declaredAttributes(db, syntax).flatMap(({ name, value }) =>
      name === "doc" && value ? [{ at: value.start, text: attributeText(db, owner, unit, value), sugared: false }] : [],
    ),
  ];
  return unindent(fragments.sort((one, other) => one.at - other.at));
}

interface Fragment {
  readonly at: number;
  readonly text: string;
  /** Written as a comment, where a space after the slashes is customary. */
  readonly sugared: boolean;
}

/** The doc comments of one kind among the attributes that start at a token. */
function comments(tokens: Tokens, start: number, wanted: Token): Fragment[] {
  const fragments: Fragment[] = [];
  for (let at = start; ; ) {
    const kind = tokens.kind(at);
    if (kind === wanted) fragments.push({ at, text: commentText(tokens.text(at)), sugared: true });
    if (kind === wanted || isInvisible(kind)) at++;
    else if (kind === Token.Pound) at = tokens.afterTree(at + (tokens.kind(at + 1) === Token.Bang ? 2 : 1));
    else return fragments;
  }
}

/** A block comment loses the column of stars down its left side. */
function commentText(comment: string): string {
  const text = docText(comment).replaceAll("\r", "");
  if (comment[1] !== "*") return text;
  const [first, ...rest] = text.trimEnd().split("\n");
  const starred = rest.length > 0 && rest.every((line) => /^\s*\*/.test(line));
  return [first, ...(starred ? rest.map((line) => line.replace(/^\s*\*/, "")) : rest)].join("\n");
}

function attributeText(db: Db, owner: DefId, unit: Unit, value: TokenRange): string {
  const { tokens } = unit.tree;
  const range = tokens.unwrap(value);
  if (!isCall(tokens, range)) return stringValue(tokens, range) ?? "";
  const evaluate = ({ start, end }: TokenRange): string | undefined => {
    if (!isCall(tokens, { start, end })) return stringValue(tokens, { start, end });
    const output = expandBeside(db, definitionOf(db, owner), tokens.slice(start, end));
    return output && stringValue(output, { start: 0, end: output.count });
  };
  const open = tokens.mate(range.end - 1);
  if (tokens.text(open - 2) !== "include_str") return evaluate(range) ?? "";
  const [argument] = tokens.split(tokens.inside(open));
  const written = argument && evaluate(tokens.unwrap(argument));
  if (written === undefined) return "";
  const path = relativeTo(dirname(unitRange(db, unit, range).file), written);
  const content = readFile(db, crateOf(db, owner), path);
  return content.kind === "text" ? content.text.replaceAll("\r", "") : "";
}

/** Takes the common indentation off. Among comments, an attribute counts as indented by their customary space. */
function unindent(fragments: readonly Fragment[]): string {
  const mixed = fragments.some(({ sugared }) => sugared);
  const lines = fragments.flatMap(({ text, sugared }) =>
    text.split("\n").map((line) => (mixed && !sugared ? ` ${line}` : line)),
  );
  const indent = lines.reduce(
    (least, line) => (line.trim() === "" ? least : Math.min(least, line.length - line.trimStart().length)),
    Number.POSITIVE_INFINITY,
  );
  return lines
    .map((line) => line.slice(indent))
    .join("\n")
    .replace(/^\n+|\s+$/g, "");
}
