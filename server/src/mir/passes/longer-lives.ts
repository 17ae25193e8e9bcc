// What a pass owes to a local that it makes hold its value for longer, or for other locals.
import type { Body, Local, Operand } from "../ir.ts";
import { contains, isIndirect, transferOf } from "../places.ts";
import { mapInstructions, type Rewriter, rewrite } from "../rewrite.ts";

/** Gives the locals storage throughout the body, and removes the copies of them to themselves. */
export function keepStorage(body: Body, locals: ReadonlySet<Local>): Body {
  return mapInstructions(body, (statement) => {
    if (statement.kind === "storageLive" || statement.kind === "storageDead") {
      return locals.has(statement.local) ? undefined : statement;
    }
    const transfer = transferOf(statement);
    if (!transfer || !locals.has(transfer.source.local)) return statement;
    const { destination, source } = transfer;
    return contains(destination, source) && contains(source, destination) ? undefined : statement;
  });
}

/** A move may leave its place uninitialised, so moves out of the locals become copies. */
export function keepValues(body: Body, locals: ReadonlySet<Local>): Body {
  const rewriter: Rewriter = {
    place: (place) => place,
    operand: (operand): Operand =>
      operand.kind === "move" && locals.has(operand.place.local) && !isIndirect(operand.place)
        ? { kind: "copy", place: operand.place }
        : operand,
  };
  return mapInstructions(
    body,
    (statement) => rewrite(statement, rewriter),
    (terminator) => rewrite(terminator, rewriter),
  );
}
