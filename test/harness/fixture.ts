// A project in one string, held in memory, for tests of editor features. docs/testing.md describes the format.
import type { Analysis } from "../../server/src/ide/analysis.ts";
import type { Crate, CrateId, Edition } from "../../server/src/model/crate-graph.ts";
import type { FileRange, TextEdit } from "../../server/src/model/diagnostic.ts";
import { miniatureSysroot, realSysroot, type TestSysroot, testCrate } from "./sysroots.ts";
import { World } from "./world.ts";

/** Valid until the next fixture is made, since they share one analysis. */
export interface Fixture {
  readonly db: Analysis["db"];
  readonly world: World;
  readonly crates: readonly Crate[];
  /** The file with the cursor `$0`, or else the first. */
  readonly path: string;
  /** Where the cursor is. Throws if there is none. */
  readonly offset: number;
  /** The ranges between `«` and `»`, in the order in which they open. */
  readonly marked: readonly FileRange[];
  /** The current text of a file, `path` by default. */
  text(file?: string): string;
  slice(range: FileRange): string;
  /** Applies edits whose ranges all refer to the current texts. */
  apply(edits: readonly TextEdit[]): void;
}

let miniatureWorld: World | undefined;
let realWorld: World | undefined;

/** Over the miniature `core` and `std`, which need no toolchain. */
export function fixture(source: string): Fixture {
  miniatureWorld ??= new World(miniatureSysroot());
  return loadFixture(miniatureWorld, source);
}

/** Over the real standard library. Guard the test with `hasStdSource`. */
export async function stdFixture(source: string): Promise<Fixture> {
  realWorld ??= new World(await realSysroot());
  return loadFixture(realWorld, source);
}

/** Over a world of the caller's own, such as one that records which queries run. */
export function loadFixture(world: World, source: string): Fixture {
  const files = splitFiles(source);
  const roots = files.filter(({ options }, index) => options.has("crate") || index === 0);
  const crates = roots.map((root) => crateOf(root, world.sysroot));
  world.load(crates);
  for (const { path, text } of files) world.write(path, text);
  const { path, cursor } = files.find((file) => file.cursor !== undefined) ?? files[0];
  return {
    db: world.analysis.db,
    world,
    crates,
    path,
    get offset() {
      if (cursor === undefined) throw new Error("the fixture has no cursor `$0`");
      return cursor;
    },
    marked: files.flatMap((file) => file.marked),
    text: (file = path) => world.text(file),
    slice: ({ file, start, end }) => world.text(file).slice(start, end),
    apply(edits) {
      for (const { file, start, end, text } of edits.toSorted((a, b) => a.start - b.start).reverse()) {
        const before = world.text(file);
        world.write(file, before.slice(0, start) + text + before.slice(end));
      }
    },
  };
}

interface FixtureFile {
  readonly path: string;
  readonly options: ReadonlyMap<string, string>;
  readonly text: string;
  readonly cursor?: number;
  readonly marked: readonly FileRange[];
}

const optionNames = ["crate", "deps", "edition", "cfg", "env", "kind", "version", "nightly"];

function splitFiles(source: string): FixtureFile[] {
  const text = withoutIndent(source);
  const parts = (text.startsWith("//- ") ? text : `//- /lib.rs\n${text}`).split(/^\/\/- /m).slice(1);
  return parts.map((part) => {
    const [header, ...lines] = part.split("\n");
    const [path, ...words] = header.trim().split(/\s+/);
    const options = new Map(words.map((word) => [word.split(":")[0], word.split(":").slice(1).join(":")]));
    const unknown = [...options.keys()].find((name) => !optionNames.includes(name));
    if (unknown) throw new Error(`${path}: unknown fixture option \`${unknown}\``);
    return { path, options, ...takeMarkers(path, lines.join("\n")) };
  });
}

function withoutIndent(source: string): string {
  const text = source.replace(/^\n/, "").replace(/\n +$/, "\n");
  const indent = Math.min(...[...text.matchAll(/^ *(?=\S)/gm)].map(([spaces]) => spaces.length), text.length);
  return text.replace(new RegExp(`^ {1,${indent || 1}}`, "gm"), (spaces) => spaces.slice(indent));
}

function takeMarkers(file: string, source: string): Pick<FixtureFile, "text" | "cursor" | "marked"> {
  let text = "";
  let cursor: number | undefined;
  const marked: { file: string; start: number; end: number }[] = [];
  const open: number[] = [];
  for (const piece of source.split(/(\$0|«|»)/)) {
    if (piece === "$0") cursor = text.length;
    else if (piece === "«") open.push(marked.push({ file, start: text.length, end: text.length }) - 1);
    else if (piece === "»") marked[open.pop() ?? unbalanced(file)].end = text.length;
    else text += piece;
  }
  return open.length > 0 ? unbalanced(file) : { text, cursor, marked };
}

function unbalanced(file: string): never {
  throw new Error(`${file}: « and » do not pair up`);
}

function crateOf({ path, options }: FixtureFile, sysroot: TestSysroot): Crate {
  const name = options.get("crate") ?? "main";
  const pairs = (option: string) => (options.get(option)?.split(",") ?? []).map((entry) => entry.split("="));
  const version = options.get("version");
  return testCrate({
    name,
    root: path,
    edition: Number(options.get("edition") ?? 2021) as Edition,
    kind: (options.get("kind") ?? "lib") as Crate["kind"],
    origin: version ? "registry" : "member",
    cfg: [...sysroot.cfg, ...pairs("cfg").map(([key, value]) => (value === undefined ? key : `${key}="${value}"`))],
    env: Object.fromEntries(pairs("env")),
    dependencies: pairs("deps").map(([alias, crate = alias]) => ({ name: alias, crate: crate as CrateId })),
    sysroot: sysroot.exports,
    allowsFeatures: options.has("nightly"),
    package: { name, version: version ?? "0.1.0", manifest: path.replace(/(\/src)?\/[^/]*$/, "/Cargo.toml") },
  });
}
