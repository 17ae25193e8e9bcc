// The table of requests. Each is declared, with its capability, in a file under handlers/.
import { codeAction } from "./handlers/code-action.ts";
import { completion, completionResolve } from "./handlers/completion.ts";
import { declaration, definition } from "./handlers/definition.ts";
import { documentDiagnostic } from "./handlers/document-diagnostic.ts";
import { macroExpansion } from "./handlers/expand-macro.ts";
import { documentationLinks } from "./handlers/external-docs.ts";
import { foldingRange } from "./handlers/folding-range.ts";
import { formatting } from "./handlers/formatting.ts";
import { hoverText } from "./handlers/hover.ts";
import { inactiveCode } from "./handlers/inactive-ranges.ts";
import { inlayHint } from "./handlers/inlay-hint.ts";
import { mir, viewMir } from "./handlers/mir.ts";
import { cargoManifest } from "./handlers/open-cargo-toml.ts";
import { enclosingModule } from "./handlers/parent-module.ts";
import { documentHighlight, findReferences } from "./handlers/references.ts";
import { reloadWorkspace } from "./handlers/reload-workspace.ts";
import { renameRange, renameSymbol } from "./handlers/rename.ts";
import { selectionRange } from "./handlers/selection-range.ts";
import { semanticTokensFull, semanticTokensRange } from "./handlers/semantic-tokens.ts";
import { signatureHelp } from "./handlers/signature-help.ts";
import { documentSymbol, workspaceSymbol } from "./handlers/symbols.ts";
import { implementation, typeDefinition } from "./handlers/type-navigation.ts";
import type { Route } from "./route.ts";

// biome-ignore format: one route to a line
export const routes: readonly Route[] = [
  cargoManifest,
  codeAction,
  completion,
  completionResolve,
  declaration,
  definition,
  documentDiagnostic,
  documentHighlight,
  documentSymbol,
  documentationLinks,
  enclosingModule,
  findReferences,
  foldingRange,
  formatting,
  hoverText,
  implementation,
  inactiveCode,
  inlayHint,
  macroExpansion,
  mir,
  reloadWorkspace,
  renameRange,
  renameSymbol,
  selectionRange,
  semanticTokensFull,
  semanticTokensRange,
  signatureHelp,
  typeDefinition,
  viewMir,
  workspaceSymbol,
];
