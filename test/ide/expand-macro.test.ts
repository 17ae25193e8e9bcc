// Expanding the call at the cursor, and the layout of its output.
import { expect, test } from "vitest";
import { expandMacro } from "../../server/src/ide/expand-macro.ts";
import { fixture, stdFixture } from "../harness/fixture.ts";
import { hasStdSource } from "../harness/machine.ts";

const identity = "macro_rules! id { ($($t:tt)*) => { $($t)* } }";

function expand(source: string) {
  const { db, path, offset } = fixture(source);
  return expandMacro(db, path, offset);
}

test("code is laid out the same however it is spaced", () => {
  const source = `#[derive(Clone)]
pub(crate) struct Pair<'a, T: ?Sized + 'a> {
    #[doc = "The first."]
    pub left: &'a mut Vec<Option<T>>,
    right: [*const u8; 2],
}

use a::{b, c::*};
static LIMIT: i32 = -1;

impl<T> !Send for Pair<'_, T> {}

fn run<F>(mut f: F, (a, _): (u8, u8)) -> ::core::Result<u8, ()>
where
    F: for<'a> Fn(&'a u8) -> bool,
{
    let sum = <u8 as Add>::add(a, *&a << 2) * (a - 1);
    let Point { x, y: [first, ..], .. } = Point { x: !true, ..base };
    'outer: for i in 0..sum {
        if i >= 1 && f(&i) || i < 2 {
            break 'outer;
        } else {
            list[i].sort_by(|a, b| a.cmp(b))?.collect::<Vec<_>>().await;
        }
    }
    match sum {
        Some(1..=2) | None => unknown!(a, b),
        _ => {}
    }
    describe(
        first_of_the_long_arguments,
        second_of_the_long_arguments,
        third_of_the_long_arguments
    )
}`;
  const squeezed = source.replace(/\n\s*/g, " ");
  expect(expand(`${identity} id$0! { ${squeezed} }`)).toEqual({ name: "id", expansion: source });
});

test.each([
  ["macro_rules! twice { ($e:expr) => { $e * 2 } } fn f() { twi$0ce!(1 + 2); }", "(1 + 2) * 2"],
  [
    "macro_rules! sum { () => { 1 + 2 } } macro_rules! m { () => { sum!().abs() } } fn f() { m$0!(); }",
    "(1 + 2).abs()",
  ],
  [
    `${identity} id$0! { id! { fn f() { id!(let a = 1;); id!(a); } } id!(struct A;); }`,
    "fn f() {\n    let a = 1;\n    a;\n}\n\nstruct A;",
  ],
  [`${identity} fn f() { id!(1 + id!(2$0)); }`, "2"],
  ["macro_rules! m { () => { $crate::f() } } fn f() { m!($0) }", "crate::f()"],
  ["macro_rules! m { (a) => {} } m$0!(b);", "// This call cannot be expanded: no rules expected `b`."],
  ["missing$0!();", "// This call cannot be expanded: no such macro is in scope."],
  ["macro_rules! m { () => { m!(); m!(); } } m$0!();", "// This call cannot be expanded: it leads to too many calls."],
])("%s", (source, expansion) => expect(expand(source)?.expansion).toBe(expansion));

test("there is nothing to expand outside a call", () => {
  expect(expand(`${identity} id!(); fn f$0() {}`)).toBeUndefined();
});

test.runIf(hasStdSource)("the compiler's own macros stay as they are written", async () => {
  const { db, path, offset } = await stdFixture('fn f(a: u8) { print$0ln!("{a} {}", 1); }');
  expect(expandMacro(db, path, offset)?.expansion).toBe(
    '{\n    std::io::_print(std::format_args_nl!("{a} {}", 1));\n}',
  );
});
