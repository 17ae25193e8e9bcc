// The layout of a stored graph. Numbers are little-endian.
//
//   nodes    each: key fingerprint (16 bytes), result fingerprint (16), packed (2), [count as LEB128], edges
//   padding  3 bytes, so that the last edge too can be read with a four-byte load
//   details  each: state (1), length of the key as LEB128, key, [result as JSON]
//   ends     each: where the node's details end, from the start of all details (4)
//   kinds    the queries' names, one to a line
//   footer   size of the nodes, size of the details, node count, edge count (4 each)
//
// A node's edges lead to earlier nodes. A derived result has no fingerprint, and its place holds zeros.
import { FINGERPRINT_BYTES } from "./fingerprint.ts";

export const PACKED_OFFSET = 2 * FINGERPRINT_BYTES;
export const HEADER_BYTES = PACKED_OFFSET + 2;
export const PADDING_BYTES = 3;
export const FOOTER_BYTES = 16;

// The packed 16 bits, from the lowest: the kind (8), the width of each edge less one (2), the edge count (6).
export const KIND_LIMIT = 256;
export const WIDTH_SHIFT = 8;
export const COUNT_SHIFT = 10;
/** In place of a count of this or more, which then follows the header. */
export const SPILLED_COUNT = 63;

/** The bits of a node's state. */
export enum State {
  /** How many sessions have saved the graph without using the node. */
  Age = 0x3f,
  /** It has no edges and must run again; its fingerprint can still keep its readers green. */
  Red = 0x40,
  HasResult = 0x80,
}
