// Expand Macro.
import { expandMacroRequest } from "../../../server/src/lsp/extensions.ts";
import type { Server } from "./server.ts";
import { showBeside, VirtualDocuments } from "./virtual-documents.ts";

export class Expansions {
  private readonly documents = new VirtualDocuments("ferrule-expansion");

  constructor(private readonly server: Server) {}

  async show(): Promise<void> {
    const macro = await this.server.request(expandMacroRequest, this.server.cursor());
    if (!macro) throw new Error("There is no macro call at the cursor.");
    await showBeside(this.documents.set("Expansion.rs", `// Expansion of ${macro.name}\n\n${macro.expansion}\n`));
  }

  dispose(): void {
    this.documents.dispose();
  }
}
