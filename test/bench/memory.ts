// The resident memory of a process and all its descendants, from Linux's /proc.
import { readdirSync, readFileSync } from "node:fs";

const SAMPLE_EVERY_MS = 50;

export class MemoryWatch {
  private peak = 0;
  /** Of every process that is running, so that each sample reads only the new ones. */
  private parents = new Map<string, string>();
  private readonly timer = setInterval(() => this.megabytes(), SAMPLE_EVERY_MS);

  constructor(private readonly pid: number | undefined) {}

  megabytes(): number {
    const now = this.family().reduce((total, pid) => total + statusMegabytes(pid, "VmRSS"), 0);
    // The kernel's high-water mark catches a peak of the main process that falls between two samples.
    this.peak = Math.max(this.peak, now, statusMegabytes(String(this.pid), "VmHWM"));
    return now;
  }

  /** Ends the watch, and gives the peak. */
  stop(): number {
    clearInterval(this.timer);
    this.megabytes();
    return this.peak;
  }

  private family(): string[] {
    const pids = readdirSync("/proc").filter((name) => /^\d+$/.test(name));
    this.parents = new Map(pids.map((pid) => [pid, this.parents.get(pid) ?? statusField(pid, "PPid")]));
    const family = [String(this.pid)];
    for (const member of family) family.push(...pids.filter((pid) => this.parents.get(pid) === member));
    return family;
  }
}

function statusMegabytes(pid: string, field: string): number {
  return Number(statusField(pid, field)) / 1024;
}

/** Empty once the process has ended. */
function statusField(pid: string, field: string): string {
  try {
    return new RegExp(`^${field}:\\s+(\\d+)`, "m").exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? "";
  } catch {
    return "";
  }
}
