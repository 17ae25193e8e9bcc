// The disk cache gives back what was written or nothing, whatever happens to its folder.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { cacheDirectory } from "../../server/src/toolchain/cache-dir.ts";
import { openCacheStore } from "../../server/src/toolchain/cache-store.ts";
import { Sheet, worldOf } from "./sheet.ts";

// Root may write anywhere and a disk cannot be filled in a test, so those faults are injected.
vi.mock("node:fs", { spy: true });

let directory: string;
beforeEach(() => {
  directory = fs.mkdtempSync(join(tmpdir(), "ferrule-cache-"));
});
afterEach(() => {
  vi.resetAllMocks();
  fs.rmSync(directory, { recursive: true });
});

const open = (limitBytes?: number, buildId = "build") => openCacheStore({ buildId, directory, limitBytes });
const files = () => fs.readdirSync(directory).map((name) => join(directory, name));
const text = (bytes: Uint8Array | undefined) => bytes && Buffer.from(bytes).toString();

test("a blob is read back by any server of the same build, and by no other", () => {
  open().write("../any/name", Buffer.from("content"));
  expect(text(open().read("../any/name"))).toBe("content");
  expect(open().read("other")).toBeUndefined();
  expect(open(undefined, "next build").read("../any/name")).toBeUndefined();
  expect(open().status()).toMatchObject({ directory, entries: 1, problem: undefined });
});

test("every flipped bit and every truncation is a miss", () => {
  const store = open();
  store.write("name", Buffer.from("content"));
  const [path] = files();
  const whole = fs.readFileSync(path);
  for (let bit = 0; bit < whole.length * 8; bit++) {
    fs.writeFileSync(
      path,
      whole.map((byte, at) => (at === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte)),
    );
    expect(store.read("name")).toBeUndefined();
  }
  for (let length = 0; length < whole.length; length++) {
    fs.writeFileSync(path, whole.subarray(0, length));
    expect(store.read("name")).toBeUndefined();
  }
});

test("a file under another blob's name is a miss", () => {
  const store = open();
  store.write("one", Buffer.from("1"));
  store.write("two", Buffer.from("2"));
  const [first, second] = files();
  fs.copyFileSync(first, second);
  expect([store.read("one"), store.read("two")].filter((it) => it === undefined)).toHaveLength(1);
});

test("a second server that reads and writes in the middle of a write sees only whole blobs", async () => {
  const real = await vi.importActual<typeof fs>("node:fs");
  const [first, second] = [open(), open()];
  first.write("name", Buffer.from("old"));
  const seen: (string | undefined)[] = [];
  vi.mocked(fs.appendFileSync).mockImplementationOnce((path, data) => {
    seen.push(text(second.read("name")));
    second.write("name", Buffer.from("second"));
    seen.push(text(second.read("name")));
    real.appendFileSync(path, data);
  });
  first.write("name", Buffer.from("first"));
  expect([...seen, text(second.read("name"))]).toEqual(["old", "second", "first"]);
});

test.each(["ENOSPC", "EROFS"])("%s loses the write and nothing else", (code) => {
  const store = open();
  store.write("name", Buffer.from("old"));
  vi.mocked(fs.appendFileSync).mockImplementation(() => {
    throw new Error(code);
  });
  store.write("name", Buffer.from("new"));
  expect(text(store.read("name"))).toBe("old");
  expect(files()).toHaveLength(1);
  expect(store.status().problem).toBe(code);
});

test("with a folder that cannot be made, analysis gives the same answers", () => {
  fs.writeFileSync(join(directory, "file"), "");
  const store = openCacheStore({ buildId: "build", directory: join(directory, "file", "cache") });
  for (let start = 0; start < 2; start++) {
    const sheet = new Sheet(worldOf({ i1: 1 }, { dTop: ["d@lib"], "d@lib": ["i1"] }), { store });
    expect(sheet.trace("dTop")).toEqual([1, ["dTop", "d@lib"]]);
    sheet.db.save();
  }
  expect(store.status().problem).toContain("ENOTDIR");
});

test("past the limit the longest unused blobs go, and never someone else's file", () => {
  const store = open(3500);
  fs.writeFileSync(join(directory, "notes.txt"), "x".repeat(9000));
  for (const name of ["a", "b", "c"]) {
    store.write(name, new Uint8Array(1000));
    for (const path of files()) fs.utimesSync(path, new Date(), new Date(fs.statSync(path).mtimeMs - 60_000));
  }
  store.read("a");
  store.write("d", new Uint8Array(1000));
  expect(["a", "b", "c", "d"].filter((name) => store.read(name))).toEqual(["a", "c", "d"]);
  expect(fs.existsSync(join(directory, "notes.txt"))).toBe(true);
});

test("what a killed writer left behind is removed", () => {
  const leftover = join(directory, `${"0".repeat(32)}.ferrule.1-a.tmp`);
  fs.writeFileSync(leftover, "half");
  fs.utimesSync(leftover, new Date(0), new Date(0));
  open().write("name", Buffer.from("content"));
  expect(fs.existsSync(leftover)).toBe(false);
});

test("the folder follows the environment and the platform", () => {
  expect(cacheDirectory({ FERRULE_CACHE_DIR: "/here", XDG_CACHE_HOME: "/xdg" }, "linux")).toBe("/here");
  expect(cacheDirectory({ XDG_CACHE_HOME: "/xdg" }, "linux")).toBe("/xdg/ferrule");
  expect(cacheDirectory({ XDG_CACHE_HOME: "relative" }, "linux")).toMatch(/\/\.cache\/ferrule$/);
  expect(cacheDirectory({}, "darwin")).toMatch(/\/Library\/Caches\/ferrule$/);
});
