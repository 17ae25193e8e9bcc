// Which signature is shown at a cursor, and which of its parameters is marked.
import { expect, test } from "vitest";
import { signatureHelpAt } from "../../server/src/ide/completion/signature-help.ts";
import { fixture } from "../harness/fixture.ts";

const items = `
/// Pours.
fn pour<T: Clone>(from: T, #[cfg(never)] gone: u8, into: u8,) -> bool where T: Copy, { true }
struct Pair(pub u8, bool);
struct Jar<'a, T, const N: usize> { lid: &'a T, pub size: u8 }
impl Pair { unsafe fn swap(&mut self, other: Pair) {} }
fn maker() -> impl FnMut(u8, bool) { |_, _| {} }
macro_rules! id { ($($token:tt)*) => { $($token)* } }
`;

/** The label, with the active parameter in brackets. */
function shown(body: string): string | undefined {
  const { db, path, offset } = fixture(
    `${items}fn f(mut pair: Pair, each: impl Fn(u8, bool) -> u8, boxed: Box<dyn Fn(u8)>) {\n    ${body}\n}`,
  );
  const help = signatureHelpAt(db, path, offset);
  const [start, end] = help?.parameters[help.active] ?? [];
  if (help === undefined || start === undefined) return help?.label;
  return `${help.label.slice(0, start)}[${help.label.slice(start, end)}]${help.label.slice(end)}`;
}

const from = "fn pour<T: Clone>([from: T], into: u8) -> bool where T: Copy";
const into = "fn pour<T: Clone>(from: T, [into: u8]) -> bool where T: Copy";

test.each([
  ["pour($0)", from],
  ["pour(1$0, 2)", from],
  ["pour(1, $0)", into],
  ["pour(1, $0\n    let next = 1;", into],
  ["pour(|a, b| (a, [b, $0]))", from],
  ["pour(Vec::<u8>::new(), 1 < $0)", into],
  ['println!("{}", pour(1, $0));', into],
  ['println!("{}", pour(1, $0', into],
  ["id!(pour(1, id!($0)))", into],
  ["pour(pair.swap($0), 1)", "unsafe fn swap(&mut self, [other: Pair])"],
  ["Pair::swap($0)", "unsafe fn swap([&mut self], other: Pair)"],
  ["Pair(1, $0)", "Pair(u8, [bool])"],
  ["Pair(1, true, $0)", "Pair(u8, bool)"],
  ["let Pair(a, $0) = pair;", "Pair(u8, [bool])"],
  ["Some($0)", "Some([T])"],
  ["let add = |a: u8, b: u32| b; add(1, $0)", "fn(u8, [u32]) -> u32"],
  ["each(1, $0)", "fn(u8, [bool]) -> u8"],
  ["boxed($0)", "fn([u8])"],
  ["maker()($0)", "fn([u8], bool)"],
  ["Jar { size: 1, $0 }", "Jar { [lid: &'a T], size: u8 }"],
  ["Jar { size: $0 }", "Jar { lid: &'a T, [size: u8] }"],
  ["let jar: Jar<u8, $0>;", "Jar<'a, T, [const N: usize]>"],
  ["let jar: Jar<'static, $0", "Jar<'a, [T], const N: usize>"],
  ["pour::<$0>()", "pour<[T: Clone]>"],
])("%j shows %s", (body, label) => expect(shown(body)).toBe(label));

test.each(["pour(1, 2)$0", "pour$0(1, 2)", "pour(|| { $0 }, 1)", "pour(missing($0), 1)"])(
  "%j shows nothing",
  (body) => {
    expect(shown(body)).toBeUndefined();
  },
);

test("the docs come with it", () => {
  const { db, path, offset } = fixture(`${items}fn f() { pour($0) }`);
  expect(signatureHelpAt(db, path, offset)?.docs).toBe("Pours.");
});
