// Bundles the server into dist/.
import { build } from "esbuild";
import { bundleOptions, root } from "./bundle-options.js";

await build({ ...bundleOptions, entryPoints: { ferrule: "server/src/main.ts" }, outdir: `${root}/dist` });
