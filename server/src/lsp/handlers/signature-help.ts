// `textDocument/signatureHelp`: the parameters of the call at the cursor.
import { type ParameterInformation, SignatureHelpRequest } from "vscode-languageserver";
import { signatureHelpAt } from "../../ide/completion/signature-help.ts";
import { documentation } from "../documentation.ts";
import { route } from "../route.ts";

export const signatureHelp = route({
  type: SignatureHelpRequest.type,
  capabilities: { signatureHelpProvider: { triggerCharacters: ["(", ",", "<"] } },
  handle(params, { db, convert, client, session }) {
    const { path, offset } = convert.filePosition(params);
    const help = session.isRustFile(path) ? signatureHelpAt(db, path, offset) : undefined;
    if (help === undefined) return null;
    const { label, docs, active } = help;
    const support = client.textDocument?.signatureHelp?.signatureInformation;
    // Offsets would count in the negotiated encoding, so they are used only where all encodings agree.
    const byOffset = support?.parameterInformation?.labelOffsetSupport && Buffer.byteLength(label) === label.length;
    const parameters = help.parameters.map(
      ([start, end]): ParameterInformation => ({ label: byOffset ? [start, end] : label.slice(start, end) }),
    );
    return {
      signatures: [{ label, parameters, documentation: documentation(docs, support?.documentationFormat) }],
      activeSignature: 0,
      activeParameter: active,
    };
  },
});
