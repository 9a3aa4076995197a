// As much of an editor as these tests need, on the library that VS Code uses.
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { root } from "./release.mjs";

const rpc = createRequire(join(root, "vscode-extension/package.json"))("vscode-jsonrpc/node");

/** Waits until `attempt` no longer throws. */
export async function eventually(attempt) {
  const deadline = Date.now() + 30_000;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await sleep(50);
    }
  }
}

export class Editor {
  diagnostics = new Map();
  version = 0;

  static async start(release) {
    const editor = new Editor(release.start(["lsp"], { stdio: ["pipe", "pipe", "inherit"] }));
    await editor.connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
    await editor.connection.sendNotification("initialized", {});
    return editor;
  }

  constructor(server) {
    this.exited = once(server, "exit");
    this.connection = rpc.createMessageConnection(server.stdout, server.stdin);
    this.connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
      this.diagnostics.set(uri, diagnostics);
    });
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  open(uri, text, languageId = "simfil") {
    const textDocument = { uri, languageId, version: ++this.version, text };
    return this.connection.sendNotification("textDocument/didOpen", { textDocument });
  }

  insert(uri, line, character, text) {
    const position = { line, character };
    return this.connection.sendNotification("textDocument/didChange", {
      textDocument: { uri, version: ++this.version },
      contentChanges: [{ range: { start: position, end: position }, text }],
    });
  }

  ask(feature, uri, line = 0, character = 0) {
    const params = { textDocument: { uri }, position: { line, character } };
    return this.connection.sendRequest(`textDocument/${feature}`, params);
  }

  evaluate(uri, line = 0, options = {}) {
    return this.connection.sendRequest("workspace/executeCommand", {
      command: "assay.evaluate",
      arguments: [{ uri, position: { line, character: 0 }, ...options }],
    });
  }

  async valuesAt(uri, line = 0) {
    return (await this.evaluate(uri, line)).values;
  }

  codesOf(uri) {
    return this.diagnostics.get(uri)?.map((diagnostic) => diagnostic.code);
  }

  /** Returns the exit status. */
  async quit() {
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    return (await this.exited)[0];
  }
}
