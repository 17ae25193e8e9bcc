// Copy propagation: single-assignment locals that are copies of one another form a class, and its head replaces them.
import { forEachInstruction } from "../accesses.ts";
import type { FreezeOracle } from "../freeze.ts";
import { type Body, type Local, RETURN_PLACE } from "../ir.ts";
import { localTransferOf } from "../places.ts";
import { renameLocals } from "../rewrite.ts";
import { keepStorage, keepValues } from "./longer-lives.ts";
import { SingleAssignment } from "./single-assignment.ts";

export function copyProp(body: Body, oracle?: FreezeOracle): Body {
  const heads = copyClasses(body, oracle);
  const shared = new Set(heads.filter((head, local) => head !== local));
  if (shared.size === 0) return body;
  const renamed = renameLocals(body, (local) => heads[local]);
  return keepValues(keepStorage(renamed, shared), shared);
}

/** Each local's head. */
export function copyClasses(body: Body, oracle: FreezeOracle | undefined): Local[] {
  const single = new SingleAssignment(body, oracle);
  const heads: Local[] = [...body.locals.keys()];
  let returned: Local | undefined;
  forEachInstruction(
    body,
    (instruction) => {
      const transfer = localTransferOf(instruction);
      if (!transfer) return;
      const { local } = transfer.destination;
      // A borrowed copy keeps its own address: replacing it would make a borrow of the head.
      if (!single.has(local) || !single.has(transfer.source.local) || single.borrowed.has(local)) return;
      const head = heads[transfer.source.local];
      if (local !== RETURN_PLACE) heads[local] = head;
      else if (head > body.argumentCount && !single.borrowed.has(head)) returned = head;
    },
    single.dominators.preorder,
  );
  // The return place cannot be renamed, so it becomes the head of the class that it copies.
  return heads.map((head) => (head === returned ? RETURN_PLACE : head));
}
