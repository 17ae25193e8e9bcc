// `textDocument/semanticTokens/full` and `textDocument/semanticTokens/range`.
import {
  type SemanticTokens,
  SemanticTokensBuilder,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
} from "vscode-languageserver";
import { semanticTokens, tokenModifiers, tokenTypes } from "../../ide/semantic-tokens.ts";
import type { FileRange } from "../../model/diagnostic.ts";
import { type RequestContext, route } from "../route.ts";

const legend = { tokenTypes: [...tokenTypes], tokenModifiers: [...tokenModifiers] };

export const semanticTokensFull = route({
  type: SemanticTokensRequest.type,
  capabilities: { semanticTokensProvider: { legend, full: true, range: true } },
  followsEdits: true,
  handle(params, context) {
    const file = context.convert.path(params);
    return encoded({ file, start: 0, end: context.convert.text(file).length }, context);
  },
});

export const semanticTokensRange = route({
  type: SemanticTokensRangeRequest.type,
  handle: (params, context) => encoded(context.convert.fileRange(params), context),
});

/** An editor with a grammar of its own gets the names alone. No token spans lines. */
function encoded(range: FileRange, { db, convert, client }: RequestContext): SemanticTokens {
  const { file } = range;
  const text = convert.text(file);
  const builder = new SemanticTokensBuilder();
  for (const token of semanticTokens(db, range, !client.textDocument?.semanticTokens?.augmentsSyntaxTokens)) {
    const modifiers = token.modifiers.reduce((bits, name) => bits | (1 << tokenModifiers.indexOf(name)), 0);
    for (const { 0: line, index } of text.slice(token.start, token.end).matchAll(/[^\r\n]+/g)) {
      const { start, end } = convert.range({
        file,
        start: token.start + index,
        end: token.start + index + line.length,
      });
      builder.push(
        start.line,
        start.character,
        end.character - start.character,
        tokenTypes.indexOf(token.type),
        modifiers,
      );
    }
  }
  return { data: builder.build().data };
}
