// Something wrong in a body.
import type { Location } from "../ir.ts";

export interface Problem {
  /** Absent for a problem in the declarations. */
  readonly location?: Location;
  readonly message: string;
}
