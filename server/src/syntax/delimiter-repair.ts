// Balances the delimiters of half-typed code, by indentation, so that the damage stays near the mistake.
import type { Scanner } from "./scanner.ts";
import { closerOf, isClose, isOpen, Token } from "./token-kind.ts";

const closerTexts = [")", "]", "}"];
const shape = (kind: Token): number => (kind - Token.OpenParen) % 4;

export function balanceDelimiters(scan: Scanner): void {
  if (!isBalanced(scan)) new Repair(scan).run();
}

function isBalanced({ kinds, count }: Scanner): boolean {
  const expected: Token[] = [];
  for (let index = 0; index < count; index++) {
    const kind = kinds[index];
    if (isOpen(kind)) expected.push(closerOf(kind));
    else if (isClose(kind) && expected.pop() !== kind) return false;
  }
  return expected.length === 0;
}

class Repair {
  /** The indentation of each token's line, and whether the token is the line's first. */
  private readonly indents: Int32Array;
  private readonly leading: Uint8Array;
  /** Openers less closers, for each shape: how many mistakes are left to find. */
  private readonly surplus = [0, 0, 0];
  /** For each opener that is settled, the index after its group. */
  private readonly groupEnds: Int32Array;
  /** The shapes of the closers to put before a token, innermost first. */
  private readonly insertions = new Map<number, number[]>();
  private readonly strays = new Set<number>();
  private readonly unclosed: number[] = [];

  constructor(private readonly scan: Scanner) {
    const { count, kinds, starts, ends, text } = scan;
    this.indents = new Int32Array(count);
    this.leading = new Uint8Array(count);
    this.groupEnds = new Int32Array(count);
    for (let index = 0; index < count; index++) {
      const gap = text.slice(index > 0 ? ends[index - 1] : 0, starts[index]);
      const lineBreak = gap.lastIndexOf("\n");
      this.leading[index] = lineBreak >= 0 || index === 0 ? 1 : 0;
      this.indents[index] = this.leading[index] ? gap.length - lineBreak - 1 : this.indents[index - 1];
      if (isOpen(kinds[index])) this.surplus[shape(kinds[index])]++;
      else if (isClose(kinds[index])) this.surplus[shape(kinds[index])]--;
    }
  }

  run(): void {
    const { scan } = this;
    const open: number[] = [];
    for (let index = 0; index < scan.count; index++) {
      if (isOpen(scan.kinds[index])) open.push(index);
      else if (isClose(scan.kinds[index])) this.settle(open, index);
    }
    for (const opener of open.reverse()) this.closeEarly(opener, scan.count);
    if (this.unclosed.length > 0) {
      const end = scan.text.trimEnd().length;
      const openers = this.unclosed.slice(0, 5).map((index) => this.label(index, "unclosed delimiter"));
      scan.errors.push({
        message: "this file contains an unclosed delimiter",
        labels: [{ start: end, end: scan.text.length }, ...openers.map((label) => ({ ...label, secondary: true }))],
      });
    }
    this.rewrite();
  }

  private settle(open: number[], closer: number): void {
    const { kinds, texts, errors } = this.scan;
    const closerShape = shape(kinds[closer]);
    for (let opener = open.at(-1); opener !== undefined; opener = open.at(-1)) {
      const openerShape = shape(kinds[opener]);
      const same = openerShape === closerShape;
      const drift = this.leading[closer] ? this.indents[closer] - this.indents[opener] : 0;
      if (this.surplus[closerShape] < 0 && (same ? drift > 0 : this.surplus[openerShape] <= 0)) break;
      open.pop();
      if (same && (this.surplus[openerShape] <= 0 || drift >= 0)) {
        this.groupEnds[opener] = closer + 1;
        return;
      }
      this.surplus[openerShape]--;
      if (!same) {
        errors.push({
          message: `mismatched closing delimiter: \`${texts[closer]}\``,
          labels: [this.label(opener, "unclosed delimiter"), this.label(closer, "mismatched closing delimiter")],
        });
      }
      if (!same && this.surplus[closerShape] < 0) {
        // The closer is of the wrong shape, as in `(]`.
        this.surplus[closerShape]++;
        kinds[closer] = closerOf(kinds[opener]);
        this.groupEnds[opener] = closer + 1;
        return;
      }
      this.closeEarly(opener, closer, same);
    }
    this.surplus[closerShape]++;
    this.strays.add(closer);
    errors.push({
      message: `unexpected closing delimiter: \`${texts[closer]}\``,
      labels: [this.label(closer, "unexpected closing delimiter")],
    });
  }

  /** Closes a group where its statement or its indentation ends, and at `limit` at the latest. */
  private closeEarly(opener: number, limit: number, report = true): void {
    const { kinds } = this.scan;
    let at = opener + 1;
    while (at < limit && !(this.leading[at] && this.indents[at] <= this.indents[opener])) {
      if (kinds[at] === Token.Semicolon && kinds[opener] !== Token.OpenBrace && this.leading[at + 1] !== 0) break;
      at = isOpen(kinds[at]) ? this.groupEnds[at] : at + 1;
    }
    this.groupEnds[opener] = at;
    const shapes = this.insertions.get(at) ?? [];
    shapes.push(shape(kinds[opener]));
    this.insertions.set(at, shapes);
    if (report) this.unclosed.push(opener);
  }

  private label(index: number, text: string): { start: number; end: number; text: string } {
    return { start: this.scan.starts[index], end: this.scan.ends[index], text };
  }

  private rewrite(): void {
    const { scan } = this;
    const { count, texts } = scan;
    const [kinds, flags, starts, ends] = [scan.kinds, scan.flags, scan.starts, scan.ends].map((array) => array.slice());
    scan.count = 0;
    scan.texts = [];
    for (let index = 0; index <= count; index++) {
      for (const closer of this.insertions.get(index) ?? []) {
        scan.push(Token.CloseParen + closer, ends[index - 1], ends[index - 1], closerTexts[closer]);
      }
      if (index === count || this.strays.has(index)) continue;
      scan.push(kinds[index], starts[index], ends[index], texts[index], flags[index]);
    }
  }
}
