// Finds the locals that are assigned once, before every use, and can never change afterwards.
import { forEachAccess, forEachDeclaredAccess, forEachInstruction, isBookkeeping, isWrite } from "../accesses.ts";
import { Dominators, isUnwindEdge } from "../control-flow.ts";
import { type FreezeOracle, isFreeze } from "../freeze.ts";
import type { Body, Instruction, Local, Location } from "../ir.ts";
import { isIndirect, isWhole } from "../places.ts";
import { pointerOf } from "../type-text.ts";

const ENTRY: Location = { block: 0, index: -1 };

export class SingleAssignment {
  readonly dominators: Dominators;
  /** The locals of which a shared borrow is taken. */
  readonly borrowed = new Set<Local>();
  private readonly body: Body;
  private readonly definitions: (Location | undefined)[];
  private readonly excluded: Uint8Array;

  constructor(body: Body, oracle: FreezeOracle | undefined) {
    this.body = body;
    this.dominators = new Dominators(body);
    this.definitions = body.locals.map((_, local) => (local >= 1 && local <= body.argumentCount ? ENTRY : undefined));
    this.excluded = new Uint8Array(body.locals.length);
    forEachDeclaredAccess(body, ({ local }, access) => {
      if (access === "unknown") this.excluded[local] = 1;
    });
    // A signature shortens paths, but the `let` of a reference to an argument spells its type in full.
    const types = [...body.locals];
    const visit = (instruction: Instruction, location: Location) => {
      this.record(instruction, location);
      if (instruction.kind !== "assign" || instruction.rvalue.kind !== "borrow") return;
      const { place, rvalue } = instruction;
      if (!isWhole(place) || !isWhole(rvalue.place) || rvalue.place.local > body.argumentCount) return;
      types[rvalue.place.local] = pointerOf(body.locals[place.local])?.pointee ?? types[rvalue.place.local];
    };
    forEachInstruction(body, visit, this.dominators.preorder);
    for (const local of this.borrowed) {
      if (this.has(local) && !isFreeze(types[local], oracle)) this.excluded[local] = 1;
    }
  }

  has(local: Local): boolean {
    return this.excluded[local] === 0 && this.definitions[local] !== undefined;
  }

  /** Whether the local has been assigned on every path to the location. */
  isAssignedAt(local: Local, location: Location): boolean {
    const definition = this.definitions[local];
    if (definition === undefined || !this.dominators.precedes(definition, location)) return false;
    // A call that unwinds assigns nothing. Only unwinding leads from its block to a cleanup block.
    const { cleanup, statements } = this.body.blocks[definition.block];
    return (
      definition.index < statements.length ||
      cleanup === this.body.blocks[location.block].cleanup ||
      this.followsReturn(definition, location)
    );
  }

  private followsReturn(call: Location, location: Location): boolean {
    const edge = this.body.blocks[call.block].terminator.edges.find((each) => !isUnwindEdge(each));
    return (
      edge !== undefined &&
      this.dominators.precedes(call, { block: edge.target, index: 0 }) &&
      this.dominators.precedes({ block: edge.target, index: -1 }, location)
    );
  }

  private record(instruction: Instruction, location: Location): void {
    forEachAccess(instruction, (place, access) => {
      if (isBookkeeping(access)) return;
      const { local } = place;
      const direct = !isIndirect(place);
      if (direct && access === "sharedBorrow") this.borrowed.add(local);
      if (direct && isWrite(access)) {
        const defines = isWhole(place) && (instruction.kind === "assign" || instruction.kind === "call");
        if (defines && !this.definitions[local]) this.definitions[local] = location;
        else this.excluded[local] = 1;
      } else if (direct && (access === "mutableBorrow" || access === "drop" || access === "unknown")) {
        this.excluded[local] = 1;
      } else if (!this.isAssignedAt(local, location)) {
        this.excluded[local] = 1;
      }
    });
  }
}
