// `rust-analyzer/expandMacro`: the output of the macro call at the cursor.
import { expandMacro } from "../../ide/expand-macro.ts";
import { expandMacroRequest } from "../extensions.ts";
import { route } from "../route.ts";

export const macroExpansion = route({
  type: expandMacroRequest,
  handle(params, { db, convert }) {
    const { path, offset } = convert.filePosition(params);
    return expandMacro(db, path, offset) ?? null;
  },
});
