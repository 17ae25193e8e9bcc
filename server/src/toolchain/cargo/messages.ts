// The lines that cargo and rustc print when asked for JSON.
import type { MetadataTarget } from "./metadata.ts";

export type CargoMessage =
  | ArtifactMessage
  | ScriptMessage
  | {
      readonly reason: "compiler-message";
      readonly package_id: string;
      readonly target: MetadataTarget;
      readonly message: RustcDiagnostic;
    }
  | { readonly reason: "build-finished" };

export interface ArtifactMessage {
  readonly reason: "compiler-artifact";
  readonly package_id: string;
  readonly target: MetadataTarget;
  readonly features: readonly string[];
  readonly filenames: readonly string[];
}

export interface ScriptMessage {
  readonly reason: "build-script-executed";
  readonly package_id: string;
  readonly cfgs: readonly string[];
  readonly env: readonly (readonly [string, string])[];
  readonly out_dir: string;
}

export interface RustcDiagnostic {
  readonly message: string;
  readonly code: { readonly code: string } | null;
  readonly level: string;
  readonly spans: readonly RustcSpan[];
  readonly children: readonly RustcDiagnostic[];
  readonly rendered: string | null;
}

/** Lines and columns count from 1; columns count code points, and no byte-order mark. */
export interface RustcSpan {
  readonly file_name: string;
  readonly line_start: number;
  readonly line_end: number;
  readonly column_start: number;
  readonly column_end: number;
  readonly is_primary: boolean;
  readonly label: string | null;
  readonly suggested_replacement: string | null;
  readonly suggestion_applicability: string | null;
  readonly expansion: { readonly span: RustcSpan } | null;
}

/** Proc macros and wrappers print to the same stream, so a line may be anything. */
export function parseJsonLine<Message>(line: string): Message | undefined {
  if (!line.startsWith("{")) return undefined;
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
