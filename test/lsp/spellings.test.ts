// URIs, and positions in each encoding.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Buffers } from "../../server/src/lsp/buffers.ts";
import { type Encoding, LineIndex, negotiateEncoding } from "../../server/src/lsp/line-index.ts";
import { pathToUri, uriToPath } from "../../server/src/lsp/uri.ts";

test.each([
  ["file:///c%3A/Users/me/lib.rs", "C:\\Users\\me\\lib.rs"],
  ["file:///C:/Users/me/lib.rs", "C:\\Users\\me\\lib.rs"],
  ["file:/c:/a%20b/../lib.rs", "C:\\lib.rs"],
  ["file://server/share/lib.rs", "\\\\server\\share\\lib.rs"],
])("on Windows, %s is %s", (uri, path) => {
  expect(uriToPath(uri, true)).toBe(path);
  expect(uriToPath(pathToUri(path, true), true)).toBe(path);
});

test.each([
  ["file:///a%20b/%40x/100%25/caf%C3%A9.rs", "/a b/@x/100%/café.rs"],
  ["file:///a b/@x/caf%c3%a9.rs", "/a b/@x/café.rs"],
  ["file:///a%23b/c%3Fd.rs", "/a#b/c?d.rs"],
  ["file:///%2541.rs", "/%41.rs"],
  ["file://localhost/a/./b//c.rs", "/a/b/c.rs"],
  ["FILE:/a/", "/a"],
  ["file:///c:/x.rs", "/c:/x.rs"],
])("elsewhere, %s is %s", (uri, path) => {
  expect(uriToPath(uri, false)).toBe(path);
  expect(uriToPath(pathToUri(path, false), false)).toBe(path);
});

test("other schemes have no path", () => {
  expect(uriToPath("untitled:Untitled-1")).toBeUndefined();
});

test("the client's first known encoding is taken", () => {
  expect(negotiateEncoding({})).toBe("utf-16");
  expect(negotiateEncoding({ general: { positionEncodings: ["latin-1", "utf-32", "utf-16"] } })).toBe("utf-32");
});

const lengths: Record<Encoding, (text: string) => number> = {
  "utf-8": (text) => new TextEncoder().encode(text).length,
  "utf-16": (text) => text.length,
  "utf-32": (text) => Array.from(text).length,
};
const pieces = fc.array(fc.constantFrom("a", "\t", "é", "€", "🦀", "\n", "\r\n"), { maxLength: 12 });

test.each(["utf-8", "utf-16", "utf-32"] as const)("positions and edits in %s", (encoding) => {
  const endOf = (text: string) => {
    const lines = text.split(/\r?\n/);
    return { line: lines.length - 1, character: lengths[encoding](lines[lines.length - 1]) };
  };
  const text = pieces.map((list) => list.join(""));
  const property = fc.property(text, text, text, text, (before, old, after, inserted) => {
    const lines = new LineIndex(before + old + after, encoding);
    expect(lines.positionAt(before.length)).toEqual(endOf(before));
    expect(lines.offsetAt(endOf(before))).toBe(before.length);

    const buffers = new Buffers(encoding);
    const textDocument = { uri: "file:///a.rs", languageId: "rust", version: 1, text: lines.text };
    buffers.open({ textDocument });
    const range = { start: endOf(before), end: endOf(before + old) };
    const changed = buffers.change({ textDocument, contentChanges: [{ range, text: inserted }] });
    expect(changed.text).toBe(before + inserted + after);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });

  const lines = new LineIndex("é\r\nb", encoding);
  expect(lines.offsetAt({ line: 0, character: 99 })).toBe(1);
  expect(lines.offsetAt({ line: 99, character: 0 })).toBe(4);
});
