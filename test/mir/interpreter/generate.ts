// Makes random MIR programs with branches, loops, moves, borrows, cells and unwinding.
import type { Random } from "../../corpus/sampling.ts";

const CELL = "std::cell::Cell<u32>";
const PAIR = "(u32, u32)";
const NESTED = `(u32, ${CELL})`;
const OPTION = "std::option::Option<u32>";
const VALUES = ["u32", "u32", "u32", PAIR, "[u32; 2]", OPTION, CELL, NESTED];
const POINTERS = ["&u32", "&u32", "&mut u32", `&${PAIR}`, `&${CELL}`, `&${NESTED}`];

const PARAMETERS = ["u32", "u32", `&${PAIR}`, `&${CELL}`, "&mut u32"];

/** The variables of one lexical block. */
interface Scope {
  readonly declared: number[];
  /** Those that are initialised, this block's and the outer ones'. */
  usable: number[];
}

export function generateProgram(random: Random): string {
  return new Generator(random).text();
}

class Generator {
  private readonly types: string[];
  private readonly blocks: { lines: string[]; cleanup: boolean }[] = [];
  private readonly marked = new Set<number>();
  private readonly borrowed = new Set<number>();
  private current = this.newBlock();
  private scope: Scope = { declared: [], usable: PARAMETERS.map((_, index) => index + 1) };

  constructor(private readonly random: Random) {
    this.types = [this.pick(["u32", PAIR, OPTION]), ...PARAMETERS];
    this.statements(3, 14);
    this.leave();
  }

  text(): string {
    const parameters = PARAMETERS.map((type, index) => `_${index + 1}: ${type}`).join(", ");
    const lets = this.types.flatMap((type, local) =>
      local > 0 && local <= PARAMETERS.length ? [] : `    let mut _${local}: ${type};\n`,
    );
    const blocks = this.blocks.map(
      ({ lines, cleanup }, id) =>
        `\n    bb${id}${cleanup ? " (cleanup)" : ""}: {\n${lines.map((line) => `        ${line};\n`).join("")}    }\n`,
    );
    return `fn generated(${parameters}) -> ${this.types[0]} {\n${lets.join("")}${blocks.join("")}}\n`;
  }

  private statements(depth: number, most: number): void {
    const simple = [
      this.declare,
      this.declare,
      this.declare,
      this.alias,
      this.alias,
      this.update,
      this.call,
      this.observe,
    ];
    const choices = depth > 0 ? [...simple, ...simple, this.branch, this.match, this.loop, this.detour] : simple;
    for (let count = 1 + this.below(most); count > 0; count--) this.pick(choices).call(this, depth - 1);
  }

  private declare(): void {
    this.define(this.pick([...VALUES, ...POINTERS]));
  }

  private alias(): void {
    const source = this.pick(this.scope.usable);
    this.define(this.types[source], this.take(source));
  }

  /** A reference is never reassigned, so none outlives what it points to. */
  private update(): void {
    const type = this.pick(VALUES);
    const place = this.pick(this.places(type, true));
    if (place !== undefined) this.emit(`${place} = ${this.take(this.define(type))}`);
  }

  private observe(): void {
    this.invoke(
      "observe",
      [this.pick(this.scope.usable), this.pick(this.scope.usable)].map((local) => `copy _${local}`),
    );
  }

  private call(): void {
    const [name, ...types] = this.pick([
      ["risky", "u32"],
      ["poke", "&mut u32"],
      ["bump", `&${CELL}`],
      ["same", "&u32", "&u32"],
      ["observe", this.pick(VALUES)],
    ]);
    const args = types.map((type) => this.define(type));
    this.invoke(
      name,
      args.map((local) => this.take(local)),
    );
  }

