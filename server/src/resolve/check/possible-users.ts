// Which files could use an import or a macro, judged without resolving their bodies.
import { plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { Token } from "../../syntax/token-kind.ts";
import { type FileUnit, fileUnitsIn } from "../file-units.ts";
import { type DefId, isWithin, rootOf, sameCrate } from "../ids.ts";
import { type Db, fileInput } from "../inputs.ts";
import { fileModuleOf, moduleAround } from "../items/ancestry.ts";
import type { Definition } from "../items/definition.ts";
import { definitionOf, summaryOf, tokensOf, unitSyntax } from "../items/units.ts";
import { outputState, resolveCall } from "../macros/call-state.ts";
import { isDefined } from "../names/binding.ts";
import { finalStage } from "../stage.ts";

const glob = /::\s*\*|[{,]\s*\*\s*[,}]/;
/** An inline module's `use super::*` sees only what its file's module does. */
const globOfOwnFile = /\bmod\s+\w+\s*\{[^{}]*?\buse super::\*/g;

/** The files in `reach` other than `own`, the likeliest first. A name has to be written, or a glob has to bring it. */
export function* possibleUsers(db: Db, definition: Definition, reach: DefId, own: DefId): Generator<DefId> {
  const files = fileUnitsIn(db, reach).filter(({ id }) => id !== own);
  const near = ({ id }: FileUnit) => (isWithin(id, own) ? 0 : 1);
  const hint = hintOf(db, definition);
  const silent: FileUnit[] = [];
  for (const file of files.sort((one, other) => near(one) - near(other))) {
    if (textOf(db, file).includes(hint)) yield file.id;
    else silent.push(file);
  }
  // An inline module's files leave out the one that it is written in.
  const around = fileModuleOf(db, reach);
  if (around !== own && around !== reach) yield around;
  if (silent.length === 0) return;
  const isNameless = definition.kind === "extern-crate" || (definition.kind === "import" && definition.form === "glob");
  const anywhere = isNameless || isInOwnMacro(db, definition, hint);
  for (const file of silent) {
    const seesByGlob = definition.kind === "import" && glob.test(textOf(db, file).replace(globOfOwnFile, ""));
    if (anywhere || seesByGlob || generatedWords(db, file.id).includes(hint)) yield file.id;
  }
}

function textOf(db: Db, { path }: FileUnit): string {
  const content = fileInput(db, path);
  return content.kind === "text" ? content.text : "";
}

/** A word that a file which uses the definition most likely has. */
function hintOf(db: Db, definition: Definition): string {
  const anonymous = definition.kind === "import" && (definition.form === "glob" || definition.name === "_");
  if (definition.kind === "extern-crate") return "!";
  return plainName(anonymous ? definitionOf(db, moduleAround(db, definition.parent)).name : definition.name);
}

/** Whether one of the crate's own macros has the word, and so may write it wherever it is called. */
function isInOwnMacro(db: Db, definition: Definition, word: string): boolean {
  return fileUnitsIn(db, rootOf(definition.id)).some(({ id }) => macroWords(db, id).includes(word));
}

/** Every definition of a unit, and of the output of its calls outside bodies. */
function* expandedDefinitions(db: Db, unit: DefId): Generator<{ definition: Definition; hasOutput: boolean }> {
  for (const definition of summaryOf(db, unit).definitions) {
    const hasOutput = definition.kind === "call" && outputState(db, definition, finalStage) === "expanded";
    yield { definition, hasOutput };
    if (hasOutput) yield* expandedDefinitions(db, definition.id);
  }
}

/** The words in the rules of a file's macros. */
const macroWords = defineQuery<Host, DefId, readonly string[]>({
  name: "macroWords",
  result: "data",
  compute(db, file) {
    const words = new Set<string>();
    for (const { definition } of expandedDefinitions(db, file)) {
      if (definition.kind !== "macro") continue;
      const tokens = tokensOf(db, definition.id);
      for (let at = 1; at < tokens.count; at++) {
        const kind = tokens.kind(at);
        if (kind === Token.Identifier) words.add(tokens.text(at));
        // A format string may capture a name.
        else if (kind === Token.String)
          for (const [word] of tokens.text(at).matchAll(/\p{XID_Continue}+/gu)) words.add(word);
      }
    }
    return [...words];
  },
});

/** The names that other crates' macros, called in a file outside bodies, reach for by `crate::`, `super::` or a call. */
const generatedWords = defineQuery<Host, DefId, readonly string[]>({
  name: "generatedWords",
  result: "data",
  compute(db, file) {
    const words = new Set<string>();
    for (const { definition, hasOutput } of expandedDefinitions(db, file)) {
      const macro = hasOutput ? resolveCall(db, definition.id).macro : undefined;
      if (macro === undefined || !isDefined(macro) || sameCrate(macro.id, file)) continue;
      const { tokens } = unitSyntax(db, definition.id).tree;
      for (let at = 0; at < tokens.count; at++) {
        const isReached = tokens.kind(at - 1) === Token.PathSeparator || tokens.kind(at + 1) === Token.Bang;
        if (isReached && tokens.kind(at) === Token.Identifier) words.add(tokens.text(at));
      }
    }
    return [...words];
  },
});
