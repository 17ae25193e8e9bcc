// Which of the types that MIR prints are surely free of interior mutability.
import { expect, test } from "vitest";
import { isSurelyFreeze } from "../../server/src/types/freeze.ts";
import { fixture, stdFixture } from "../harness/fixture.ts";
import { hasStdSource } from "../harness/machine.ts";

const source = `
  use std::cell::Cell;
  pub struct Plain { a: u8, b: [char; 4] }
  pub struct Generic<T = u8>(T);
  pub enum Either { Left(u8), Right { cell: Cell<u8> } }
  pub struct List { next: Option<Box<List>>, shared: &'static Cell<u8> }
  pub trait Storage { type Slot; }
  impl Storage for u8 { type Slot = u8; }
  impl Storage for u32 { type Slot = Cell<u32>; }
  pub struct Stored<S: Storage>(S::Slot);
  pub struct Broken(Missing);
  pub mod m { pub struct Inner(u8); pub struct Twin(u8); }
  pub mod n { pub struct Twin(std::cell::Cell<u8>); }
`;

test.each([
  ...["u8", "(Plain, &mut Cell<u8>)", "[Generic<Plain>; 3]", "Generic", "List", "Stored<u8>"].map((t) => [t, true]),
  ...["m::Inner", "Inner", "m::Twin", "Vec<Cell<u8>>", "std::option::Option<u8>"].map((t) => [t, true]),
  ...["std::cell::Cell<u32>", "UnsafeCell<u8>", "Generic<Cell<u8>>", "Either", "Stored<u32>"].map((t) => [t, false]),
  ...["T", "Generic<T>", "Twin", "Broken", "dyn Storage", "{closure@lib.rs:1:1: 1:3}", ""].map((t) => [t, false]),
] as [string, boolean][])("%s: %s", (text, expected) => {
  const { db, crates } = fixture(source);
  expect(isSurelyFreeze(db, crates[0].id, text)).toBe(expected);
});

test("a generic parameter hides the type of its name", () => {
  const { db, crates } = fixture(source);
  expect(isSurelyFreeze(db, crates[0].id, "Plain", ["Plain"])).toBe(false);
});

test.runIf(hasStdSource)(
  "the standard library's types are followed to their fields",
  { timeout: 120_000 },
  async () => {
    const { db, crates } = await stdFixture("");
    const free = ["std::string::String", "Vec<Cell<u8>>", "Box<u8>", "Rc<u8>", "NonZero<u8>", "Duration"];
    const mutable = ["std::sync::Mutex<u8>", "RefCell<u8>", "std::sync::atomic::Atomic<usize>"];
    expect([...free, ...mutable].filter((text) => isSurelyFreeze(db, crates[0].id, text))).toEqual(free);
  },
);
