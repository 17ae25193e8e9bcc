// Between URIs, which editors spell in many ways, and paths, which are spelled as cargo spells them.
import { posix, win32 } from "node:path";
import { URI } from "vscode-uri";
import { invalidParams } from "./params.ts";

const ON_WINDOWS = process.platform === "win32";

/** The path of a `file:` URI; undefined for any other scheme. */
export function uriToPath(uri: string, windows = ON_WINDOWS): string | undefined {
  const { scheme, authority, path } = parse(uri);
  if (scheme.toLowerCase() !== "file") return undefined;
  if (path.includes("\0")) throw invalidParams(`${uri} is not a path`);
  const host = authority === "" || authority.toLowerCase() === "localhost" ? "" : `//${authority}`;
  if (!windows) return posix.resolve(host + path);
  return win32.resolve(host + path.replace(/^\/([a-z]):/i, (_, drive: string) => `${drive.toUpperCase()}:`));
}

export function pathToUri(path: string, windows = ON_WINDOWS): string {
  return URI.file(windows ? path.replaceAll("\\", "/") : path).toString();
}

/** Equal for all spellings of one document's URI. */
export function documentKey(uri: string): string {
  return uriToPath(uri) ?? parse(uri).toString();
}

function parse(uri: string): URI {
  try {
    return URI.parse(uri, true);
  } catch {
    throw invalidParams(`${uri} is not a URI`);
  }
}
