import * as vscode from "vscode";
import { isHostFile } from "./host-files";

/** A Computo script in JSON stays a JSON document, to keep its colours. */
export const programSelector = [
  { language: "simfil" },
  { language: "computo" },
  { language: "molang" },
  { language: "ascent" },
  { language: "json", pattern: "**/*.computo.json" },
];

/** Whether it is a program, or holds some. */
export function isProgram(document: vscode.TextDocument): boolean {
  return vscode.languages.match(programSelector, document) > 0 || isHostFile(document);
}

/** Sets `assay.isProgram`, which menus and keys depend on. */
export function trackActiveProgram(): vscode.Disposable {
  let held: boolean | undefined;

  function update(): void {
    const document = vscode.window.activeTextEditor?.document;
    const holds = document !== undefined && isProgram(document);
    if (holds !== held) {
      held = holds;
      void vscode.commands.executeCommand("setContext", "assay.isProgram", holds);
    }
  }

  update();
  // A change of language shows as a document that opens.
  return vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.workspace.onDidOpenTextDocument(update),
    vscode.workspace.onDidChangeTextDocument(update),
  );
}
