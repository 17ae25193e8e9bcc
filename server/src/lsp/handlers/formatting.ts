// `textDocument/formatting`, through rustfmt.
import { DocumentFormattingRequest } from "vscode-languageserver";
import type { TextEdit } from "../../model/diagnostic.ts";
import { RequestFailure, route } from "../route.ts";

/** With more changed lines than this, finding them costs more than it spares. */
const MOST_CHANGED_LINES = 2000;

export const formatting = route({
  type: DocumentFormattingRequest.type,
  capabilities: { documentFormattingProvider: true },
  async handle(params, { session, convert, signal }) {
    const path = convert.path(params);
    const text = convert.text(path);
    if (!session.isRustFile(path)) return null;
    const { formatText } = await import("../../toolchain/rustfmt.ts");
    const result = await formatText(session.project, session.settings, path, text, signal);
    if (result.kind === "failed") throw new RequestFailure(result.reason);
    if (result.kind === "syntax-error") return null;
    return (await lineEdits(path, text, result.text)).map((edit) => convert.textEdit(edit));
  },
});

/** Only the lines that differ are replaced, so that the cursor and the marks elsewhere stay. */
async function lineEdits(file: string, before: string, after: string): Promise<TextEdit[]> {
  const { diffLines } = await import("diff");
  const changes = diffLines(before, after, { maxEditLength: MOST_CHANGED_LINES });
  if (!changes) return [{ file, start: 0, end: before.length, text: after }];
  const edits: TextEdit[] = [];
  let offset = 0;
  for (const { value, added, removed } of changes) {
    const end = added ? offset : offset + value.length;
    if (added || removed) {
      const joined = edits.at(-1)?.end === offset ? edits.pop() : undefined;
      edits.push({ file, start: joined?.start ?? offset, end, text: (joined?.text ?? "") + (added ? value : "") });
    }
    offset = end;
  }
  return edits;
}
