// Completes in tokens that are never parsed, such as a macro's rules: by what stands just before the cursor.
import { pathOfRange } from "../../resolve/items/simple-paths.ts";
import { Token } from "../../syntax/token-kind.ts";
import { pathStart } from "../token-walks.ts";
import type { AutoImports } from "./auto-import.ts";
import { afterPrefix } from "./paths.ts";
import type { Place } from "./place.ts";
import { positions } from "./positions.ts";
import { keywords, type Suggestion, Tier } from "./suggestion.ts";

const fragments = "block expr ident item lifetime literal meta pat pat_param path stmt tt ty vis";

export function amongTokens(place: Place, imports: AutoImports): Suggestion[] {
  const { tree, token, node } = place;
  const { tokens } = tree;
  const declaresVariable = (at: number) => tokens.kind(at - 1) === Token.Dollar && tokens.kind(at + 1) === Token.Colon;
  if (declaresVariable(token - 2)) return keywords(fragments);
  if (tokens.kind(token - 1) === Token.Dollar) {
    const variables: Suggestion[] = [];
    for (let at = token - 2; at > tree.start(tree.parent(node)); at--)
      if (declaresVariable(at)) variables.push({ name: tokens.text(at), kind: "local", tier: Tier.Local });
    return [...variables, ...keywords("crate")];
  }
  if (tokens.kind(token - 1) === Token.Dot) return [];
  return afterPrefix(
    place,
    pathOfRange(tokens, { start: pathStart(tokens, token), end: token }),
    positions.import,
    imports,
  );
}
