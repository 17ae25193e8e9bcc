// The entry point of the language server's worker.
import { parentPort, workerData } from "node:worker_threads";
import { trackChildren } from "../session/children.ts";
import { Backend } from "./backend.ts";
import type { StartMessage } from "./channel.ts";

const port = parentPort;
if (!port) throw new Error("this file runs only as a worker");

trackChildren(workerData.children);
// Standard output carries the protocol and nothing else.
console.log = console.info = console.debug = console.error;
port.once("message", (start: StartMessage) => new Backend(port, start));
