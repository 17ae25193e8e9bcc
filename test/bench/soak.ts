// Whether memory stays flat over a long spell of typing.
import { Editor } from "./editor.ts";
import { format, median, printTable, ratioCells } from "./figures.ts";
import { type Bench, emptyCache, ferrule } from "./servers.ts";
import type { Workload } from "./workloads.ts";

const [EARLY, LATE] = [100, 2000];
/** Memory rises and falls with garbage collection, so a figure is the median after each of this many edits. */
const WINDOW = 20;

export async function measureSoak(bench: Bench, workload: Workload): Promise<void> {
  emptyCache(bench);
  const editor = new Editor(ferrule(bench, workload), workload);
  await editor.open();
  const memory: number[] = [];
  for (let edit = 1; edit <= LATE; edit++) {
    await editor.edit(edit % 4 === 0 ? "import" : "body");
    memory.push(editor.memory.megabytes());
  }
  await editor.close();
  const [early, late] = [EARLY, LATE].map((count) => median(memory.slice(count - WINDOW, count)));
  printTable(
    [workload.title, `After ${EARLY} edits`, `After ${LATE}`, "Growth", "At most"],
    [["Memory of all processes (MB)", format(early), format(late), ...ratioCells(late / early, 1.2)]],
  );
}
