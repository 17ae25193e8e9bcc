// The error that unwinds a query when nobody wants its answer any more.

export class Cancelled extends Error {
  override readonly name = "Cancelled";

  constructor() {
    super("the work was cancelled");
  }
}
