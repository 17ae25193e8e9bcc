// Picks the language server or a command. Either way the work is done in a worker, which is started first.
import { AnalysisThread } from "./session/analysis-thread.ts";

const commandLine = process.argv.slice(2);
// Editors built on vscode-languageclient add `--clientProcessId`.
const isServer = /^( ?(--stdio|--clientProcessId([= ]\d+)?))*$/.test(commandLine.join(" "));

for (const [signal, status] of Object.entries({ SIGHUP: 129, SIGINT: 130, SIGTERM: 143 })) {
  process.on(signal, () => process.exit(status));
}

if (isServer) {
  const thread = new AnalysisThread("lsp-worker.js");
  const { serve } = await import("./lsp/server.ts");
  serve(thread);
} else {
  const { status, failure } = await new AnalysisThread("cli-worker.js", commandLine).ended;
  if (failure !== undefined) process.stderr.write(`error: ${failure}\n`);
  process.exitCode = failure === undefined ? status : 2;
}
