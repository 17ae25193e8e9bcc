// What is drawn on the code: inlay hints and semantic tokens.
import { describe, expect, test } from "vitest";
import { inlayHints } from "../../server/src/ide/inlay-hints.ts";
import { semanticTokens } from "../../server/src/ide/semantic-tokens.ts";
import { fixture } from "../harness/fixture.ts";

describe("inlay hints", () => {
  /** Each case has its hints in it, between ‹ and ›. */
  test.each(
    Object.entries({
      "for bindings without a written type": `
        fn f(pair: (u8, bool)) { let (a‹: u8›, b‹: bool›) = pair; let c: u8 = a; let d‹: Option<u8>› = Some(c); }`,
      "for closure parameters and match arms": `
        fn f(x: Option<u8>) { let g = |n‹: u8›| n; match x { Some(v‹: u8›) => g(v), None => 0 }; }`,
      "not where a constructor or nothing tells the type": `
        struct Jar; impl Jar { fn new() -> Jar { Jar } }
        fn f() { let a = Jar::new(); let b‹: Jar› = a; let c = missing(); }`,
      "for arguments, unless they say it themselves": `
        struct Jar; impl Jar { fn fill(&self, level: u8, _label: &u8) {} fn set_size(&self, size: u8) {} }
        fn f(level: u8, label: u8) {
          Jar.fill(‹level:›1 + 1, ‹label:›&level); Jar.fill(level, &label); Jar.set_size(1); Jar::fill(&Jar, ‹level:›2, &label);
        }`,
      "in macro calls, for what is written there": `
        fn fill(level: u8, spare: u8) {}
        macro_rules! same { ($($t:tt)*) => { $($t)* } }
        macro_rules! call { ($($e:expr),*) => { fill($($e),*) } }
        fn f() { same! { let n‹: u8› = 1; fill(‹level:›n, ‹spare:›2); } call!(1, 2); }`,
      "for the lines of a chain, with an adapter as what it yields": `
        fn f(list: Vec<u8>) {
          let flags‹: impl Iterator<Item = bool>› = list‹: Vec<u8>›
            .iter()‹: Iter<'_, u8>› // Each one.
            .map(‹function:›|_| 'a')‹: impl Iterator<Item = char>›
            .map(‹function:›|_| true);
        }`,
      "cut short": `
        fn f(x: Option<Option<Option<Option<Option<Option<u8>>>>>>) { let y‹: Option<Option<Option<Option<…>>>>› = x; }`,
    }),
  )("%s", (_, source) => {
    const expected = fixture(source).text();
    const { db, path, text, apply } = fixture(source.replace(/‹.*?›/g, ""));
    const hints = inlayHints(db, { file: path, start: 0, end: text().length });
    apply(hints.map(({ offset, label }) => ({ file: path, start: offset, end: offset, text: `‹${label}›` })));
    expect(text()).toBe(expected);
  });

  test("only in the range", () => {
    const { db, marked } = fixture("fn f() { let a = 1u8; «let b = true;» let c = 'c'; }");
    expect(inlayHints(db, marked[0]).map(({ label }) => label)).toEqual([": bool"]);
  });
});

describe("semantic tokens", () => {
  const tokensOf = (source: string, lexical: boolean) => {
    const { db, marked, text } = fixture(source);
    return semanticTokens(db, marked[0], lexical).map(({ start, end, type, modifiers }) =>
      [text().slice(start, end), type, ...modifiers].join(" "),
    );
  };

  test("tell names apart by what they resolve to", () => {
    const source = `
      mod shelf { pub struct Jar { pub size: u8 } impl Jar { pub fn open(&self) {} } pub const TOP: u8 = 0; }
      «use shelf::Jar as Pot;
      #[derive(Clone)] enum Lid { Shut }
      async fn f<T>(mut pot: Pot) { let n = pot.size + shelf::TOP; pot.open(); format_args!("{n}"); missing; }»`;
    expect(tokensOf(source, false)).toEqual([
      "shelf namespace",
      "Jar struct",
      "Pot struct declaration",
      "derive decorator defaultLibrary",
      "Clone decorator defaultLibrary",
      "Lid enum declaration",
      "Shut enumMember declaration",
      "f function declaration async",
      "T typeParameter declaration",
      "pot parameter declaration mutable",
      "Pot struct",
      "n variable declaration",
      "pot parameter mutable",
      "size property",
      "shelf namespace",
      "TOP variable readonly",
      "pot parameter mutable",
      "open method",
      "format_args macro defaultLibrary",
      "n variable",
    ]);
  });

  test("can cover keywords, literals and comments too", () => {
    expect(tokensOf('fn f(n: u8) { «/* a */ return format_args!("a {n}", 1);» }', true)).toEqual([
      "/* a */ comment",
      "return keyword",
      "format_args macro defaultLibrary",
      '"a { string',
      "n parameter",
      '}" string',
      "1 number",
    ]);
  });
});
