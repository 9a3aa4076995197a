import * as vscode from "vscode";

/** A Computo script in JSON stays a JSON document, to keep its colours. */
export const programSelector = [
  { language: "simfil" },
  { language: "computo" },
  { language: "molang" },
  { language: "ascent" },
  { language: "json", pattern: "**/*.computo.json" },
];

export function isProgram(document: vscode.TextDocument): boolean {
  return vscode.languages.match(programSelector, document) > 0;
}

/** Sets `assay.isProgram`, which menus and keys depend on. */
export function trackActiveProgram(): vscode.Disposable {
  function update(): void {
    const document = vscode.window.activeTextEditor?.document;
    void vscode.commands.executeCommand("setContext", "assay.isProgram", document !== undefined && isProgram(document));
  }

  update();
  // A change of language shows as a document that opens.
  return vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.workspace.onDidOpenTextDocument(update),
  );
}
