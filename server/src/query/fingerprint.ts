// 128-bit fingerprints: equal fingerprints stand for equal content.
import { createXXHash128 } from "hash-wasm";

export const FINGERPRINT_BYTES = 16;

const hasher = await createXXHash128();

/** Short texts are encoded here, which spares an allocation for each key. */
const scratch = Buffer.allocUnsafeSlow(48 * 1024);
const MAX_BYTES_PER_UNIT = 3;

/** The fingerprint of a text, as 32 hexadecimal digits. */
export function fingerprintHex(text: string): string {
  return hasher.init().update(encode(text)).digest("hex");
}

/** The fingerprint of the parts laid end to end. */
export function fingerprintBytes(...parts: readonly (string | Uint8Array)[]): Uint8Array {
  hasher.init();
  for (const part of parts) hasher.update(typeof part === "string" ? encode(part) : part);
  return hasher.digest("binary");
}

function encode(text: string): Uint8Array {
  if (text.length * MAX_BYTES_PER_UNIT > scratch.length) return Buffer.from(text);
  return new Uint8Array(scratch.buffer, 0, scratch.write(text));
}
