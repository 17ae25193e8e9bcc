// Analysis: every editor feature answers at any place in any text.
import fc from "fast-check";
import { completionsAt } from "../../../server/src/ide/completion/completions.ts";
import { signatureHelpAt } from "../../../server/src/ide/completion/signature-help.ts";
import { definitions } from "../../../server/src/ide/definition.ts";
import { fileDiagnostics, inactiveRanges } from "../../../server/src/ide/diagnostics.ts";
import { expandMacro } from "../../../server/src/ide/expand-macro.ts";
import { externalDocs } from "../../../server/src/ide/external-docs.ts";
import { quickFixes } from "../../../server/src/ide/fixes/quick-fixes.ts";
import { hover } from "../../../server/src/ide/hover.ts";
import { implementations } from "../../../server/src/ide/implementations.ts";
import { inlayHints } from "../../../server/src/ide/inlay-hints.ts";
import { documentSymbols } from "../../../server/src/ide/outline/document-symbols.ts";
import { foldingRanges } from "../../../server/src/ide/outline/folding.ts";
import { selectionRanges } from "../../../server/src/ide/outline/selection.ts";
import { references } from "../../../server/src/ide/references.ts";
import { Refusal } from "../../../server/src/ide/rename/refusal.ts";
import { rename } from "../../../server/src/ide/rename/rename.ts";
import { semanticTokens } from "../../../server/src/ide/semantic-tokens.ts";
import { typeDefinitions } from "../../../server/src/ide/type-definition.ts";
import { fixture } from "../../harness/fixture.ts";
import { damagedText, samples } from "../damaged-text.ts";
import { defineTarget } from "../target.ts";

const roots = { local: {}, channel: "stable" };
const pointFeatures = [
  completionsAt,
  definitions,
  expandMacro,
  implementations,
  references,
  selectionRanges,
  signatureHelpAt,
  typeDefinitions,
];

export const analysisTarget = defineTarget(
  "analysis",
  () =>
    fc.record({
      text: damagedText(samples("test", ".rs")),
      edition: fc.constantFrom(2015, 2021, 2021, 2024),
      place: fc.noBias(fc.nat()),
    }),
  ({ text, edition, place }) => {
    const { db, path, world } = fixture(`//- /lib.rs edition:${edition} nightly\n`);
    world.write(path, text);
    const whole = { file: path, start: 0, end: text.length };
    const offset = place % (text.length + 1);
    for (const feature of [fileDiagnostics, inactiveRanges, documentSymbols, foldingRanges]) feature(db, path);
    for (const feature of [quickFixes, inlayHints]) feature(db, whole);
    for (const feature of pointFeatures) feature(db, path, offset);
    semanticTokens(db, whole, true);
    externalDocs(db, path, offset, roots);
    hover(db, path, offset, roots, "markdown");
    try {
      rename(db, path, offset, "renamed");
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  },
  [
    "#[derive(1)] struct S;",
    "fn f() {} #![allow(unused)] #[derive(Gone)] struct S;",
    "use std::mem macro_rules! m { (; }",
  ].map((text) => ({ text, edition: 2021 as const, place: 0 })),
);
