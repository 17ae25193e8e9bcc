// A growing buffer of little-endian numbers and text, and the reading of LEB128.

/** Room for the widest store of a number, whatever part of it is kept. */
const NUMBER_BYTES = 5;
const MAX_BYTES_PER_UNIT = 3;
/** Below this, a loop is quicker than making a view to copy from. */
const SHORT_COPY = 48;

export class ByteWriter {
  length = 0;
  private buffer: Buffer;

  constructor(capacity = 1024) {
    this.buffer = Buffer.allocUnsafeSlow(capacity);
  }

  /** The low `width` bytes of a number under 2^32. */
  integer(value: number, width: number): void {
    this.reserve(NUMBER_BYTES);
    for (let byte = 0; byte < width; byte++) this.buffer[this.length++] = value >>> (8 * byte);
  }

  leb128(value: number): void {
    this.reserve(NUMBER_BYTES);
    let rest = value;
    for (; rest > 0x7f; rest >>>= 7) this.buffer[this.length++] = rest | 0x80;
    this.buffer[this.length++] = rest;
  }

  bytes(source: Uint8Array, start = 0, end = source.length): void {
    this.reserve(end - start);
    if (end - start > SHORT_COPY) this.buffer.set(source.subarray(start, end), this.length);
    else for (let at = start; at < end; at++) this.buffer[this.length + at - start] = source[at];
    this.length += end - start;
  }

  text(text: string): void {
    this.reserve(text.length * MAX_BYTES_PER_UNIT);
    this.length += this.buffer.write(text, this.length);
  }

  /** What was written, without a copy. */
  written(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(Math.max(this.buffer.length * 2, this.length + count));
    larger.set(this.written());
    this.buffer = larger;
  }
}

/** The number at `start`, and the offset after it. */
export function readLeb128(bytes: Uint8Array, start: number): { readonly value: number; readonly end: number } {
  let value = 0;
  let end = start;
  for (let shift = 0; shift < 32; shift += 7) {
    const byte = bytes[end++];
    value |= (byte & 0x7f) << shift;
    if ((byte & 0x80) === 0) break;
  }
  return { value: value >>> 0, end };
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
