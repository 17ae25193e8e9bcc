// Parses one body: its header, declarations and blocks.
import type { Block, Body, Declaration, Statement } from "../ir.ts";
import { indentation, printDeclaration } from "../print-code.ts";
import { indexOutside, lastGroup, splitOutside } from "./brackets.ts";
import { type CodeLine, type LineReader, MirSyntaxError, triviaOf } from "./lines.ts";
import { parseOperand } from "./operands.ts";
import { opaque, parseStatement } from "./statements.ts";
import { parseTerminator } from "./terminators.ts";

const BLOCK_HEADER = /^bb(\d+)( \(cleanup\))?: \{$/;

/** The reader stands at the header's first line, and ends up after the closing brace. */
export function parseBody(reader: LineReader): Body {
  const start = reader.number + 1;
  const header = readHeader(reader);
  const { kind, name, parameters } = parseHeader(header);
  const next = (): CodeLine => {
    const line = reader.readCode();
    if (!line) throw new MirSyntaxError(start, `the body of \`${name}\` is never closed`);
    return line;
  };

  const locals = ["", ...parameters];
  const declarations: Declaration[] = [];
  const scopes = [0];
  let line = next();
  for (; scopes.length > 1 || (line.code !== "}" && !BLOCK_HEADER.test(line.code)); line = next()) {
    if (BLOCK_HEADER.test(line.code)) throw new MirSyntaxError(line.number, `scope ${scopes.at(-1)} is never closed`);
    if (line.code === "}") scopes.pop();
    const depth = scopes.length;
    const declaration = parseDeclaration(line, scopes[depth - 1], locals, reader.text.length);
    if (declaration.kind === "scope") scopes.push(declaration.id);
    declarations.push({ ...declaration, trivia: triviaOf(line, indentation(depth)) });
  }

  const drafts: BlockDraft[] = [];
  for (; line.code !== "}"; line = next()) drafts.push(readBlock(line, drafts.length, locals, next));
  if (drafts.length === 0) throw new MirSyntaxError(start, `\`${name}\` has no blocks`);
  const blocks = drafts.map(({ last, ...block }): Block => {
    const unwindsTo = (target: number) => !block.cleanup && drafts[target]?.cleanup === true;
    const terminator = parseTerminator(last.code.slice(0, -1), locals, unwindsTo);
    return { ...block, terminator: { ...terminator, trivia: triviaOf(last, indentation(2)) } };
  });
  return {
    kind,
    name,
    header,
    argumentCount: parameters.length,
    // A declaration that names a local may come before the local's own.
    declarations: declarations.map((each) =>
      each.kind === "opaque" ? { ...each, ...opaque(each.text, locals) } : each,
    ),
    locals,
    blocks,
    end: triviaOf(line, ""),
  };
}

/** A coroutine's header takes three lines. */
function readHeader(reader: LineReader): string {
  let header = reader.read();
  const number = reader.number;
  if (reader.peek().startsWith("yields ")) header += `\n${reader.read()}\n${reader.read()}`;
  if (!/\{\s*(?:\/\/.*)?$/.test(header)) throw new MirSyntaxError(number, "expected `{` after the signature");
  return header;
}

export function parseHeader(header: string): Pick<Body, "kind" | "name"> & { readonly parameters: string[] } {
  const keyword = /^(?:fn|const|static(?: mut)?) /.exec(header)?.[0] ?? "";
  const rest = header.slice(keyword.length);
  if (keyword !== "fn ") {
    const kind = keyword.startsWith("static") ? "static" : "const";
    return { kind, name: rest.slice(0, indexOutside(rest, ": ")), parameters: [] };
  }
  const signature = lastGroup(splitOutside(rest, " ")[0] ?? "", "(");
  const parameters = splitOutside(signature?.inside ?? "", ", ").map((text) => text.replace(/^_\d+: /, ""));
  return { kind: "fn", name: signature?.head ?? rest, parameters };
}

/** Adds a `let` to `locals`. No text declares more locals than it has characters, which bounds their numbers. */
function parseDeclaration({ code, number }: CodeLine, scope: number, locals: string[], limit: number): Declaration {
  if (code === "}") return { kind: "end", scope };
  const opened = /^scope (0|[1-9]\d{0,8})(?: \(inlined (.*)\))? \{$/s.exec(code);
  if (opened) return { kind: "scope", scope, id: Number(opened[1]), inlined: opened[2] };
  const variable = /^let (mut )?_(0|[1-9]\d*): (.+);$/s.exec(code);
  if (variable) {
    const local = Number(variable[2]);
    if (local > limit) throw new MirSyntaxError(number, `\`_${variable[2]}\` is too high a number for a local`);
    if (locals[local]) throw new MirSyntaxError(number, `\`_${local}\` is declared twice`);
    const ascription = variable[3].indexOf(" as UserTypeProjection");
    const type = ascription <= 0 ? variable[3] : variable[3].slice(0, ascription);
    while (locals.length <= local) locals.push("");
    locals[local] = type;
    return { kind: "let", scope, local, mutable: variable[1] !== undefined, userTypes: variable[3].slice(type.length) };
  }
  const debug = /^debug (.*?) => (.*);$/s.exec(code);
  const value = debug && parseOperand(debug[2]);
  const declaration: Declaration | null | undefined = value && { kind: "debug", scope, name: debug[1], value };
  return declaration && printDeclaration(declaration, locals) === code ? declaration : { ...opaque(code, []), scope };
}

type BlockDraft = Omit<Block, "terminator"> & { readonly last: CodeLine };

function readBlock(first: CodeLine, id: number, locals: readonly string[], next: () => CodeLine): BlockDraft {
  const header = BLOCK_HEADER.exec(first.code);
  if (header?.[1] !== String(id)) throw new MirSyntaxError(first.number, `expected \`bb${id}: {\` or \`}\``);
  const statements: Statement[] = [];
  let last: CodeLine | undefined;
  let line = next();
  for (; line.code !== "}"; line = next()) {
    if (!line.code.endsWith(";")) throw new MirSyntaxError(line.number, "expected `;` at the end of the line");
    if (last) {
      const statement = parseStatement(last.code.slice(0, -1), locals);
      const trivia = triviaOf(last, indentation(2));
      statements.push(trivia ? { ...statement, trivia } : statement);
    }
    last = line;
  }
  if (!last) throw new MirSyntaxError(line.number, `bb${id} has no terminator`);
  const trivia = triviaOf(first, `\n${indentation(1)}`);
  return { cleanup: header[2] !== undefined, statements, last, trivia, end: triviaOf(line, indentation(1)) };
}
