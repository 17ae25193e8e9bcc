// The fixture format.
import { expect, test } from "vitest";
import { crateDiagnostics } from "../../server/src/ide/diagnostics.ts";
import { fixture } from "./fixture.ts";

test("splits files and crates, and takes the markers out", () => {
  const project = fixture(`
    //- /main.rs crate:app deps:renamed=library cfg:on,feature=fast edition:2024
    mod «child»;
    //- /child.rs
    pub fn f() {
        «renamed::«g$0»»()
    }
    //- /library/lib.rs crate:library version:1.2.3
    pub fn g() {}
  `);
  expect(project.path).toBe("/child.rs");
  expect(project.text()).toBe("pub fn f() {\n    renamed::g()\n}\n");
  expect(project.text().slice(project.offset)).toBe("()\n}\n");
  expect(project.marked.map(project.slice)).toEqual(["child", "renamed::g", "g"]);
  expect(project.crates).toMatchObject([
    {
      name: "app",
      edition: 2024,
      cfg: ["on", 'feature="fast"'],
      dependencies: [{ name: "renamed", crate: "library" }],
    },
    { name: "library", origin: "registry", package: { version: "1.2.3" } },
  ]);
  expect(crateDiagnostics(project.db, project.crates[0].id)).toEqual([]);
});

test("applies edits, and analyses the new text", () => {
  const project = fixture("pub fn «f»() { let _ = «vec![Some(1)]»; }");
  const [name, value] = project.marked;
  expect(crateDiagnostics(project.db, project.crates[0].id)).toEqual([]);
  project.apply([
    { ...name, text: "longer" },
    { ...value, text: "" },
  ]);
  expect(project.text()).toBe("pub fn longer() { let _ = ; }");
  expect(crateDiagnostics(project.db, project.crates[0].id)).toMatchObject([
    { message: "expected expression, found `;`" },
  ]);
});
