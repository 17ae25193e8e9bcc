// Turns rustdoc's Markdown into Markdown that an editor can show safely: no HTML, no images, and only known links.

/** Gives the address for a link's destination as it is written, or nothing if it should stay text. */
export type LinkResolver = (destination: string) => string | undefined;

export function editorMarkdown(docs: string, resolve: LinkResolver): string {
  const blocks = splitBlocks(docs);
  const references = new Map<string, string>();
  const withoutDefinitions = (text: string) =>
    text.replace(linkDefinition, (_, label: string, destination: string) => {
      if (!references.has(normalize(label))) references.set(normalize(label), destination);
      return "";
    });
  return blocks
    .map((block) => (block.language === undefined ? { ...block, text: withoutDefinitions(block.text) } : block))
    .map(({ text, language }) =>
      language === undefined ? prose(text, references, resolve).trim() : codeBlock(text, language),
    )
    .filter((text) => text !== "")
    .join("\n\n");
}

/** The fence is longer than any run of backticks in the code, which so cannot end it. */
export function codeBlock(code: string, language = "rust"): string {
  const longest = (code.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

const linkDefinition = /^ {0,3}\[(?!\^)([^\]\n]+)\]:[ \t]*\n?[ \t]*(\S+)(?:[ \t]+["'(].*)?[ \t]*$\n?/gm;
const normalize = (label: string): string => label.trim().replace(/\s+/g, " ").toLowerCase();

interface Block {
  readonly text: string;
  /** Absent for prose. */
  readonly language?: string;
}

function splitBlocks(docs: string): Block[] {
  const lines = docs.split("\n");
  const blocks: Block[] = [];
  let text: string[] = [];
  let inList = false;
  const addCode = (code: readonly string[], info: string) => {
    const language = languageOf(info);
    const shown = language === "rust" ? code.filter((line) => !/^\s*#( |$)/.test(line)) : code;
    const unescaped = language === "rust" ? shown.map((line) => line.replace(/^(\s*)##/, "$1#")) : shown;
    blocks.push({ text: text.join("\n") }, { text: unescaped.join("\n").trimEnd(), language });
    text = [];
  };
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at];
    const [, indent, fence, info] = /^(\s*)(`{3,}(?!.*`)|~{3,})(.*)$/.exec(line) ?? [];
    const start = at;
    if (fence) {
      const closes = (other: string) => other.trim().startsWith(fence) && /^(`+|~+)$/.test(other.trim());
      for (at++; at < lines.length && !closes(lines[at]); ) at++;
      const margin = new RegExp(`^\\s{0,${indent.length}}`);
      addCode(
        lines.slice(start + 1, at).map((code) => code.replace(margin, "")),
        info,
      );
    } else if (!inList && /^( {4}|\t)\s*\S/.test(line) && (lines[at - 1] ?? "").trim() === "") {
      while (at + 1 < lines.length && /^( {4}|\t|\s*$)/.test(lines[at + 1])) at++;
      addCode(
        lines.slice(start, at + 1).map((code) => code.replace(/^( {4}|\t)/, "")),
        "",
      );
    } else {
      if (/^\s*([-*+]|\d+[.)])\s/.test(line)) inList = true;
      else if (/^\S/.test(line) && (lines[at - 1] ?? "").trim() === "") inList = false;
      text.push(line);
    }
  }
  return [...blocks, { text: text.join("\n") }];
}

const testOptions =
  /^(rust|ignore(-.*)?|no_run|should_panic|compile_fail|edition\d+|E\d{4}|test_harness|standalone_crate)$/;

/** A block is Rust unless it names another language. */
function languageOf(info: string): string {
  const words = info
    .replace(/\(.*\)/, "")
    .split(/[\s,]+/)
    .filter((word) => word !== "");
  const other = words.includes("rust") ? undefined : words.find((word) => !testOptions.test(word));
  if (other === undefined) return "rust";
  return /^[\w+-]+$/.test(other) ? other : "text";
}

const label = String.raw`(?:\x60[^\x60\n]*\x60|\[[^\[\]\x60]*\]|[^\[\]\x60]){0,400}`;
const inline = new RegExp(
  [
    String.raw`(?<escaped>\\[^\n])`,
    String.raw`(?<code>(?<ticks>\x60+)(?!\x60)(?:[^\n]|\n(?!\s*\n)){0,1000}?(?<!\x60)\k<ticks>(?!\x60))`,
    String.raw`!?\[(?<text>${label})\](?:\(\s*(?<target>(?:[^\s()]|\([^\s()]*\))*)(?:\s+"[^"\n]*")?\s*\)|\[(?<reference>${label})\])?`,
    String.raw`<(?<address>https?://[^\s<>]+)>`,
    String.raw`(?<markup></?(?:code|div|span|p|details|summary)(?: class="[\w -]*")?>)`,
    String.raw`[<\[\]]|\x60+`,
  ].join("|"),
  "g",
);

/** Every bracket that is not part of a link made here is escaped, so the editor can find no other link. */
function prose(text: string, references: ReadonlyMap<string, string>, resolve: LinkResolver): string {
  return text.replace(inline, (all: string, ...rest: unknown[]) => {
    const groups = rest.at(-1) as Partial<Record<string, string>>;
    const { escaped, code, text, target, reference, address, markup } = groups;
    if (escaped) return escaped === "\\<" ? "&lt;" : escaped;
    if (code) return code.replace(/\s*\n\s*/g, " ");
    if (markup) return "";
    if (address) return link(address.replace(/[\\[\]`]/g, "\\$&"), address);
    if (text === undefined) return all === "<" ? "&lt;" : all.replace(/./g, "\\$&");
    const name = reference || text;
    const defined = references.get(normalize(name));
    const url = resolve((target ?? defined ?? name).replace(/^<(.*)>$/, "$1"));
    const shown = prose(text.replace(/^(`?)[a-z]+@/, "$1"), new Map(), () => undefined);
    if (url !== undefined) return link(shown, url);
    if (target !== undefined || defined !== undefined || text.startsWith("`")) return shown;
    return `\\[${shown}\\]${reference === undefined ? "" : `\\[${prose(reference, references, resolve)}\\]`}`;
  });
}

function link(text: string, url: string): string {
  const encoded = (character: string) => Buffer.from(character).toString("hex").replace(/../g, "%$&");
  return `[${text}](${url.replace(/[\s()<>\\`"|]/g, encoded)})`;
}
