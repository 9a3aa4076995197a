import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import type { DynamicFeature, LanguageClient, ServerCapabilities } from "vscode-languageclient/node";
import { isHostFile } from "./host-files";
import type { Server } from "./server";

/**
 * VS Code merges the answers of several providers of each of these. Of formatting, folding, symbols and semantic
 * tokens it takes one provider's, so those stay with the file's own tools.
 */
const additiveFeatures = {
  "textDocument/completion": "completionProvider",
  "textDocument/hover": "hoverProvider",
  "textDocument/signatureHelp": "signatureHelpProvider",
  "textDocument/codeAction": "codeActionProvider",
  "textDocument/codeLens": "codeLensProvider",
  "textDocument/inlayHint": "inlayHintProvider",
  "textDocument/definition": "definitionProvider",
  "textDocument/references": "referencesProvider",
  "textDocument/rename": "renameProvider",
  "textDocument/documentLink": "documentLinkProvider",
  "textDocument/documentColor": "colorProvider",
} satisfies Record<string, keyof ServerCapabilities>;

function register(client: LanguageClient, { uri, languageId }: vscode.TextDocument): vscode.Disposable {
  const documentSelector = [{ language: languageId, scheme: uri.scheme, pattern: uri.fsPath }];
  const featureOf = client.getFeature.bind(client) as unknown as (method: string) => DynamicFeature<object>;
  const id = randomUUID();
  for (const [method, capability] of Object.entries(additiveFeatures)) {
    const options = client.initializeResult?.capabilities[capability];
    if (options) {
      featureOf(method).register({ id, registerOptions: { ...(options === true ? {} : options), documentSelector } });
    }
  }
  return new vscode.Disposable(() => Object.keys(additiveFeatures).forEach((name) => featureOf(name).unregister(id)));
}

/** Offers the server's features in each host file by its name, and so in no other file of that language. */
export function serveHostFiles(server: Server): vscode.Disposable {
  const registered = new Map<vscode.TextDocument, vscode.Disposable>();

  function forget(document: vscode.TextDocument): void {
    registered.get(document)?.dispose();
    registered.delete(document);
  }

  function update(document: vscode.TextDocument): void {
    const client = server.running;
    if (client && !registered.has(document) && isHostFile(document)) {
      registered.set(document, register(client, document));
    }
  }

  return vscode.Disposable.from(
    server.onStarted(() => {
      [...registered.keys()].forEach(forget);
      vscode.workspace.textDocuments.forEach(update);
    }),
    vscode.workspace.onDidOpenTextDocument(update),
    vscode.workspace.onDidChangeTextDocument(({ document }) => update(document)),
    vscode.workspace.onDidCloseTextDocument(forget),
  );
}
