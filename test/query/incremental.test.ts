// How little of a Rust project an edit or a restart redoes.
import { describe, expect, test } from "vitest";
import { EvolvingProject } from "./evolving-project.ts";

const SOURCE = `
  //- /app/main.rs crate:app deps:library
  mod kitchen;
  mod cellar;
  mod garden;
  //- /app/kitchen.rs
  pub use library::Jar;
  pub fn cook() { let jar = Jar; let _ = jar; }
  pub fn wash() { let _ = Some(Jar); }
  //- /app/cellar.rs
  use crate::kitchen::*;
  pub fn keep() -> Jar { Jar }
  //- /app/garden.rs
  use library::Tin;
  pub fn dig() -> Tin { Tin }
  //- /library/lib.rs crate:library
  pub struct Jar;
  pub struct Tin;
  pub fn fill() { let _ = 1; }
`;

/** Gives every file's diagnostics, and all the queries that ran for them. */
function check(project: EvolvingProject) {
  const results = [...project.files.keys()].map((path) => ({
    messages: project.diagnostics(path).map(({ message }) => `${path}: ${message}`),
    executed: project.executed,
  }));
  const executed = results.flatMap((result) => result.executed);
  const keysOf = (name: string) => executed.filter(({ query }) => query === name).map(({ key }) => key);
  return { messages: results.flatMap((result) => result.messages), executed, keysOf };
}

function checked(): EvolvingProject {
  const project = new EvolvingProject(SOURCE);
  expect(check(project).messages).toEqual([]);
  return project;
}

const naming = (...names: string[]) => names.map((name) => expect.stringContaining(name));

describe.each(["within a session", "across a restart"])("%s", (when) => {
  /** Across a restart, the edit is made while the server is off. */
  function edit(project: EvolvingProject, path: string, old: string, text: string) {
    if (when === "across a restart") project.save();
    project.replace(path, old, text);
    if (when === "across a restart") project.restart();
    return check(project);
  }

  test("typing in a body resolves no import, and redoes only that body", () => {
    const project = checked();
    edit(project, "/app/kitchen.rs", "= jar;", "= ja;");
    const { messages, keysOf } = edit(project, "/app/kitchen.rs", "= ja;", "= j;");
    expect(messages).toEqual(["/app/kitchen.rs: cannot find value `j` in this scope"]);
    expect(keysOf("import")).toEqual([]);
    expect(keysOf("resolveItem")).toEqual(naming("cook"));
    expect(keysOf("fileDiagnostics")).toEqual(["/app/kitchen.rs"]);
  });

  test("moving text moves the diagnostics, and resolves nothing", () => {
    const project = checked();
    edit(project, "/app/kitchen.rs", "= jar;", "= ja;");
    const before = project.diagnostics("/app/kitchen.rs")[0].primary[0].span.start;
    const { keysOf } = edit(project, "/app/kitchen.rs", "pub use", "// Moved.\npub use");
    expect(project.diagnostics("/app/kitchen.rs")[0].primary[0].span.start).toBe(before + "// Moved.\n".length);
    expect([...keysOf("import"), ...keysOf("member"), ...keysOf("resolveItem")]).toEqual([]);
  });

  test("an import edit redoes the modules that can see it", () => {
    const { messages, keysOf } = edit(checked(), "/app/kitchen.rs", "library::Jar", "library::Tin as Jar");
    expect(messages).toEqual([]);
    expect(keysOf("resolveItem")).toEqual(naming("cook", "wash", "keep"));
    const resolved = [...keysOf("import"), ...keysOf("member"), ...keysOf("report")];
    expect(resolved.filter((key) => key.includes("garden"))).toEqual([]);
  });

  test("a dependent stays green while the exports that it uses are the same", () => {
    const project = checked();
    const inBody = edit(project, "/library/lib.rs", "= 1;", "= 2;");
    expect(inBody.executed.filter(({ key }) => key.includes("app"))).toEqual([]);
    const added = edit(project, "/library/lib.rs", "pub struct Tin;", "pub struct Tin; pub struct Box;");
    expect(added.keysOf("resolveItem").filter((key) => key.startsWith("app"))).toEqual([]);
  });

  test("a dependent follows a change of the exports", () => {
    const { messages } = edit(checked(), "/library/lib.rs", "pub struct Tin;", "");
    expect(messages).toEqual(["/app/garden.rs: unresolved import `library::Tin`"]);
  });
});

test("a second start runs no query", () => {
  const project = checked();
  project.replace("/app/garden.rs", "{ Tin }", "{ Tim }");
  const { messages } = check(project);
  project.save();
  project.restart();
  expect(check(project)).toMatchObject({ messages, executed: [] });
  expect(messages).toHaveLength(1);
});

test("a change of features while the server is off is noticed", () => {
  const project = checked();
  project.replace("/library/lib.rs", "pub struct Tin;", '#[cfg(not(feature = "bare"))] pub struct Tin;');
  expect(check(project).messages).toEqual([]);
  project.save();
  project.crates = project.crates.map((crate) => ({ ...crate, cfg: ['feature="bare"'] }));
  project.restart();
  expect(check(project).messages).toEqual(["/app/garden.rs: unresolved import `library::Tin`"]);
});

test("another project reads no file of a library that the first has analysed", () => {
  const first = new EvolvingProject(SOURCE);
  const libraryFiles = (project: EvolvingProject) =>
    check(project)
      .keysOf("fileUnit")
      .filter((key) => /^(core|std)/.test(key));
  expect(libraryFiles(first)).not.toEqual([]);
  first.save();
  expect(libraryFiles(new EvolvingProject(SOURCE, first.store, "another"))).toEqual([]);
});
