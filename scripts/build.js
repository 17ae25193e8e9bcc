// Bundles the server into dist/.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { bundleOptions, root } from "./bundle-options.js";

const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

rmSync(join(root, "dist"), { recursive: true, force: true });
await build({
  ...bundleOptions,
  entryPoints: {
    ferrule: "server/src/main.ts",
    "lsp-worker": "server/src/lsp/worker.ts",
    "cli-worker": "server/src/cli/worker.ts",
  },
  outdir: join(root, "dist"),
  // What `import()` loads stays in a file of its own, which a run that does not need it never reads.
  splitting: true,
  define: { FERRULE_BUILD: JSON.stringify({ version, id: hashSources() }) },
});

/** The disk cache is keyed by this hash, so that no build reads what another wrote. */
function hashSources() {
  const hash = createHash("sha256");
  const sources = readdirSync(join(root, "server/src"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `server/src/${name}`);
  for (const name of [...sources.sort(), "package.json"]) {
    hash.update(`${name}\0`).update(readFileSync(join(root, name)));
  }
  return hash.digest("hex").slice(0, 16);
}
