// `ferrule doctor`: what Ferrule has found on this machine, and a remedy for each thing that is missing.
import { defaultSettings } from "../model/settings.ts";
import { build } from "../session/build.ts";
import { openCacheStore } from "../toolchain/cache-store.ts";
import { examine } from "../toolchain/doctor.ts";
import { colored, plain } from "./report/style.ts";
import { print, usesColor } from "./terminal.ts";

const styles = { ok: "note", warning: "warning", error: "error" } as const;
const STATUS_WIDTH = "warning".length;

export async function doctor(): Promise<void> {
  const store = openCacheStore({ buildId: build.id });
  const checkups = await examine({ directory: process.cwd(), settings: defaultSettings, store });
  const paint = usesColor() ? colored : plain;
  const width = Math.max(...checkups.map(({ subject }) => subject.length));
  print(`ferrule ${build.version} on Node ${process.versions.node}\n`);
  for (const { subject, status, detail, remedy } of checkups) {
    print(`${paint(styles[status], status.padEnd(STATUS_WIDTH))}  ${subject.padEnd(width)}  ${detail}\n`);
    if (remedy) print(`${" ".repeat(STATUS_WIDTH + width + 4)}${remedy}\n`);
  }
  if (checkups.some(({ status }) => status === "error")) process.exitCode = 1;
}