  private invoke(name: string, args: readonly string[]): void {
    const spared = this.scope.usable.filter((local) => this.types[local] === "u32");
    const reused = this.chance(0.2) ? this.pick(spared.filter((local) => !this.borrowed.has(local))) : undefined;
    const result = reused ?? this.newLocal("u32");
    const [next, cleanup, resume] = [this.newBlock(), this.newBlock(true), this.newBlock(true)];
    this.emit(`_${result} = ${name}(${args.join(", ")}) -> [return: bb${next}, unwind: bb${cleanup}]`);
    const seen = this.pick(spared.filter((local) => local !== result));
    const scratch = this.types.push("u32") - 1;
    this.blocks[cleanup].lines.push(
      `_${scratch} = observe(${seen ? `copy _${seen}` : ""}) -> [return: bb${resume}, unwind terminate(cleanup)]`,
    );
    this.blocks[resume].lines.push("resume");
    this.current = next;
    if (reused === undefined) this.scope.usable.push(result);
  }

  private branch(depth: number): void {
    const condition = this.define(
      "bool",
      `${this.pick(["Lt", "Lt", "Eq"])}(${this.operand("u32")}, ${this.operand("u32")})`,
    );
    this.fork(this.take(condition), depth, () => {});
  }

  private match(depth: number): void {
    const option = this.pick(this.places(OPTION, false)) ?? `_${this.define(OPTION)}`;
    const tag = this.define("isize", `discriminant(${option})`);
    this.fork(this.take(tag), depth, () => this.define("u32", `copy ((${option} as Some).0: u32)`));
  }

  /** Both arms assign one result, unless they return. */
  private fork(condition: string, depth: number, enterSecond: () => void): void {
    const result = this.newLocal(this.pick(VALUES));
    const [first, second, join] = [this.newBlock(), this.newBlock(), this.newBlock()];
    this.emit(`switchInt(${condition}) -> [0: bb${first}, otherwise: bb${second}]`);
    for (const arm of [first, second]) {
      this.current = arm;
      this.inScope(() => {
        if (arm === second) enterSecond();
        this.statements(depth, 4);
        this.emit(`_${result} = ${this.rvalue(this.types[result])}`);
      });
      if (arm === first && this.chance(0.15)) this.leave();
      else this.emit(`goto -> bb${join}`);
    }
    this.current = join;
    this.scope.usable.push(result);
  }

  private loop(depth: number): void {
    const [counter, more] = [this.newLocal("u32"), this.newLocal("bool")];
    const [head, body, exit] = [this.newBlock(), this.newBlock(), this.newBlock()];
    this.emit(`_${counter} = const 0_u32`, `goto -> bb${head}`);
    this.current = head;
    this.emit(
      `_${more} = Lt(copy _${counter}, const ${this.below(4)}_u32)`,
      `switchInt(move _${more}) -> [0: bb${exit}, otherwise: bb${body}]`,
    );
    this.current = body;
    this.inScope(() => {
      this.define("u32", `copy _${counter}`);
      this.statements(depth, 6);
    });
    this.emit(`_${counter} = Add(copy _${counter}, const 1_u32)`, `goto -> bb${head}`);
    this.current = exit;
  }

  /** Control flow that makes no difference. */
  private detour(): void {
    const [empty, next] = [this.newBlock(), this.newBlock()];
    const fork = `switchInt(copy _1) -> [0: bb${empty}, otherwise: bb${next}]`;
    this.emit(this.chance(0.5) ? fork : `goto -> bb${empty}`);
    this.blocks[empty].lines.push(`goto -> bb${next}`);
    this.current = next;
  }

  private leave(): void {
    this.inScope(() =>
      this.emit(`_0 = ${this.chance(0.7) ? this.operand(this.types[0]) : this.rvalue(this.types[0])}`),
    );
    this.emit("return");
  }

  private inScope(fill: () => void): void {
    const outer = this.scope;
    this.scope = { declared: [], usable: [...outer.usable] };
    fill();
    for (const local of this.scope.declared.reverse()) if (this.marked.has(local)) this.emit(`StorageDead(_${local})`);
    this.scope = outer;
  }

