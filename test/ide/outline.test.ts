// Document and workspace symbols, folding and selection ranges.
import { describe, expect, test } from "vitest";
import { type DocumentSymbol, documentSymbols } from "../../server/src/ide/outline/document-symbols.ts";
import { foldingRanges } from "../../server/src/ide/outline/folding.ts";
import { selectionRanges } from "../../server/src/ide/outline/selection.ts";
import { workspaceSymbols } from "../../server/src/ide/outline/workspace-symbols.ts";
import { fixture } from "../harness/fixture.ts";

describe("document symbols", () => {
  const lines = (symbols: readonly DocumentSymbol[], indent = ""): string[] =>
    symbols.flatMap(({ kind, name, detail, children }) => [
      `${indent}${kind} ${name}${detail ? ` = ${detail}` : ""}`,
      ...lines(children, `${indent}  `),
    ]);

  test("nest as the code does, in macro calls and under any cfg", () => {
    const { db, path } = fixture(`
      struct Jar { size: u8 }
      enum Lid { Open, Shut { turns: u8 } }
      impl<T> From<T> for Jar { fn from(_: T) -> Jar { const EMPTY: u8 = 0; loop {} } }
      #[cfg(never)] mod shelf { trait Open { type Lid; fn r#try(&self); } }
      cfg_if! { if #[cfg(unix)] { static FD: i32 = 0; } else { macro_rules! fd { () => {} } } }
      fn half(`);
    expect(lines(documentSymbols(db, path))).toEqual([
      "struct Jar",
      "  field size = u8",
      "enum Lid",
      "  variant Open",
      "  variant Shut",
      "    field turns = u8",
      "impl impl From<T> for Jar",
      "  function from = fn(_: T) -> Jar",
      "    const EMPTY = u8",
      "module shelf",
      "  trait Open",
      "    type-alias Lid",
      "    method r#try = fn(&self)",
      "static FD = i32",
      "macro fd",
      "function half = fn()",
    ]);
  });

  test("cover their docs, and point at their names", () => {
    const { db, path, marked } = fixture("items! { «/// A jar.\n#[deprecated] struct «Jar»;» }");
    expect(documentSymbols(db, path)).toMatchObject([{ whole: marked[0], nameRange: marked[1], deprecated: true }]);
  });
});

describe("workspace symbols", () => {
  const project = `
    //- /lib.rs deps:glass
    mod shelf { pub struct Jar; impl Jar { fn jar_size(&self) {} } pub enum Lid { Ajar } }
    macro_rules! make { ($name:ident) => { fn $name() {} } }
    make!(just_a_reader);
    //- /glass.rs crate:glass version:1.0.0
    pub struct JarOfGlass;`;
  const search = (query: string) =>
    workspaceSymbols(fixture(project).db, query).map(({ container, name }) => `${container}::${name}`);

  test("come best first", () => {
    expect(search("jar")).toEqual([
      "main::shelf::Jar",
      "main::shelf::Jar::jar_size",
      "main::shelf::Lid::Ajar",
      "main::just_a_reader",
    ]);
  });

  test("can be narrowed to a container, or widened to dependencies", () => {
    expect(search("lid::jar")).toEqual(["main::shelf::Lid::Ajar"]);
    expect(search("JarOf")).toEqual([]);
    expect(search("JarOfG*")).toEqual(["glass::JarOfGlass"]);
  });
});

test("folding ranges cover brackets, runs of imports and comments, regions and where clauses", () => {
  const { db, path, marked } = fixture(`
    «//! One.
    //! Two.»
    «use a;

    use b;»
    «// region: jars
    fn f<T>() «where
        T: Copy» «{
        if true «{
            let _ = «"// not
            // a comment"».len(); // nor
            // a block
        }» else { }
    }»
    // endregion»`);
  const folds = foldingRanges(db, path);
  expect(folds.map(({ start, end }) => ({ file: path, start, end }))).toEqual(marked);
  expect(folds.flatMap(({ kind }) => kind ?? [])).toEqual(["comment", "imports", "region"]);
  expect(folds.map(({ isFollowed }) => isFollowed)).toEqual([false, false, false, true, false, true, true]);
});

describe("selection ranges", () => {
  const grown = (source: string) => {
    const { db, path, offset, slice } = fixture(source);
    return selectionRanges(db, path, offset).map(slice);
  };

  test("follow the syntax, and the brackets of a macro call", () => {
    expect(grown("fn f() { g(1 + m![a$0, b]); }")).toEqual([
      "a",
      "a, b",
      "[a, b]",
      "m![a, b]",
      "1 + m![a, b]",
      "(1 + m![a, b])",
      "g(1 + m![a, b])",
      "g(1 + m![a, b]);",
      "{ g(1 + m![a, b]); }",
      "fn f() { g(1 + m![a, b]); }",
    ]);
  });

  test("start with a word in a string or a comment", () => {
    expect(grown('const A: &str = "a j$0ar";').slice(0, 3)).toEqual(["jar", "a jar", '"a jar"']);
    expect(grown("// a j$0ar\n// a tin\nfn f() {}").slice(0, 3)).toEqual(["jar", "// a jar", "// a jar\n// a tin"]);
  });
});
