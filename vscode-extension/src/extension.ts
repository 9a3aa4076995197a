import * as vscode from "vscode";
import { chooseSample } from "./choose-sample";
import { DerivationView } from "./derivation-view";
import { colourHostFiles } from "./host-colours";
import { serveHostFiles } from "./host-features";
import { isProgram, trackActiveProgram } from "./programs";
import { queryFile } from "./query-file";
import { ResultsPanel } from "./results-panel";
import { Server } from "./server";
import { shareBuffers } from "./shared-buffers";
import { showSampleInStatusBar } from "./status-bar";
import { toRange } from "./tracked-query";

let activeServer: Server | undefined;

function onEditor(command: string, run: (editor: vscode.TextEditor) => unknown): vscode.Disposable {
  return vscode.commands.registerCommand(command, () => {
    const editor = vscode.window.activeTextEditor;
    return editor && run(editor);
  });
}

function documentAt(uri: string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri);
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = new Server(context);
  const results = new ResultsPanel(server, context.extensionUri);
  const derivation = new DerivationView(server);
  activeServer = server;
  context.subscriptions.push(
    server,
    results,
    derivation,
    shareBuffers(server),
    serveHostFiles(server),
    colourHostFiles(server),
    showSampleInStatusBar(server),
    trackActiveProgram(),
    onEditor("assay.showResults", (editor) => results.show(editor.document, editor.selection)),
    onEditor("assay.askWhy", (editor) => derivation.askAtCursor(editor)),
    onEditor("assay.chooseSample", (editor) => chooseSample(server, editor)),
    vscode.commands.registerCommand("assay.restartServer", () => server.restart()),
    vscode.commands.registerCommand("assay.queryFile", (clicked?: vscode.Uri) => {
      // A file that is too large for extensions to see has a tab, but no editor.
      const tab = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
      const data = clicked ?? (tab instanceof vscode.TabInputText ? tab.uri : undefined);
      return data && queryFile(data);
    }),
    server.onLensClicked(({ uri, range }) => {
      const document = documentAt(uri);
      if (document) {
        results.show(document, toRange({ start: range.start, end: range.start }));
      }
    }),
    server.onWhyAsked(({ uri, position, tuple }) => {
      const document = documentAt(uri);
      if (document) {
        derivation.ask(document, new vscode.Position(position.line, position.character), tuple);
      }
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("assay.server.path")) {
        void server.restart();
      } else if (change.affectsConfiguration("assay")) {
        void server.announceNewSettings();
      }
    }),
  );
  // Any JSON, YAML or Rust file activates the extension, as it could be ours. Only a program is worth a server.
  const firstProgram = vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(startIfNeeded),
    vscode.workspace.onDidChangeTextDocument(startIfNeeded),
  );
  context.subscriptions.push(firstProgram);
  await startIfNeeded();

  async function startIfNeeded(): Promise<void> {
    if (vscode.workspace.textDocuments.some(isProgram)) {
      firstProgram.dispose();
      await server.restart();
    }
  }
}

export async function deactivate(): Promise<void> {
  await activeServer?.stop();
}
