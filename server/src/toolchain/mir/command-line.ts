// Reads back a command that `cargo -vv` printed, with the variables that it set.

interface CommandLine {
  readonly env: Readonly<Record<string, string>>;
  readonly words: readonly string[];
}

/** Cargo quotes for the platform's shell. A description in a variable may span lines and hold backticks. */
export function commandsIn(stderr: string, platform = process.platform): CommandLine[] {
  const commands: CommandLine[] = [];
  const start = /^ +Running `/gm;
  const windows = platform === "win32";
  const word = windows
    ? /(set [^=\s]+=)?((?:"(?:\\.|[^"\\])*"|(?!&& )[^\s"`])*)(&& | |`)/sy
    : /()((?:'[^']*'|\\.|[^\s'`\\])*)([ `])/sy;
  while (start.test(stderr)) {
    const env: Record<string, string> = {};
    const words: string[] = [];
    word.lastIndex = start.lastIndex;
    for (let match = word.exec(stderr); match; match = match[3] === "`" ? null : word.exec(stderr)) {
      const text = (match[1]?.slice("set ".length) ?? "") + (windows ? unquoteWindows : unquotePosix)(match[2]);
      const variable = words.length === 0 ? /^([^=/\\]+)=(.*)$/s.exec(text) : null;
      if (variable) env[variable[1]] = variable[2];
      else words.push(text);
      start.lastIndex = word.lastIndex;
    }
    commands.push({ env, words });
  }
  return commands;
}

function unquotePosix(word: string): string {
  return word.replace(/'([^']*)'|\\(.)/gs, "$1$2");
}

/** Backslashes are doubled only before a quote. */
function unquoteWindows(word: string): string {
  return word.replace(
    /(\\*)"/g,
    (_, slashes: string) => "\\".repeat(slashes.length >> 1) + (slashes.length % 2 ? '"' : ""),
  );
}
