// At any offset of broken code, the assists answer, and their edits lie in the text and apart from each other.
import fc from "fast-check";
import { expect, test } from "vitest";
import { completionsAt } from "../../server/src/ide/completion/completions.ts";
import { signatureHelpAt } from "../../server/src/ide/completion/signature-help.ts";
import { quickFixes } from "../../server/src/ide/fixes/quick-fixes.ts";
import type { FileRange } from "../../server/src/model/diagnostic.ts";
import { fixture } from "../harness/fixture.ts";

const program = `#![allow(unused)]
extern crate core as base;
use std::{cell::Cell, fmt::{self, Display as _}};
pub(crate) mod shelf {
    use super::*;
    #[derive(Clone, Default)]
    pub struct Jar<'a, T: ?Sized = u8> { pub lid: Cell<u8>, label: Option<&'a T> }
    pub enum Size { Small, Large(u8), Odd { width: u8 } }
    pub trait Weigh<U = u8> { type Unit; const ZERO: U; fn weigh(&self, by: U) -> Self::Unit; }
    impl Weigh for Size { type Unit = u8; const ZERO: u8 = 0; fn weigh(&self, by: u8) -> u8 { by } }
}
use shelf::{Jar, Size, Weigh};
macro_rules! twice { ($item:item, $($value:expr),*) => { $item $($crate::keep($value);)* } }
fn keep<T>(_: impl Iterator<Item = T>) {}
async fn pack(jar: &Jar<'_>, size: Size) -> fmt::Result {
    twice!(fn inner() {}, 0..2);
    'next: for count in vec![1u8].iter().map(|n| n.count_ones()) { break 'next; }
    let Jar { lid, .. } = jar;
    match size { Size::Odd { width } | Size::Large(width) => println!("🦀 {width} {}", <Size as Weigh>::ZERO), _ => {} }
    Ok(keep::<u8>(size.weigh(1)..2))
}
`;

function expectApart(edits: readonly FileRange[], length: number): void {
  const offsets = edits.toSorted((one, other) => one.start - other.start).flatMap(({ start, end }) => [start, end]);
  const bounded = [0, ...offsets, length];
  expect(bounded).toEqual(bounded.toSorted((one, other) => one - other));
}

test("with a piece of a program cut out", () => {
  const cut = fc.record({ start: fc.noBias(fc.nat(program.length)), length: fc.nat(24), back: fc.nat(2) });
  const property = fc.property(cut, ({ start, length, back }) => {
    const { db, path, world } = fixture("");
    const text = program.slice(0, start) + program.slice(start + length);
    const offset = Math.max(start - back, 0);
    world.write(path, text);
    const { word, items } = completionsAt(db, path, offset);
    for (const item of items) if (item.import) expectApart([word, ...item.import.edits], text.length);
    for (const { edits } of quickFixes(db, { file: path, start: 0, end: text.length })) expectApart(edits, text.length);
    const help = signatureHelpAt(db, path, offset);
    expect(help?.parameters.at(-1)?.[1] ?? 0).toBeLessThanOrEqual(help?.label.length ?? 0);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
