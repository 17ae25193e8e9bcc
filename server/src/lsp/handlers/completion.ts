// `textDocument/completion`, and `completionItem/resolve` for an item's docs.
import {
  type CompletionItem,
  CompletionItemKind,
  CompletionItemTag,
  CompletionRequest,
  CompletionResolveRequest,
  InsertTextFormat,
} from "vscode-languageserver";
import { completionsAt } from "../../ide/completion/completions.ts";
import { completionDetails } from "../../ide/completion/details.ts";
import type { Completion } from "../../ide/completion/spelling.ts";
import { documentation } from "../documentation.ts";
import { route } from "../route.ts";

export const completion = route({
  type: CompletionRequest.type,
  capabilities: { completionProvider: { triggerCharacters: [".", ":", "'"], resolveProvider: true } },
  handle(params, { db, convert, client, session }) {
    const { path, offset } = convert.filePosition(params);
    const trigger = params.context?.triggerCharacter;
    if (!session.isRustFile(path) || (trigger && !isMeant(convert.text(path).slice(0, offset)))) return null;
    const { word, items } = completionsAt(db, path, offset);
    const support = client.textDocument?.completion?.completionItem;
    const [insert, replace] = [convert.range({ ...word, end: offset }), convert.range(word)];
    const toProtocol = (item: Completion, rank: number): CompletionItem => {
      const snippet = support?.snippetSupport ? item.snippet : undefined;
      const newText = snippet?.replace(/\\|\$(?!0)/g, "\\$&") ?? item.text;
      const origin = item.import && `(use ${item.import.path})`;
      const marks = item.kind === "macro" ? "!" : "";
      return {
        label: item.label,
        labelDetails:
          support?.labelDetailsSupport && (origin || marks)
            ? { detail: origin ? `${marks} ${origin}` : marks }
            : undefined,
        kind: kinds[item.kind],
        detail: [origin, item.detail].filter(Boolean).join(" ") || undefined,
        tags: item.deprecated && support?.tagSupport ? [CompletionItemTag.Deprecated] : undefined,
        sortText: String(rank).padStart(6, "0"),
        insertTextFormat: snippet ? InsertTextFormat.Snippet : undefined,
        textEdit:
          support?.insertReplaceSupport && word.end > offset
            ? { insert, replace, newText }
            : { range: insert, newText },
        additionalTextEdits: item.import?.edits.map((edit) => convert.textEdit(edit)),
        data: item.symbol,
      };
    };
    // What needs an import depends on the letters typed, so each keystroke asks again.
    return { isIncomplete: true, items: items.map(toProtocol) };
  },
});

/** A lone colon, a range's dots and a number's point start no name. */
const isMeant = (before: string): boolean => !/([^:]:|\.\.|[^\w.]\d+\.)$/.test(before.slice(-40));

export const completionResolve = route({
  type: CompletionResolveRequest.type,
  followsEdits: true,
  handle(item, { db, client }) {
    const details = completionDetails(db, item?.data);
    if (details === undefined) return item;
    const formats = client.textDocument?.completion?.completionItem?.documentationFormat;
    return { ...item, detail: item.detail ?? details.signature, documentation: documentation(details.docs, formats) };
  },
});

const kinds: Readonly<Partial<Record<Completion["kind"], CompletionItemKind>>> = {
  module: CompletionItemKind.Module,
  enum: CompletionItemKind.Enum,
  trait: CompletionItemKind.Interface,
  "trait-alias": CompletionItemKind.Interface,
  struct: CompletionItemKind.Struct,
  union: CompletionItemKind.Struct,
  "tuple-struct": CompletionItemKind.Struct,
  "unit-struct": CompletionItemKind.Struct,
  "type-alias": CompletionItemKind.Struct,
  "associated-type": CompletionItemKind.TypeParameter,
  primitive: CompletionItemKind.Struct,
  variant: CompletionItemKind.EnumMember,
  "tuple-variant": CompletionItemKind.EnumMember,
  "unit-variant": CompletionItemKind.EnumMember,
  function: CompletionItemKind.Function,
  "associated-function": CompletionItemKind.Function,
  method: CompletionItemKind.Method,
  field: CompletionItemKind.Field,
  const: CompletionItemKind.Constant,
  "associated-const": CompletionItemKind.Constant,
  "const-parameter": CompletionItemKind.Constant,
  static: CompletionItemKind.Value,
  local: CompletionItemKind.Variable,
  label: CompletionItemKind.Variable,
  lifetime: CompletionItemKind.TypeParameter,
  "type-parameter": CompletionItemKind.TypeParameter,
  "self-type": CompletionItemKind.TypeParameter,
  macro: CompletionItemKind.Function,
  "attribute-macro": CompletionItemKind.Function,
  "derive-macro": CompletionItemKind.Interface,
  "builtin-attribute": CompletionItemKind.Property,
  "derive-helper": CompletionItemKind.Property,
  option: CompletionItemKind.Property,
  keyword: CompletionItemKind.Keyword,
};
