// Opens an address in the user's browser.
import { spawn } from "node:child_process";
import { letOutlive } from "../session/children.ts";

/** Resolves once the browser has been started, with the reason if it could not be. The browser outlives Ferrule. */
export function openInBrowser(url: string): Promise<string | undefined> {
  const [command, ...args] = opener();
  return new Promise((resolve) => {
    const child = spawn(command, [...args, url], { detached: true, stdio: "ignore", windowsHide: true });
    child.on("error", ({ message }) =>
      resolve(`could not start \`${command}\` (${message}): set BROWSER to a browser`),
    );
    child.on("spawn", () => resolve(undefined));
    letOutlive(child);
  });
}

/** As for `cargo doc --open`, `BROWSER` comes first. Windows' `start` would need a shell, so its handler is called. */
function opener(): readonly string[] {
  if (process.env.BROWSER) return [process.env.BROWSER];
  if (process.platform === "win32") return ["rundll32", "url.dll,FileProtocolHandler"];
  return [process.platform === "darwin" ? "open" : "xdg-open"];
}
