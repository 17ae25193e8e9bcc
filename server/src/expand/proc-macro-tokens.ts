// Converts tokens to what a proc macro takes, and its answer back.
import type { Edition } from "../model/crate-graph.ts";
import { ProcSpan, type ProcToken } from "../model/host.ts";
import { docText, quote } from "../syntax/literals.ts";
import { glues } from "../syntax/scanner.ts";
import {
  isClose,
  isDoc,
  isInvisible,
  isLiteral,
  isOpen,
  isWord,
  punctuation,
  Token,
  TokenFlag,
  wordKind,
} from "../syntax/token-kind.ts";
import { type Mark, rootContexts, type SyntaxContext, type Tokens } from "../syntax/tokens.ts";
import { type Expansion, TokenWriter, wholeCall } from "./expansion.ts";
import { applyMark } from "./hygiene.ts";

/** Fragments whose delimiters matter for precedence. A macro is better off without the others. */
const keptFragments: ReadonlySet<string> = new Set(["expr", "ty", "pat"]);

export function toProcTokens({ tokens, origins }: Expansion, start: number, end: number): ProcToken[] {
  const converted: ProcToken[] = [];
  for (let index = start; index < end; index++) {
    const kind = tokens.kind(index);
    const text = tokens.text(index);
    const span = (origins ? origins[index] : index) + ProcSpan.FirstInput;
    const push = (as: ProcToken["kind"], spelled: string, joint = false) =>
      converted.push({ kind: as, text: spelled, span, joint });
    if (isInvisible(kind)) {
      const single = Math.abs(tokens.mate(index) - index) === 2;
      if (keptFragments.has(text) && !single) push(isOpen(kind) ? "open" : "close", "");
    } else if (isOpen(kind)) push("open", text);
    else if (isClose(kind)) push("close", tokens.text(tokens.mate(index)));
    else if (kind === Token.DollarCrate) push("ident", "$crate");
    else if (isWord(kind)) push("ident", tokens.has(index, TokenFlag.Raw) ? `r#${text}` : text);
    else if (isLiteral(kind)) push("literal", text);
    else if (kind === Token.Lifetime) {
      push("punct", "'", true);
      push("ident", text.slice(1));
    } else if (isDoc(kind)) {
      push("punct", "#");
      if (kind === Token.InnerDoc) push("punct", "!");
      push("open", "[");
      push("ident", "doc");
      push("punct", "=");
      push("literal", quote(docText(text)));
      push("close", "[");
    } else {
      for (let at = 0; at < text.length; at++)
        push("punct", text[at], at + 1 < text.length || tokens.has(index, TokenFlag.Joint));
    }
  }
  return converted;
}

export interface ProcMacroSite {
  /** The call's tokens, which the spans index. */
  readonly input: Tokens;
  readonly callSite: SyntaxContext;
  readonly mark: Omit<Mark, "transparency">;
  /** The edition of the macro's crate, which the tokens that it makes up follow. */
  readonly edition: Edition;
}

export function fromProcTokens(output: readonly ProcToken[], site: ProcMacroSite): Expansion {
  const marked = (transparency: Mark["transparency"]) =>
    applyMark(rootContexts[site.edition], { ...site.mark, transparency }, site.callSite);
  const globals = [marked("opaque"), marked("transparent"), marked("semi-transparent")];
  const writer = new TokenWriter(globals[ProcSpan.CallSite]);
  let glued = false;
  for (let index = 0; index < output.length; index++) {
    const { kind, text, span } = output[index];
    const source = span - ProcSpan.FirstInput;
    const fromInput = source >= 0 && source < site.input.count;
    const context = fromInput ? site.input.context(source) : (globals[span] ?? globals[ProcSpan.CallSite]);
    const push = (as: Token, spelled: string, flags: number = TokenFlag.SpaceBefore) =>
      writer.push(as, spelled, fromInput ? source : wholeCall, context, flags);
    if (kind === "open" || kind === "close") {
      // rustc's parser, too, looks through a proc macro's invisible groups.
      const shape = text === "" ? -1 : "([{".indexOf(text);
      if (shape >= 0)
        push((kind === "open" ? Token.OpenParen : Token.CloseParen) + shape, kind === "open" ? text : ")]}"[shape], 0);
    } else if (kind === "literal") {
      if (text.startsWith("-")) push(Token.Minus, "-");
      push(literalKind(text.replace("-", "")), text.startsWith("-") ? text.slice(1) : text);
    } else if (kind === "ident") {
      if (text === "$crate" && fromInput) push(site.input.kind(source), site.input.text(source));
      else if (text.startsWith("r#")) push(Token.Identifier, text.slice(2), TokenFlag.Raw | TokenFlag.SpaceBefore);
      else push(wordKind(text, context.edition), text);
    } else if (text === "'" && output[index + 1]?.kind === "ident") push(Token.Lifetime, `'${output[++index].text}`);
    else {
      let spelled = text;
      const joined = () => (output[index].joint && output[index + 1]?.kind === "punct" ? output[index + 1].text : "");
      while (!glued && joined() !== "" && punctuation.has(spelled + joined())) {
        spelled += joined();
        index++;
      }
      const own = punctuation.get(spelled) ?? Token.Unknown;
      const continues: boolean = glued;
      glued = joined() !== "" && glues(own, punctuation.get(joined()) ?? Token.Unknown, continues);
      push(own, spelled, (glued ? TokenFlag.Glued : 0) | (joined() !== "" ? TokenFlag.Joint : 0));
    }
  }
  return writer.finish();
}

function literalKind(text: string): Token {
  if (/^\d/.test(text)) return /^\d[\d_]*(\.|[eE][-+\d_])/.test(text) ? Token.Float : Token.Integer;
  if (text.startsWith("'")) return Token.Char;
  if (text.startsWith("b'")) return Token.Byte;
  return text.startsWith("b") ? Token.ByteString : text.startsWith("c") ? Token.CString : Token.String;
}
