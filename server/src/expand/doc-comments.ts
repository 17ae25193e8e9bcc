// Macros see a doc comment as the attribute that it stands for.
import { docText, quote } from "../syntax/literals.ts";
import { isDoc, Token } from "../syntax/token-kind.ts";
import type { Tokens } from "../syntax/tokens.ts";
import { type Expansion, TokenWriter } from "./expansion.ts";

export function withDocAttributes(tokens: Tokens): Expansion {
  if (!tokens.kinds.includes(Token.OuterDoc) && !tokens.kinds.includes(Token.InnerDoc)) return { tokens };
  const writer = new TokenWriter(tokens.context(0));
  for (let index = 0; index < tokens.count; index++) {
    const kind = tokens.kind(index);
    const context = tokens.context(index);
    if (!isDoc(kind)) {
      writer.push(kind, tokens.text(index), index, context, tokens.flags[index]);
      continue;
    }
    writer.push(Token.Pound, "#", index, context);
    if (kind === Token.InnerDoc) writer.push(Token.Bang, "!", index, context, 0);
    writer.push(Token.OpenBracket, "[", index, context, 0);
    writer.push(Token.Identifier, "doc", index, context, 0);
    writer.push(Token.Equals, "=", index, context);
    writer.push(Token.String, quote(docText(tokens.text(index))), index, context);
    writer.push(Token.CloseBracket, "]", index, context, 0);
  }
  return writer.finish();
}
