// Remembers what proc macros answered, on disk in one blob for each library and calling crate.
import type { ProcMacroAnswer, ProcMacroRequest, ProcToken } from "../../model/host.ts";
import { fingerprintHex } from "../../query/fingerprint.ts";
import type { Store } from "../../query/store.ts";
import { decodeTree, encodeTree, type FlatTree } from "./flat-tree.ts";

/** Each entry is a line of JSON, parsed only when it is asked for. The most recently used come last. */
interface Blob {
  readonly entries: Map<string, string>;
  size: number;
  changed: boolean;
}

/** Typing inside a macro's input makes an entry for each keystroke, so the oldest must go. */
const blobSizeLimit = 4 * 1024 * 1024;

/** Tells a request from the others in its blob. */
export function requestKey({ name, input, attribute }: ProcMacroRequest): string {
  return fingerprintHex(`${name}\0${attribute ? spell(attribute) : "-"}\0\0${spell(input)}`);
}

export class AnswerCache {
  private readonly blobs = new Map<string, Blob>();
  private readonly environmentKeys = new WeakMap<ProcMacroRequest["env"], string>();

  constructor(private readonly store: Store | undefined) {}

  get(request: ProcMacroRequest, key: string): ProcMacroAnswer | undefined {
    const { entries } = this.blobOf(request);
    const entry = entries.get(key);
    if (entry === undefined) return undefined;
    entries.delete(key);
    entries.set(key, entry);
    return { kind: "tokens", tokens: decodeTree(JSON.parse(entry) as FlatTree) };
  }

  /** A panic often comes from a file or service that the macro needs, so it is not kept. */
  set(request: ProcMacroRequest, key: string, answer: ProcMacroAnswer): void {
    if (answer.kind !== "tokens" || answer.transient) return;
    const blob = this.blobOf(request);
    const entry = JSON.stringify(encodeTree(answer.tokens));
    blob.entries.set(key, entry);
    blob.size += entry.length;
    blob.changed = true;
    for (const [oldKey, old] of blob.entries) {
      if (blob.size <= blobSizeLimit || oldKey === key) break;
      blob.entries.delete(oldKey);
      blob.size -= old.length;
    }
  }

  /** Also frees the memory of all that can be read back. */
  save(): void {
    if (this.store === undefined) return;
    for (const [name, { entries, changed }] of this.blobs) {
      if (changed) this.store.write(name, Buffer.from([...entries].flat().join("\n")));
    }
    this.blobs.clear();
  }

  private blobOf({ library, env }: ProcMacroRequest): Blob {
    const environment = this.environmentKeys.get(env) ?? fingerprintHex(JSON.stringify(env));
    this.environmentKeys.set(env, environment);
    const name = `proc-macro ${library.stamp} ${environment}`;
    let blob = this.blobs.get(name);
    if (blob === undefined) {
      blob = { entries: new Map(), size: 0, changed: false };
      const lines = new TextDecoder().decode(this.store?.read(name)).split("\n");
      for (let index = 1; index < lines.length; index += 2) {
        blob.entries.set(lines[index - 1], lines[index]);
        blob.size += lines[index].length;
      }
      this.blobs.set(name, blob);
    }
    return blob;
  }
}

function spell(tokens: readonly ProcToken[]): string {
  let text = "";
  for (const token of tokens)
    text += `${token.kind[0]}${token.span}${token.joint ? "+" : " "}${token.text.length}:${token.text}`;
  return text;
}