  private define(type: string, rvalue = this.rvalue(type)): number {
    const local = this.newLocal(type);
    this.emit(`_${local} = ${rvalue}`);
    this.scope.usable.push(local);
    return local;
  }

  private rvalue(type: string): string {
    const existing = this.chance(0.4) ? this.pick(this.places(type, false)) : undefined;
    return existing ? `copy ${existing}` : this.built(type);
  }

  private built(type: string): string {
    const number = () => this.operand("u32");
    if (type === "u32")
      return this.chance(0.2)
        ? number()
        : `${this.pick(["Add", "Add", "Sub", "Mul", "BitXor"])}(${number()}, ${number()})`;
    if (type === PAIR) return `(${number()}, ${number()})`;
    if (type === NESTED) return `(${number()}, ${this.operand(CELL)})`;
    if (type === CELL) return `Cell::<u32> { value: ${number()} }`;
    if (type === OPTION) return this.chance(0.3) ? "Option::<u32>::None" : `Option::<u32>::Some(${number()})`;
    if (!type.startsWith("&")) return `[${number()}, ${number()}]`;
    const [, mutable = "", target] = /^&(mut )?(.*)/.exec(type) ?? [];
    const place = this.pick(this.places(target, mutable !== "")) ?? `_${this.define(target)}`;
    this.borrowed.add(Number(/_(\d+)/.exec(place)?.[1]));
    return `&${mutable}${place}`;
  }

  private operand(type: string): string {
    if (type === "u32" && this.chance(0.2)) return `const ${this.below(9)}_u32`;
    const place = this.pick(this.places(type, false));
    return place ? `copy ${place}` : this.take(this.define(type, this.built(type)));
  }

  /** Moves the variable if it may be done away with, and else copies it. */
  private take(local: number): string {
    if (!this.scope.declared.includes(local) || this.borrowed.has(local) || this.chance(0.3)) return `copy _${local}`;
    this.scope.usable = this.scope.usable.filter((other) => other !== local);
    return `move _${local}`;
  }

  /** Every initialised place of a type. A cell's content can be read, but only `bump` writes it. */
  private places(type: string, writable: boolean): string[] {
    const within = (place: string, own: string): string[] => {
      const found = own === type ? [place] : [];
      if (own.startsWith("&mut ")) return [...found, ...within(`(*${place})`, own.slice(5))];
      if (own.startsWith("&")) return writable ? found : [...found, ...within(`(*${place})`, own.slice(1))];
      if (own === "[u32; 2]")
        return [...found, ...this.indexes().flatMap((index) => within(`${place}[_${index}]`, "u32"))];
      const fields =
        own === PAIR ? ["u32", "u32"] : own === NESTED ? ["u32", CELL] : own === CELL && !writable ? ["u32"] : [];
      return [...found, ...fields.flatMap((field, index) => within(`(${place}.${index}: ${field})`, field))];
    };
    if (type === "u32" && this.chance(0.05)) {
      const bit = this.define("u32", "BitAnd(copy _1, const 1_u32)");
      this.define("usize", `copy _${bit} as usize (IntToInt)`);
    }
    return this.scope.usable.flatMap((local) => within(`_${local}`, this.types[local]));
  }

  private indexes(): number[] {
    return this.scope.usable.filter((local) => this.types[local] === "usize");
  }

  private newLocal(type: string): number {
    const local = this.types.push(type) - 1;
    this.scope.declared.push(local);
    if (this.chance(0.7)) this.marked.add(local);
    if (this.marked.has(local)) this.emit(`StorageLive(_${local})`);
    return local;
  }

  private newBlock(cleanup = false): number {
    return this.blocks.push({ lines: [], cleanup }) - 1;
  }

  private emit(...lines: string[]): void {
    this.blocks[this.current].lines.push(...lines);
  }

  private pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  private below(limit: number): number {
    return Math.floor(this.random.fraction() * limit);
  }

  private chance(probability: number): boolean {
    return this.random.fraction() < probability;
  }
}
