// Every fuzz target.
import type { FuzzTarget } from "./target.ts";
import { cacheTarget } from "./targets/cache.ts";

export const targets: readonly FuzzTarget[] = [cacheTarget];
