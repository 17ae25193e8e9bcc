// `typing`: a half-typed line does not disturb the rest of its file.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { fileDiagnostics } from "../../../server/src/ide/diagnostics.ts";
import { ferruleVerdicts, verdictKey } from "../../harness/verdict.ts";
import { openCorpus } from "../corpus.ts";
import { analyseGraph, loadCorpusProject } from "../project.ts";
import { printRate, writeReport } from "../report.ts";
import { filePicker, seededRandom } from "../sampling.ts";
import { lineAt } from "../seeded-mistakes.ts";
import { tokenize } from "../tokens.ts";

/** A line that declares something would be missed, or found twice, for good reason. */
const declaration = /\b(fn|struct|enum|union|trait|type|const|static|mod|macro_rules|impl|use)\b|^\s*#/;

/** As in rustc, the parser may notice the mistake only further on. */
const syntaxError = /delimiter|^expected .*, found (keyword |doc comment )?`/;

export const typingCommand = new Command("typing")
  .description("type the start of a line again above it, and look for name errors and lints on other lines")
  .option("--seed <seed>", "other lines", "1")
  .option("--count <count>", "how many lines", Number, 300)
  .action(async ({ seed, count }: { seed: string; count: number }) => {
    const corpus = openCorpus();
    const world = analyseGraph((await loadCorpusProject(corpus)).graph);
    const pickFile = filePicker(corpus);
    const random = seededRandom(seed);
    const details: string[] = [];
    for (let typed = 0; typed < count; ) {
      const { file } = pickFile(random);
      const path = join(corpus.workspace, file);
      const original = readFileSync(path, "utf8");
      const tokens = tokenize(original);
      const last = random.pick(tokens);
      const start = last ? original.lastIndexOf("\n", last.start) + 1 : 0;
      const before = tokens.findLast(({ end }) => end <= start);
      if (!last || !before || !";{}".includes(before.text)) continue;
      // A new declaration has a new name.
      const copied = original.slice(start, last.end);
      const partial = declaration.test(copied)
        ? copied.replace(/\b(fn|struct|enum|union|trait|type|const|static|mod) (?!fn|unsafe|mut)(\w+)/, "$1 $2_new")
        : copied;
      if (/\bimpl\b|\bmacro_rules\b|^\s*[#})\]]|\n|;$/.test(partial)) continue;
      typed++;
      world.write(path, `${original.slice(0, start)}${partial}\n${original.slice(start)}`);
      const line = lineAt(original, start);
      const far = ferruleVerdicts(fileDiagnostics(world.analysis.db, path), world.text).filter(
        (verdict) => !syntaxError.test(verdict.message) && (verdict.endLine < line || verdict.line > line),
      );
      world.write(path, undefined);
      if (far.length === 0) continue;
      const shown = far.slice(0, 3).map((verdict) => verdictKey(verdict).replace(`${path}:`, "  "));
      details.push([`${file}:${line}: ${partial.trim()} (${far.length})`, ...shown].join("\n"));
    }
    world.host.dispose();
    printRate("Half-typed lines that draw no name error or lint on another line", count - details.length, count);
    writeReport("typing", details);
  });
