// Ends a child together with its descendants, also when we are killed outright and can run no handler.
import { spawn, spawnSync } from "node:child_process";

/** Children are started as leaders of a process group, where the system has such groups. */
export const ownProcessGroup = process.platform !== "win32";

/** A guard is a process of its own, so only children that last this long get one. */
export const guardAfterMilliseconds = 500;

export function killProcessTree(pid: number): void {
  if (!ownProcessGroup) {
    spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { windowsHide: true });
    return;
  }
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // The group has ended already.
  }
}

const guardScript = `
const pid = process.argv[1];
process.stdin.resume().on("close", () => {
  if (process.platform === "win32") require("node:child_process").spawnSync("taskkill", ["/pid", pid, "/t", "/f"]);
  else process.kill(-pid, "SIGKILL");
});`;

/** Starts a process that kills `pid`'s tree when its pipe from this thread closes. The result dismisses it. */
export function guardProcessTree(pid: number): () => void {
  const guard = spawn(process.execPath, ["-e", guardScript, String(pid)], {
    stdio: ["pipe", "ignore", "ignore"],
    env: { ...process.env, ELECTRON_RUN_AS_NODE: "1", NODE_OPTIONS: "" },
    detached: true,
    windowsHide: true,
  });
  // Without a guard the child still ends on cancellation and on an orderly exit.
  guard.on("error", () => {});
  return () => guard.kill("SIGKILL");
}
