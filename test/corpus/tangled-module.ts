// Generates modules whose few names reach each other through imports, globs and macros in every possible way.
import type { Random } from "./sampling.ts";

export interface Line {
  readonly text: string;
  /** The file is still well-formed without it. */
  readonly isOptional: boolean;
}

/** What the generated modules expect before them. */
export const preamble = "macro_rules! same { ($($token:tt)*) => { $($token)* }; }";

const modules = ["a", "b", "c", "a::inner"];
const typeNames = ["Red", "Blue", "Option"];
const valueNames = ["Red", "Blue", "call"];
const moduleNames = ["box_", "inner"];
const macroNames = ["shout", "call"];
const allNames = [...new Set([...typeNames, ...valueNames, ...moduleNames, ...macroNames])];

/** One item to a line. Most of these programs have errors; deleting the lines that have them leaves a valid one. */
export function tangledModule(name: string, random: Random): Line[] {
  const pick = (choices: readonly string[]) => random.pick(choices) ?? "";
  const oneOf = (...makers: (() => string)[]) => random.pick(makers)?.() ?? "";
  const visibility = () => pick(["", "", "pub ", "pub ", "pub ", "pub(crate) ", "pub(super) "]);
  const known = () => `crate::${name}::${pick(modules)}`;
  const module = () =>
    oneOf(
      known,
      known,
      known,
      () => pick(["super", "self"]),
      () => pick(moduleNames),
      () => `${known()}::${pick(moduleNames)}`,
    );
  const path = (names: readonly string[]) =>
    oneOf(
      () => pick(names),
      () => `${module()}::${pick(names)}`,
    );
  const glob = () => `${visibility()}use ${module()}::*;`;
  const named = () => `${visibility()}use ${module()}::${pick(allNames)};`;
  const import_ = () =>
    oneOf(glob, glob, glob, named, named, () => `${visibility()}use ${path(allNames)} as ${pick(allNames)};`);
  const definition = () =>
    oneOf(
      () => `${visibility()}struct ${pick(["Red", "Blue"])}${pick([";", " {}", "(u8);"])}`,
      () => `${visibility()}fn ${pick(valueNames)}() {}`,
      () => `${visibility()}enum ${pick([...typeNames, "box_"])} { Red, Blue {} }`,
      () => `${visibility()}mod box_ { pub struct ${pick(typeNames)}; pub fn call() {} }`,
      () => `macro_rules! ${pick(macroNames)} { () => { ${pick(["", "pub struct Blue;", "pub fn call() {}"])} }; }`,
    );
  const usage = () =>
    oneOf(
      () => `const _: () = { let _ = ${path(valueNames)}; };`,
      () => `const _: () = { let _: ${path(["Red", "Blue"])}; };`,
      () => `const _: () = { use ${module()}::*; let _ = ${pick(valueNames)}; };`,
      () => `${path(macroNames)}!();`,
    );
  const item = () => oneOf(definition, definition, import_, import_, import_, usage, usage);
  const items = (): Line[] =>
    Array.from({ length: 9 }, () => ({
      text: random.fraction() < 0.15 ? `same! { ${item()} }` : item(),
      isOptional: true,
    }));
  const inModule = (title: string, lines: Line[]): Line[] => [
    { text: `${title} {`, isOptional: false },
    ...lines,
    { text: "}", isOptional: false },
  ];
  return inModule(`pub mod ${name}`, [
    ...inModule("pub mod a", [...items(), ...inModule("pub mod inner", items())]),
    ...inModule("mod b", items()),
    ...inModule("pub mod c", items()),
  ]);
}
