// The main thread's handle on the worker that analyses: its limits, its end, and the processes that it leaves behind.
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import { killChildren, newChildTable } from "./children.ts";

const STACK_MB = 256;
const DEFAULT_HEAP_MB = 4096;

/**
 * V8's defaults suit neither end of a session. A young generation that starts small copies most of what a start
 * allocates several times, and an old one that may grow fourfold between collections fills with the garbage of typing.
 */
const HEAP_FLAGS = ["--min-semi-space-size=16", "--heap-growing-percent=40"];

export interface ThreadEnd {
  readonly status: number;
  /** Why the worker died, if it did not end by itself. */
  readonly failure?: string;
}

export class AnalysisThread {
  readonly worker: Worker;
  readonly ended: Promise<ThreadEnd>;

  /** `bundle` names a file beside the running one. */
  constructor(bundle: string, argv: string[] = []) {
    const children = newChildTable();
    const heapMb = Number(process.env.FERRULE_MEMORY_LIMIT_MB) || DEFAULT_HEAP_MB;
    for (const flag of HEAP_FLAGS) setFlagsFromString(flag);
    this.worker = new Worker(new URL(bundle, import.meta.url), {
      argv,
      workerData: { children },
      resourceLimits: { stackSizeMb: STACK_MB, maxOldGenerationSizeMb: heapMb },
    });
    const killOrphans = () => killChildren(children);
    process.on("exit", killOrphans);

    let failure: string | undefined;
    this.worker.on("error", (error: NodeJS.ErrnoException) => {
      failure =
        error.code === "ERR_WORKER_OUT_OF_MEMORY"
          ? `the analysis ran out of memory (the limit is ${heapMb} MB; FERRULE_MEMORY_LIMIT_MB sets it)`
          : `the analysis failed: ${error.stack ?? error}`;
    });
    this.ended = new Promise((resolve) => {
      this.worker.on("exit", (status) => {
        process.off("exit", killOrphans);
        killOrphans();
        resolve({ status, failure });
      });
    });
  }
}
