// What the protocol thread and the worker say to each other.
import type { InitializeParams } from "vscode-languageserver";

/** Slots of the shared flags, which either side can read while the other is busy. */
export enum Flag {
  /** How many messages the protocol thread has posted. A change makes running analysis look at its inbox. */
  Posted,
  /** How many of those the worker has looked at. */
  Seen,
  /** The ticket of the request that the worker is computing, or 0. */
  Running,
  Count,
}

export interface OpenBuffer {
  readonly uri: string;
  readonly languageId: string;
  readonly version: number;
  readonly text: string;
}

export interface StartMessage {
  readonly kind: "start";
  readonly flags: Int32Array;
  readonly params: InitializeParams;
  /** How many workers came before this one. */
  readonly generation: number;
  /** Why the previous worker died. */
  readonly failure?: string;
}

export interface RequestMessage {
  readonly kind: "request";
  /** Positive, and unlike the client's id never used twice. */
  readonly ticket: number;
  readonly method: string;
  readonly params: unknown;
}

export type ToWorker =
  | StartMessage
  | RequestMessage
  | { readonly kind: "cancel"; readonly ticket: number }
  | { readonly kind: "buffer"; readonly buffer: OpenBuffer; readonly restored?: boolean }
  | { readonly kind: "close"; readonly uri: string }
  | { readonly kind: "notification"; readonly method: string; readonly params: unknown }
  | { readonly kind: "reply"; readonly id: number; readonly result: unknown; readonly failed: boolean }
  | { readonly kind: "exit" };

export interface Failure {
  readonly code: number;
  readonly message: string;
  readonly data?: unknown;
}

export type FromWorker =
  /** The result is JSON text, which crosses threads far faster than a large object. */
  | { readonly kind: "result"; readonly ticket: number; readonly json: string }
  | { readonly kind: "failure"; readonly ticket: number; readonly failure: Failure }
  /** A notification for the client, or a request if it has an id. */
  | { readonly kind: "send"; readonly method: string; readonly params: unknown; readonly id?: number };
