// Items whose page is not where their definition is, asked of the real server and checked against `cargo doc`.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import type { DocLinks } from "../../server/src/lsp/extensions.ts";
import { hasStdSource } from "../harness/machine.ts";
import { Workspace } from "../lsp/workspace.ts";
import { positionOf } from "./position.ts";
import { linkedSource, linkFault } from "./rustdoc-pages.ts";

const sites: Readonly<Record<string, string>> = {
  chart_room: "https://docs.rs/chart-room-rs/0.3.1",
  ink_well: "https://docs.example.org/ink/1.2.0",
};

/** The text around the cursor, which is at `^`, and the page under the `doc` folder. */
const pages: Readonly<Record<string, string | undefined>> = {
  "mod ^private": undefined,
  "struct ^Compass": "chart_room/struct.Compass.html",
  "struct ^OldName": "chart_room/struct.NewName.html",
  "^OldName as": "chart_room/struct.NewName.html",
  "as ^NewName": "chart_room/struct.NewName.html",
  "struct ^Unreachable": undefined,
  "mod ^deep": undefined,
  "struct ^Globbed": "chart_room/struct.Globbed.html",
  "! ^bearing": "chart_room/macro.bearing.html",
  "mod ^open": "chart_room/open/index.html",
  "struct ^Linked": "chart_room/open/struct.Linked.html",
  "open::^Linked": "chart_room/open/struct.Linked.html",
  "struct ^Inlined": "chart_room/open/struct.Inlined.html",
  "open::^Inlined": "chart_room/struct.Inlined.html",
  "struct ^Secret": undefined,
  "mod ^internals": undefined,
  "struct ^FromHidden": "chart_room/struct.FromHidden.html",
  "internals::^FromHidden": "chart_room/struct.FromHidden.html",
  "struct ^StaysHidden": undefined,
  "{^charted": "chart_room/attr.charted.html",
  "^sketch": "chart_room/macro.sketch.html",
  "^Plot": "chart_room/derive.Plot.html",
  "use ^ink::Nib": "ink_well/index.html",
  "ink::^Nib": "chart_room/struct.Nib.html",
  "ink::^Blot": "ink_well/struct.Blot.html",
  "ink::^Quill": "ink_well/struct.Quill.html",
  "fn ^write": "chart_room/fn.write.html",
  "trait ^Steer": "chart_room/trait.Steer.html",
  "const ^LIMIT: u8;": "chart_room/trait.Steer.html#associatedconstant.LIMIT",
  "type ^Wheel;": "chart_room/trait.Steer.html#associatedtype.Wheel",
  "fn ^required(&self);": "chart_room/trait.Steer.html#tymethod.required",
  "fn ^provided": "chart_room/trait.Steer.html#method.provided",
  "enum ^Course": "chart_room/enum.Course.html",
  "^North": "chart_room/enum.Course.html#variant.North",
  "^degrees": "chart_room/enum.Course.html#variant.Turn.field.degrees",
  "pub ^miles": "chart_room/struct.Log.html#structfield.miles",
  "{ ^miles }": "chart_room/struct.Log.html#structfield.miles",
  "^LIMIT: u8 = 1": "chart_room/struct.Log.html#associatedconstant.LIMIT",
  "^Wheel = ()": "chart_room/struct.Log.html#associatedtype.Wheel",
  "^required(&self) {}": "chart_room/struct.Log.html#method.required",
  "^from(miles": "chart_room/struct.Log.html#method.from",
  "^from(b": "chart_room/struct.Log.html#method.from-1",
  "const ^MAX": "chart_room/constant.MAX.html",
  "^r#type": "chart_room/type/index.html",
  "^r#match": "chart_room/type/fn.match.html",
  "pair.^0": "chart_room/struct.Pair.html#structfield.0",
  "pair.^1": "chart_room/struct.Pair.html#structfield.1",
  "bare.^0": "chart_room/struct.Bare.html#structfield.0",
  "Drift { ^0": "chart_room/enum.Course.html#variant.Drift.field.0",
  "Idle { ^0": "chart_room/enum.Course.html#variant.Idle",
  "log.^provided": "chart_room/trait.Steer.html#method.provided",
  "log.^required": "chart_room/struct.Log.html#method.required",
  "Log::^from(true": "chart_room/struct.Log.html#method.from-1",
};

const standardPages: Readonly<Record<string, string>> = {
  "_: ^u8": "std/primitive.u8.html",
  "^String": "std/string/struct.String.html",
  "^Option": "std/option/enum.Option.html",
  "&^str": "std/primitive.str.html",
  "std::^collections": "std/collections/index.html",
  "^HashMap": "std/collections/struct.HashMap.html",
  "^Iterator": "std/iter/trait.Iterator.html",
  "<^Item": "std/iter/trait.Iterator.html#associatedtype.Item",
  "^None": "std/option/enum.Option.html#variant.None",
  "pub ^fn write": "std/keyword.fn.html",
  "-> ^Self": "std/keyword.SelfTy.html",
};

/** Tuple fields have no name where they are declared, so they are asked about where they are used. */
const uses = `fn uses(pair: Pair, bare: Bare, log: Log) {
    let _ = (pair.0, pair.1, bare.0, Course::Drift { 0: 1 }, Course::Idle { 0: 1 });
    let _ = (log.provided(), log.required(), Log::from(true));
}
`;

test.runIf(hasStdSource)("every link is the one that rustdoc wrote", async () => {
  const workspace = new Workspace({}, "chart room #1");
  cpSync("test/cases/docs/link-kinds", workspace.root, { recursive: true });
  const text = readFileSync(workspace.path("src/lib.rs"), "utf8") + uses;
  const [file] = workspace.write({ "src/lib.rs": text });
  execFileSync("cargo", ["doc", "--offline", "--quiet"], { cwd: workspace.root, stdio: "pipe" });
  const client = await workspace.serve({ capabilities: { experimental: { localDocs: true } } });
  const ask = (place: string) => client.requestAt<DocLinks>("experimental/externalDocs", file, positionOf(text, place));

  const folder = pathToFileURL(workspace.path("target/doc")).href;
  for (const [place, page] of Object.entries(pages)) {
    const links = await ask(place);
    expect
      .soft(links, place)
      .toEqual(page ? { web: `${sites[page.split("/")[0]]}/${page}`, local: `${folder}/${page}` } : {});
    expect.soft(links.local && linkFault(links.local), place).toBeUndefined();
  }
  for (const place of ["^from(miles", "^from(b"])
    expect(linkedSource(`${folder}/${pages[place]}`)?.first).toBe(positionOf(text, place).line + 1);

  const rustc = (...args: string[]) => execFileSync("rustc", args, { encoding: "utf8" }).trim();
  const [, release] = rustc("--version").split(" ");
  const installed = pathToFileURL(`${rustc("--print", "sysroot")}/share/doc/rust/html`).href.replace("////", "///");
  for (const [place, page] of Object.entries(standardPages))
    expect
      .soft(await ask(place), place)
      .toEqual({ web: `https://doc.rust-lang.org/${release}/${page}`, local: `${installed}/${page}` });
});
