// Builds the VS Code extension in client/vscode around the server in dist/. With `--package [FILE]`, packs a .vsix too.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { bundleOptions, root } from "./bundle-options.js";

const extension = join(root, "client/vscode");
const [flag, file = "ferrule.vsix"] = process.argv.slice(2);

rmSync(join(extension, "dist"), { recursive: true, force: true });
await build({
  ...bundleOptions,
  entryPoints: ["client/vscode/src/extension.ts"],
  outfile: join(extension, "dist/extension.cjs"),
  format: "cjs",
  banner: {},
  external: ["vscode"],
  sourcemap: flag !== "--package",
});
cpSync(join(root, "dist"), join(extension, "dist/server"), { recursive: true });
writeFileSync(join(extension, "dist/server/package.json"), '{ "type": "module" }\n');
cpSync(join(root, "LICENSE"), join(extension, "LICENSE"));

if (flag === "--package") {
  const { createVSIX } = await import("@vscode/vsce");
  await createVSIX({ cwd: extension, packagePath: resolve(file), dependencies: false, allowMissingRepository: true });
}
