// Ferrule installed outside the checkout, from a tarball and from a git URL.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { brief, cacheEnvironment, Workspace } from "../lsp/workspace.ts";
import { copyExample, run } from "./tools.ts";

/** A repository with the files of the working tree, so that packing does not rebuild what other tests are running. */
function snapshot(destination: string): void {
  const files = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  for (const file of files.filter((file) => file !== "" && existsSync(file))) {
    cpSync(file, join(destination, file), { verbatimSymlinks: true });
  }
  run("git", ["init", "--quiet"], destination);
  run("git", ["add", "--all"], destination);
  run(
    "git",
    ["-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--quiet", "-m", "Snapshot"],
    destination,
  );
}

const sources: Record<string, (repository: string) => string> = {
  "npm pack": (repository) => {
    symlinkSync(resolve("node_modules"), join(repository, "node_modules"));
    return join(repository, run("npm", ["pack", "--silent"], repository).trim());
  },
  "a git URL": (repository) => `git+${pathToFileURL(repository)}`,
};

test.each(Object.keys(sources))("installs from %s, and runs the main job", async (name) => {
  const workspace = new Workspace({ "../user/package.json": "{}" });
  copyExample(workspace.root);
  const [repository, user] = [workspace.path("../repository"), workspace.path("../user")];
  snapshot(repository);
  run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", sources[name](repository)], user);

  const program = join(user, "node_modules/.bin/ferrule");
  const ferrule = (...args: string[]) => run(program, args, workspace.root, cacheEnvironment);
  expect(ferrule("--version")).toMatch(/^ferrule \d+\.\d+\.\d+\n$/);
  const checked = spawnSync(program, ["check"], {
    cwd: workspace.root,
    env: { ...process.env, ...cacheEnvironment },
    encoding: "utf8",
  });
  expect(checked).toMatchObject({ status: 1, stdout: expect.stringContaining("error[E0432]") });
  // util-linux's `script` lends the command a terminal.
  const onTerminal = run("script", ["--quiet", "--command", '"$FERRULE" check', "/dev/null"], workspace.root, {
    ...cacheEnvironment,
    FERRULE: program,
    TERM: "xterm",
    NO_COLOR: "",
    CARGO_TERM_COLOR: "",
  });
  expect(onTerminal).toContain("Checking pantry (1 of 2)");
  expect(onTerminal).toContain("\x1b[1;91merror[E0432]");
  expect(ferrule("docs", "src/lib.rs:3:23")).toContain("struct.BTreeMap.html");
  expect(ferrule("mir", "src/lib.rs:10", "--format", "svg")).toContain("AddWithOverflow");
  expect(existsSync(join(user, "node_modules/ferrule/client/nvim/lua/ferrule/init.lua"))).toBe(true);

  const client = await workspace.serve({ command: [program] });
  expect(brief(await client.diagnostics(workspace.path("src/main.rs")))).toEqual(["E0432 0:12-0:19"]);
});
