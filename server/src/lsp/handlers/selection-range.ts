// `textDocument/selectionRange`.
import { type SelectionRange, SelectionRangeRequest } from "vscode-languageserver";
import { selectionRanges } from "../../ide/outline/selection.ts";
import { invalidParams } from "../params.ts";
import { route } from "../route.ts";

/** The answer nests once for each range, and JSON readers have a limit. */
const longestChain = 100;

export const selectionRange = route({
  type: SelectionRangeRequest.type,
  capabilities: { selectionRangeProvider: true },
  handle(params, { db, convert }) {
    const path = convert.path(params);
    if (!Array.isArray(params.positions)) throw invalidParams("`positions` must be a list");
    return params.positions.map((position) => {
      const chain = selectionRanges(db, path, convert.offset(path, position)).slice(0, longestChain);
      const link = (parent: SelectionRange | undefined, range: (typeof chain)[number]) => ({
        range: convert.range(range),
        parent,
      });
      return chain.reduceRight(link, undefined) ?? { range: { start: position, end: position } };
    });
  },
});
