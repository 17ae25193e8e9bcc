// Each `let name = ...; //: Type` in the files of inference/ gives the type that Ferrule and rustc must find.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { displayType } from "../../server/src/types/display.ts";
import { stdFixture } from "../harness/fixture.ts";
import { hasReference, hasStdSource } from "../harness/machine.ts";
import { inferAll, localsOf } from "./inferred.ts";

const folder = join(import.meta.dirname, "inference");
const expectation = /^( *let (?:mut )?)(\w+)( = .*;) \/\/: (.*)$/gm;

describe.each(readdirSync(folder))("%s", (file) => {
  const source = readFileSync(join(folder, file), "utf8");

  test.runIf(hasStdSource)("has the types that it says, and no mismatch", { timeout: 120_000 }, async () => {
    const fixture = await stdFixture(source);
    const locals = localsOf(fixture);
    const annotated = fixture.text().replace(expectation, (_, start, name, rest, _type, offset) => {
      const type = locals.get(offset + start.length);
      return `${start}${name}${rest} //: ${type && displayType(fixture.db, type)}`;
    });
    expect(annotated).toBe(fixture.text());
    expect(inferAll(fixture).flatMap(({ mismatches }) => mismatches)).toEqual([]);
  });

  test.runIf(hasReference)("is right for rustc", { timeout: 60_000 }, () => {
    const checked = source.replace(expectation, "$1$2$3 let _: std::marker::PhantomData<$4> = type_of(&$2);");
    const input = `${checked}\nfn type_of<T>(_: &T) -> std::marker::PhantomData<T> { std::marker::PhantomData }`;
    const output = mkdtempSync(join(tmpdir(), "ferrule-types-"));
    const options = ["--edition=2021", "--crate-type=lib", "--emit=metadata", "-Awarnings", "--out-dir", output, "-"];
    const { stderr } = spawnSync("rustc", options, { input, encoding: "utf8" });
    rmSync(output, { recursive: true });
    expect(stderr).toBe("");
  });
});
