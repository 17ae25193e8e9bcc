// How well a name matches the letters that have been typed.

export enum Match {
  Exact,
  Prefix,
  /** A prefix in another case. A capital is typed on purpose, so a name without it is only `Scattered`. */
  Start,
  /** The letters are in the name in order, and the first starts it or one of its words. */
  Scattered,
  None,
}

export function matcherFor(typed: string): (name: string) => Match {
  if (typed === "") return () => Match.Prefix;
  const lower = typed.toLowerCase();
  const firstLetters = [lower[0], lower[0].toUpperCase()];
  return (name) => {
    if (name.startsWith(typed)) return name.length === typed.length ? Match.Exact : Match.Prefix;
    if (name.length < typed.length) return Match.None;
    const startsWord = (at: number) =>
      firstLetters.includes(name[at]) &&
      (at === 0 || name[at - 1] === "_" || (name[at] !== lower[0] && name[at - 1] > "Z"));
    let at = 0;
    while (at < name.length && !startsWord(at)) at++;
    if (at === name.length) return Match.None;
    const folded = name.toLowerCase();
    const lacksCapital = typed[0] !== lower[0] && name[0] === lower[0];
    if (folded.startsWith(lower)) return lacksCapital ? Match.Scattered : Match.Start;
    for (let letter = 1; letter < lower.length && at >= 0; letter++) at = folded.indexOf(lower[letter], at + 1);
    return at < 0 ? Match.None : Match.Scattered;
  };
}
