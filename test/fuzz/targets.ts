// Every fuzz target.
import type { FuzzTarget } from "./target.ts";
import { analysisTarget } from "./targets/analysis.ts";
import { cacheTarget } from "./targets/cache.ts";
import { macroMatcherTarget } from "./targets/macro-matcher.ts";
import { mirParserTarget } from "./targets/mir-parser.ts";
import { rustParserTarget } from "./targets/rust-parser.ts";

export const targets: readonly FuzzTarget[] = [
  cacheTarget,
  rustParserTarget,
  macroMatcherTarget,
  mirParserTarget,
  analysisTarget,
];
