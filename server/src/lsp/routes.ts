// The table of requests. Each is declared, with its capability, in a file under handlers/.
import { codeAction } from "./handlers/code-action.ts";
import { completion, completionResolve } from "./handlers/completion.ts";
import { documentDiagnostic } from "./handlers/document-diagnostic.ts";
import { formatting } from "./handlers/formatting.ts";
import { inactiveCode } from "./handlers/inactive-ranges.ts";
import { mir, viewMir } from "./handlers/mir.ts";
import { reloadWorkspace } from "./handlers/reload-workspace.ts";
import type { Route } from "./route.ts";

// biome-ignore format: one route to a line
export const routes: readonly Route[] = [
  codeAction,
  completion,
  completionResolve,
  documentDiagnostic,
  formatting,
  inactiveCode,
  mir,
  reloadWorkspace,
  viewMir,
];
