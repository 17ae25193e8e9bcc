// Serves rustdoc's pages on the loopback interface. A `file:` URL loses its anchor on the way to the browser, and
// means nothing to the browser of a remote window; VS Code forwards a port.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, extname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
};

export class PageServer {
  /** Each folder of pages has a random first path segment, so that no other user or site can read it. */
  private readonly secrets = new Map<string, string>();
  private server: Server | undefined;

  /** The `http:` URL for a page's `file:` URL, anchor included. */
  async publish(link: string): Promise<string> {
    const page = fileURLToPath(link);
    const root = rootOf(page);
    const secret = this.secrets.get(root) ?? randomUUID();
    this.secrets.set(root, secret);
    const path = relative(root, page).split(sep).map(encodeURIComponent).join("/");
    return `http://127.0.0.1:${await this.port()}/${secret}/${path}${new URL(link).hash}`;
  }

  close(): void {
    this.server?.close().closeAllConnections();
  }

  private async port(): Promise<number> {
    this.server ??= createServer((request, response) => {
      this.read(request.url ?? "").then(
        ({ type, body }) =>
          response.writeHead(200, { "Content-Type": type, "Referrer-Policy": "no-referrer" }).end(body),
        () => response.writeHead(404).end("There is no such page."),
      );
    }).listen(0, "127.0.0.1");
    if (!this.server.listening) await once(this.server, "listening");
    return (this.server.address() as AddressInfo).port;
  }

  private async read(url: string): Promise<{ readonly type: string; readonly body: Buffer }> {
    const [, secret, ...segments] = decodeURIComponent(url.split("?")[0]).split("/");
    const [root] = [...this.secrets].find(([, known]) => known === secret) ?? [];
    const file = root && join(root, ...segments);
    if (!file?.startsWith(root + sep)) throw new Error("not a published page");
    return { type: CONTENT_TYPES[extname(file)] ?? "application/octet-stream", body: await readFile(file) };
  }
}

/** The folder that holds all crates' pages, and the styles and scripts that they share. */
function rootOf(page: string): string {
  for (let folder = dirname(page); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "static.files"))) return folder;
  }
  return dirname(page);
}
