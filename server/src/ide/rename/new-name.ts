// Checks the name that the user typed.
import { Token, wordKind } from "../../syntax/token-kind.ts";
import { Refusal } from "./refusal.ts";

const identifier = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;

/** The new name as tokens have it: in NFC, without `r#`, and with a `'` if the old one has one. */
export function checkedName(typed: string, old: string): string {
  const isLifetime = old.startsWith("'");
  const word = (isLifetime ? typed.trim().replace(/^'/, "") : typed.trim()).replace(/^r#/, "").normalize();
  if (word === "") throw new Refusal("The new name is empty.");
  if (!identifier.test(word))
    throw new Refusal(`\`${typed}\` is not a valid ${isLifetime ? "lifetime" : "identifier"}.`);
  // Any other keyword can be written as a raw identifier.
  const kind = wordKind(word, 2024);
  if (kind !== Token.Identifier && (isLifetime || kind <= Token.Underscore))
    throw new Refusal(`\`${typed}\` is reserved, and cannot be a name.`);
  return isLifetime ? `'${word}` : word;
}
