// The pages of what the language itself provides: keywords, primitive types and attributes.
import { distributedPage, type Page } from "./page.ts";

const documentedKeywords: ReadonlySet<string> = new Set(
  `as async await become break const continue crate dyn else enum extern false fn for if impl in let loop match mod move
  mut pub ref return self Self static struct super trait true type union unsafe use where while`.split(/\s+/),
);

export function keywordPage(word: string): Page | undefined {
  // `Self` and `self` would be one file where names ignore case.
  return documentedKeywords.has(word)
    ? distributedPage(`std/keyword.${word === "Self" ? "SelfTy" : word}.html`)
    : undefined;
}

/** `name` is a type's, or rustdoc's word for a kind of type, such as `slice` or `never`. */
export const primitivePage = (name: string): Page => distributedPage(`std/primitive.${name}.html`);

/** By page of the Reference, the attributes that have a section there named `the-NAME-attribute`. */
const attributeSections: Readonly<Record<string, string>> = {
  abi: "export_name link_section no_mangle used",
  "attributes/codegen": "cold inline instruction_set naked no_builtins target_feature track_caller",
  "attributes/debugger": "collapse_debuginfo debugger_visualizer",
  "attributes/derive": "automatically_derived",
  "attributes/diagnostics": "deprecated must_use",
  "attributes/limits": "recursion_limit type_length_limit",
  "attributes/testing": "ignore should_panic",
  "attributes/type_system": "non_exhaustive",
  "conditional-compilation": "cfg cfg_attr",
  "crates-and-source-files": "crate_name no_main",
  "items/extern-crates": "no_link",
  "items/external-blocks": "link link_name link_ordinal",
  "items/modules": "path",
  "macros-by-example": "macro_export macro_use",
  "names/preludes": "no_implicit_prelude no_std",
  panic: "panic_handler",
  "procedural-macros": "proc_macro proc_macro_attribute",
  runtime: "windows_subsystem",
};

const otherAttributes: Readonly<Record<string, string>> = {
  "reference/attributes/diagnostics.html#lint-check-attributes": "allow deny expect forbid warn",
  "reference/linkage.html": "crate_type",
  "reference/procedural-macros.html#r-macro.proc.derive": "proc_macro_derive",
  "reference/type-layout.html#representations": "repr",
  "rustdoc/write-documentation/the-doc-attribute.html": "doc",
  "unstable-book/index.html": "feature",
  "reference/attributes/derive.html": "derive",
};

export const keyListing = (table: Readonly<Record<string, string>>, name: string): string | undefined =>
  Object.keys(table).find((key) => table[key].split(/\s+/).includes(name));

/** `name` is a built-in attribute's, a tool's, or the path of a tool's attribute. Unstable attributes have no page. */
export function attributePage(name: string, isTool = name.includes("::")): Page | undefined {
  if (name.startsWith("diagnostic"))
    return distributedPage("reference/attributes/diagnostics.html#the-diagnostic-tool-attribute-namespace");
  if (isTool) return distributedPage("reference/attributes.html#tool-attributes");
  const chapter = keyListing(attributeSections, name);
  const address = chapter ? `reference/${chapter}.html#the-${name}-attribute` : keyListing(otherAttributes, name);
  return address === undefined ? undefined : distributedPage(address);
}
