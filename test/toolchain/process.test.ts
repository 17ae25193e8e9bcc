// Tools run without a shell, and do not outlive us.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type Socket } from "node:net";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { run } from "../../server/src/toolchain/process.ts";
import { folder } from "./sandbox.ts";

test("arguments and input arrive as they are, and lines come whole", async () => {
  const lines: string[] = [];
  const script =
    'process.stdout.write(process.argv[1] + "\\r\\n"); process.stdin.pipe(process.stdout); process.exitCode = 3';
  const long = "é".repeat(100_000);
  const options = { input: `${long}\nlast`, onStdoutLine: (line: string) => lines.push(line) };
  const { status } = await run(process.execPath, ["-e", script, "$HOME; *"], options);
  expect([status, lines]).toEqual([3, ["$HOME; *", long, "last"]]);
});

test("a tool that is not there is a result", async () => {
  expect(await run("/no/such/tool", [])).toMatchObject({ status: null, stderr: expect.stringContaining("ENOENT") });
});

/** A tool whose own child holds a socket open for as long as it lives. */
async function toolWithChild(): Promise<{ args: string[]; connected: Promise<Socket> }> {
  const path = join(folder(), "socket");
  const server = createServer().listen(path).unref();
  await once(server, "listening");
  const child = `require("node:net").connect(${JSON.stringify(path)}).resume()`;
  const args = ["-e", `require("node:child_process").spawn(process.execPath, ["-e", ${JSON.stringify(child)}])`];
  return { args, connected: once(server, "connection").then(([socket]) => socket.resume()) };
}

test("cancelling ends the tool's children too", async () => {
  const { args, connected } = await toolWithChild();
  const controller = new AbortController();
  const running = run(process.execPath, args, { signal: controller.signal });
  const closed = once(await connected, "close");
  controller.abort(new Error("stop"));
  await expect(running).rejects.toThrow("stop");
  await closed;
});

test("they also end when we are killed outright", async () => {
  const { args, connected } = await toolWithChild();
  const outfile = join(folder(), "parent.cjs");
  const contents = `import { subscribe } from "node:diagnostics_channel";
    import { run } from "./server/src/toolchain/process.ts";
    run(process.execPath, ${JSON.stringify(args)});
    subscribe("child_process", ({ process }) => process.on("spawn", () => console.log("guarded")));`;
  buildSync({ stdin: { contents, resolveDir: process.cwd() }, bundle: true, platform: "node", outfile });
  const parent = spawn(process.execPath, [outfile]);
  const [socket] = await Promise.all([connected, once(parent.stdout, "data")]);
  parent.kill("SIGKILL");
  expect(await once(socket, "close")).toEqual([false]);
});
