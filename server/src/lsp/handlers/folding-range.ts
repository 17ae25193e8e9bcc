// `textDocument/foldingRange`.
import { type FoldingRange, FoldingRangeRequest } from "vscode-languageserver";
import { foldingRanges } from "../../ide/outline/folding.ts";
import { route } from "../route.ts";

export const foldingRange = route({
  type: FoldingRangeRequest.type,
  capabilities: { foldingRangeProvider: true },
  followsEdits: true,
  handle(params, { db, convert, client }) {
    const file = convert.path(params);
    const { lineFoldingOnly, rangeLimit } = client.textDocument?.foldingRange ?? {};
    const folds = foldingRanges(db, file).map(({ kind, isFollowed, ...offsets }): FoldingRange => {
      const { start, end } = convert.range({ file, ...offsets });
      if (lineFoldingOnly) return { startLine: start.line, endLine: end.line - (isFollowed ? 1 : 0), kind };
      return {
        startLine: start.line,
        startCharacter: start.character,
        endLine: end.line,
        endCharacter: end.character,
        kind,
      };
    });
    const useful = folds.filter(({ startLine, endLine }) => startLine < endLine);
    // A line has one fold marker, which goes to the longest fold that starts there.
    const longest = useful.toSorted((one, other) => one.startLine - other.startLine || other.endLine - one.endLine);
    const shown = longest.filter(({ startLine }, index) => longest[index - 1]?.startLine !== startLine);
    return (lineFoldingOnly ? shown : useful).slice(0, rangeLimit);
  },
});
