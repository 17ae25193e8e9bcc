// Writes messages to the client. Results arrive from the worker as JSON text and go out without being parsed.
import type { Failure } from "./channel.ts";

export type RequestId = number | string;

export function writeResult(id: RequestId, json: string): void {
  writeFrame(`{"jsonrpc":"2.0","id":${JSON.stringify(id)},"result":${json}}`);
}

export function writeFailure(id: RequestId | null, error: Failure): void {
  writeMessage({ id, error });
}

export function writeMessage(message: object): void {
  writeFrame(JSON.stringify({ jsonrpc: "2.0", ...message }));
}

function writeFrame(body: string): void {
  process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
}
