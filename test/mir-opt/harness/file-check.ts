// The part of LLVM's FileCheck that mir-opt tests use.

interface Directive {
  readonly kind: "" | "LABEL" | "NOT" | "NEXT" | "SAME";
  readonly pattern: string;
  readonly line: number;
}

export class CheckFailure extends Error {}

/** Throws a `CheckFailure` unless `output` meets the `// CHECK` lines of `source`. */
export function fileCheck(source: string, output: string): void {
  const directives = directivesOf(source);
  if (directives.length === 0) throw new CheckFailure("the test has no CHECK line, and does not say `skip-filecheck`");
  const text = output.replace(/[ \t]+/g, " ");
  const variables = new Map<string, string>();
  // Labels are found first. They part the output into regions that the other directives cannot leave.
  let pending: Directive[] = [];
  let start = 0;
  for (const directive of directives) {
    if (directive.kind !== "LABEL") {
      pending.push(directive);
      continue;
    }
    const label = find(directive, text.slice(start), variables) ?? fail(directive, "is not found");
    checkRegion(pending, text.slice(start, start + label.start), variables);
    start += label.end;
    pending = [];
  }
  checkRegion(pending, text.slice(start), variables);
}

function directivesOf(source: string): Directive[] {
  const directives = source.split(/\r?\n/).flatMap((text, index): Directive[] => {
    const match = /\/\/\s*CHECK(?:-(\w+))?:(.*)/.exec(text);
    if (!match) return [];
    const kind = (["", "LABEL", "NOT", "NEXT", "SAME"] as const).find((known) => known === (match[1] ?? ""));
    if (kind === undefined) throw new CheckFailure(`line ${index + 1}: CHECK-${match[1]} is not supported`);
    const directive = { kind, pattern: match[2].trim().replace(/[ \t]+/g, " "), line: index + 1 };
    return directive.pattern === "" ? fail(directive, "has no pattern") : [directive];
  });
  if (directives[0]?.kind === "NEXT" || directives[0]?.kind === "SAME") fail(directives[0], "follows no other match");
  return directives;
}

function checkRegion(directives: readonly Directive[], region: string, variables: Map<string, string>): void {
  let rest = region;
  let forbidden: Directive[] = [];
  const checkAbsent = (text: string) => {
    for (const directive of forbidden) if (find(directive, text, new Map(variables))) fail(directive, "is found");
    forbidden = [];
  };
  for (const directive of directives) {
    if (directive.kind === "NOT") {
      forbidden.push(directive);
      continue;
    }
    const match = find(directive, rest, variables) ?? fail(directive, "is not found");
    const skipped = rest.slice(0, match.start);
    const lineEnds = skipped.split("\n").length - 1;
    if (directive.kind === "NEXT" && lineEnds !== 1) fail(directive, "is not on the next line");
    if (directive.kind === "SAME" && lineEnds !== 0) fail(directive, "is not on the same line");
    checkAbsent(skipped);
    rest = rest.slice(match.end);
  }
  checkAbsent(rest);
}

/** A match defines the pattern's variables. */
function find(
  directive: Directive,
  text: string,
  variables: Map<string, string>,
): { start: number; end: number } | undefined {
  const defined = new Set<string>();
  const escaped = (literal: string) => literal.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const pieces = /\{\{(?!\{)(.+?)\}\}(?!\})|\[\[([A-Za-z_]\w*)(?::((?:\\.|\[(?:\\.|[^\]])*\]|[^\]])*))?\]\]|./g;
  const source = directive.pattern.replace(pieces, (piece, regex?: string, name?: string, definition?: string) => {
    if (regex !== undefined) return `(?:${regex})`;
    if (name === undefined) return escaped(piece);
    if (definition !== undefined) {
      defined.add(name);
      return `(?<${name}>${definition})`;
    }
    if (defined.has(name)) return `\\k<${name}>`;
    return escaped(variables.get(name) ?? fail(directive, `uses \`${name}\` before it is defined`));
  });
  const match = new RegExp(source, "m").exec(text);
  if (!match) return undefined;
  for (const [name, value] of Object.entries(match.groups ?? {})) variables.set(name, value);
  return { start: match.index, end: match.index + match[0].length };
}

function fail({ kind, pattern, line }: Directive, what: string): never {
  throw new CheckFailure(`line ${line}: CHECK${kind && `-${kind}`} \`${pattern}\` ${what}`);
}
