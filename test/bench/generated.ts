// A generated workspace whose crates grow in both number and size, while each module stays alike.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Bench } from "./servers.ts";
import { setUpOnce, type Workload } from "./workloads.ts";

const MODULES_IN_GROUP = 20;
const TYPES_IN_MODULE = 4;
const SHAPES = { 1: { crates: 3, groups: 2 }, 10: { crates: 6, groups: 10 } };

/** The edited file is the last module of the last crate, which reaches all the others through its imports. */
export function generatedWorkload({ directory }: Bench, scale: keyof typeof SHAPES): Workload {
  const { crates, groups } = SHAPES[scale];
  const root = join(directory, `generated-${scale}x`);
  setUpOnce(root, (staging) => {
    const write = (path: string, text: string) => {
      mkdirSync(dirname(join(staging, path)), { recursive: true });
      writeFileSync(join(staging, path), text);
    };
    write("Cargo.toml", '[workspace]\nmembers = ["layer*"]\nresolver = "2"\n');
    for (const crate of upTo(crates)) {
      write(`layer${crate}/Cargo.toml`, manifest(crate));
      write(`layer${crate}/src/lib.rs`, `${PREAMBLE}\n${lines(groups, (group) => `pub mod group${group};`)}`);
      for (const group of upTo(groups)) {
        const folder = `layer${crate}/src/group${group}`;
        write(
          `${folder}/mod.rs`,
          lines(MODULES_IN_GROUP, (part) => `pub mod part${part};\npub use part${part}::*;`),
        );
        for (const part of upTo(MODULES_IN_GROUP)) write(`${folder}/part${part}.rs`, module(crate, group, part));
      }
    }
  });
  const file = join(root, `layer${crates - 1}/src/group${groups - 1}/part${MODULES_IN_GROUP - 1}.rs`);
  return { title: `generated ${scale}x`, root, file, function: "fn insert(", features: [] };
}

const PREAMBLE = `pub trait Weigh {
    fn weight(&self) -> usize;
}

macro_rules! counter {
    ($name:ident) => {
        pub fn $name(&self) -> usize {
            self.entries.len()
        }
    };
}
`;

function manifest(crate: number): string {
  const dependency = crate === 0 ? "" : `below = { package = "layer${crate - 1}", path = "../layer${crate - 1}" }\n`;
  return `[package]\nname = "layer${crate}"\nversion = "0.1.0"\nedition = "2021"\n\n[dependencies]\n${dependency}`;
}

function module(crate: number, group: number, part: number): string {
  const neighbours = [
    part > 0 && `super::Shelf${part - 1}x0`,
    group > 0 && `crate::group${group - 1}::Shelf${part}x1`,
    crate > 0 && `below::group${group}::Shelf${part}x2`,
  ].filter((path) => path !== false);
  const imports = neighbours.map((path, index) => `use ${path} as Neighbour${index};\n`).join("");
  const fields = lines(neighbours.length, (index) => `    pub neighbour${index}: Option<Box<Neighbour${index}>>,`);
  const types = lines(TYPES_IN_MODULE, (index) => shelf(`Shelf${part}x${index}`, fields));
  return `use crate::Weigh;\nuse std::collections::BTreeMap;\n${imports}\n${types}`;
}

function shelf(name: string, fields: string): string {
  return `#[derive(Clone, Debug, Default)]
pub struct ${name} {
    entries: BTreeMap<String, Vec<u32>>,
${fields}}

impl ${name} {
    counter!(count);

    pub fn insert(&mut self, name: &str, amount: u32) -> Result<usize, String> {
        let amounts = self.entries.entry(name.to_string()).or_default();
        match amounts.iter().position(|known| *known == amount) {
            Some(index) => Err(format!("{name} has {amount} at {index}")),
            None => {
                amounts.push(amount);
                Ok(self.weight())
            }
        }
    }
}

impl Weigh for ${name} {
    fn weight(&self) -> usize {
        self.entries.values().map(Vec::len).sum()
    }
}
`;
}

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

function lines(count: number, line: (index: number) => string): string {
  return upTo(count).reduce((text, index) => `${text}${line(index)}\n`, "");
}
