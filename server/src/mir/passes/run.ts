// Runs Ferrule's own passes by name.
import type { FreezeOracle } from "../freeze.ts";
import type { Body } from "../ir.ts";
import type { PassName } from "../options.ts";
import { copyProp } from "./copy-prop.ts";
import { destinationPropagation } from "./destination-propagation.ts";
import { gvn } from "./gvn.ts";
import { simplifyCfg } from "./simplify-cfg.ts";
import { simplifyLocals } from "./simplify-locals.ts";

const PASSES: Record<PassName, (body: Body, oracle?: FreezeOracle) => Body> = {
  CopyProp: copyProp,
  GVN: gvn,
  DestinationPropagation: destinationPropagation,
  SimplifyCfg: simplifyCfg,
  SimplifyLocals: simplifyLocals,
};

/** The body must name no local or block that it lacks. */
export function runPasses(body: Body, names: readonly PassName[], oracle?: FreezeOracle): Body {
  return names.reduce((current, name) => PASSES[name](current, oracle), body);
}
