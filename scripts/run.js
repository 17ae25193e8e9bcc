// Bundles one TypeScript tool and runs it: `node scripts/run.js TOOL.ts [ARGUMENT...]`.
// Bundling inlines enums, so a tool measures the code as it ships. The tool runs on a large stack, as analysis does.
import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import { bundleOptions, root } from "./bundle-options.js";

const [tool, ...argv] = process.argv.slice(2);
const outfile = resolve(root, `.tools/run-${process.pid}.js`);
await build({ ...bundleOptions, entryPoints: [resolve(tool)], outfile, packages: "external" });
process.on("exit", () => rmSync(outfile, { force: true }));
new Worker(outfile, { argv, resourceLimits: { stackSizeMb: 256, maxOldGenerationSizeMb: 8192 } }).on("exit", (code) => {
  process.exitCode = code;
});
