// `types`: inference knows nearly every expression's type, and finds the members that rust-analyzer finds.
import { Command } from "commander";
import { definitions } from "../../../server/src/ide/definition.ts";
import type { Crate } from "../../../server/src/model/crate-graph.ts";
import type { FileRange } from "../../../server/src/model/diagnostic.ts";
import { type DefId, rootOf } from "../../../server/src/resolve/ids.ts";
import type { Db } from "../../../server/src/resolve/inputs.ts";
import { groupBy } from "../../../server/src/resolve/items/units.ts";
import { fileRange, nameOf, type Span, tokenSpan, unitRange } from "../../../server/src/resolve/spans.ts";
import { isExpression } from "../../../server/src/syntax/node-kind.ts";
import { displayType } from "../../../server/src/types/display.ts";
import { hasUnknown } from "../../../server/src/types/fold.ts";
import { inferItem } from "../../../server/src/types/infer/infer-item.ts";
import { screenItem } from "../../../server/src/types/screen/screen.ts";
import type { World } from "../../harness/world.ts";
import { itemsBelow } from "../../types/inferred.ts";
import { openCorpus } from "../corpus.ts";
import { nameSample, type SampledName } from "../name-sample.ts";
import { analyseGraph, loadCorpusProject, measuredCrates } from "../project.ts";
import { print, printRate, writeReport } from "../report.ts";

export const typesCommand = new Command("types")
  .description("count the expressions of unknown type, and compare methods and fields with rust-analyzer's")
  .argument("[crates...]", "only these packages; core, alloc and std are measured only if named")
  .action(async (names: string[]) => {
    const corpus = openCorpus();
    const { graph } = await loadCorpusProject(corpus);
    const crates = measuredCrates(graph, names).filter(({ origin }) => origin !== "sysroot" || names.length > 0);
    const sample = groupBy((await nameSample(corpus)).member, ({ crate }) => crate);
    const world = analyseGraph(graph);
    const census = new Census(world);
    for (const crate of crates) census.take(crate, sample.get(crate.package?.name ?? "") ?? []);
    world.host.dispose();
    printRate("Expressions whose type is wholly known", census.expressions - census.unknown, census.expressions, 98);
    printRate("Items without a type mismatch", census.items - census.mismatched, census.items);
    printRate("Items that the screen for diagnostics passes", census.items - census.suspected, census.items);
    printRate("Members that agree with rust-analyzer", census.agreed, census.sampled, 95);
    writeReport("types", census.report);
  });

class Census {
  expressions = 0;
  unknown = 0;
  items = 0;
  mismatched = 0;
  suspected = 0;
  sampled = 0;
  agreed = 0;
  readonly report: string[] = [];
  private readonly db: Db;

  constructor(private readonly world: World) {
    this.db = world.analysis.db;
  }

  take(crate: Crate, sample: readonly SampledName[]): void {
    const [expressions, unknown, start] = [this.expressions, this.unknown, performance.now()];
    for (const item of itemsBelow(this.db, rootOf(crate.id))) this.count(item);
    for (const name of sample) this.compare(name);
    const time = Math.round(performance.now() - start);
    print(`${crate.name}: ${this.unknown - unknown} of ${this.expressions - expressions} unknown, ${time} ms`);
  }

  private count(item: DefId): void {
    const { db, report } = this;
    const { units, mismatches } = inferItem(db, item);
    let first: string | undefined;
    const before = this.unknown;
    for (const { unit, types, failures } of units.values()) {
      for (const [node, type] of types) {
        if (!isExpression(unit.tree.kind(node))) continue;
        this.expressions++;
        if (!hasUnknown(type)) continue;
        this.unknown++;
        first ??= `${this.show(unitRange(db, unit, unit.tree.range(node)))}: ${displayType(db, type)}`;
      }
      for (const [token, { receiver, certain }] of failures) {
        if (certain)
          report.push(`not found: ${this.showSpan(tokenSpan(unit.id, token))} on ${displayType(db, receiver)}`);
      }
    }
    this.items++;
    if (screenItem(db, item).isSuspect) {
      this.suspected++;
      report.push(`suspected: ${this.showSpan(nameOf(item))}`);
    }
    if (first) report.push(`unknown: ${this.unknown - before} from ${first}`);
    if (mismatches.length > 0) this.mismatched++;
    for (const { span, types } of mismatches.slice(0, 1))
      report.push(`mismatch: ${this.showSpan(span)}: ${types.map((type) => displayType(db, type)).join(" with ")}`);
  }

  private compare(name: SampledName): void {
    const answers = definitions(this.db, name.file, name.start).map((definition) => definition.name);
    this.sampled++;
    if (answers.some((answer) => name.definitions.some((expected) => placeKey(expected) === placeKey(answer))))
      this.agreed++;
    else {
      const ours = answers.length > 0 ? this.show(answers[0]) : "nothing";
      this.report.push(`disagrees: ${this.show(name)} is ${ours}, not ${this.show(name.definitions[0])}`);
    }
  }

  private showSpan(span: Span): string {
    return this.show(fileRange(this.db, span));
  }

  private show({ file, start, end }: FileRange): string {
    const text = this.world.text(file);
    const line = text.slice(0, start).split("\n").length;
    return `${file}:${line} \`${text.slice(start, Math.min(end, start + 70)).replace(/\s+/g, " ")}\``;
  }
}

const placeKey = ({ file, start }: FileRange): string => `${file}:${start}`;
