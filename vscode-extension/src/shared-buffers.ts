import * as vscode from "vscode";
import {
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
} from "vscode-languageclient/node";
import { isHostFile } from "./host-files";
import { isProgram } from "./programs";
import type { Server } from "./server";

const jsonExtensions = ["json", "geojson", "jsonl", "ndjson", "geojsonl", "geojsons"];
export const dataExtensions = [...jsonExtensions, "assay", "yaml", "yml", "csv", "tsv"];

export function isData(document: vscode.TextDocument): boolean {
  const extension = document.uri.path.split(".").pop()?.toLowerCase() ?? "";
  const isStored = document.uri.scheme === "file" || document.isUntitled;
  const looksLikeData = /json|yaml|csv|tsv/.test(document.languageId) || dataExtensions.includes(extension);
  return isStored && looksLikeData && !isProgram(document);
}

/**
 * Shows the server host files, and those data files whose text is not on disk. They stay out of the client's document
 * selector, which would make assay a provider of formatting, folding and colours for JSON, YAML and Rust.
 */
export function shareBuffers(server: Server): vscode.Disposable {
  const shared = new Set<vscode.TextDocument>();

  function update(document: vscode.TextDocument, change?: vscode.TextDocumentChangeEvent): void {
    const client = server.running;
    if (!client) {
      return;
    }
    const convert = client.code2ProtocolConverter;
    const isUnsavedData = isData(document) && (document.isDirty || document.isUntitled);
    if (document.isClosed || !(isUnsavedData || isHostFile(document))) {
      if (shared.delete(document)) {
        const params = convert.asCloseTextDocumentParams(document);
        void client.sendNotification(DidCloseTextDocumentNotification.type, params);
      }
    } else if (!shared.has(document)) {
      shared.add(document);
      void client.sendNotification(DidOpenTextDocumentNotification.type, convert.asOpenTextDocumentParams(document));
    } else if (change?.contentChanges.length) {
      const params = convert.asChangeTextDocumentParams(change, document.uri, document.version);
      void client.sendNotification(DidChangeTextDocumentNotification.type, params);
    }
  }

  return vscode.Disposable.from(
    server.onStarted(() => {
      shared.clear();
      vscode.workspace.textDocuments.forEach((document) => update(document));
    }),
    vscode.workspace.onDidOpenTextDocument((document) => update(document)),
    vscode.workspace.onDidChangeTextDocument((change) => update(change.document, change)),
    vscode.workspace.onDidSaveTextDocument((document) => update(document)),
    vscode.workspace.onDidCloseTextDocument((document) => update(document)),
  );
}
