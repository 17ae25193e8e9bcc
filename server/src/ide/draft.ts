// Asks questions about a file as if it had another text.
import type { Host } from "../model/host.ts";
import type { Database } from "../query/database.ts";
import { drafts, fileInput } from "../resolve/inputs.ts";

/** To the engine it is an edit and its undoing, so only what the difference reaches is redone. Not for use in a query. */
export function withDraft<T>(db: Database<Host>, path: string, text: string, ask: () => T): T {
  drafts.set(db.context, { path, text });
  db.invalidate(fileInput, path);
  try {
    return ask();
  } finally {
    drafts.delete(db.context);
    db.invalidate(fileInput, path);
  }
}
