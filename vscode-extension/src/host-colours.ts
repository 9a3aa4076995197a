import * as vscode from "vscode";
import { SemanticTokensRequest } from "vscode-languageclient/node";
import { Debounced } from "./debounced";
import { isHostFile } from "./host-files";
import type { Server } from "./server";

/** A decoration cannot name a colour of the theme's syntax, so these are the nearest of its other colours. */
const themeColours = {
  function: "symbolIcon.functionForeground",
  property: "symbolIcon.fieldForeground",
  variable: "symbolIcon.fieldForeground",
  string: "debugTokenExpression.string",
  regexp: "debugTokenExpression.error",
  number: "debugTokenExpression.number",
  keyword: "debugTokenExpression.name",
  type: "symbolIcon.classForeground",
  namespace: "symbolIcon.classForeground",
  enumMember: "symbolIcon.enumeratorForeground",
  operator: "editor.foreground",
  comment: "descriptionForeground",
};

function rangesByType(data: number[], legend: string[]): Map<string, vscode.Range[]> {
  const ranges = new Map(legend.map((type): [string, vscode.Range[]] => [type, []]));
  for (let index = 0, line = 0, column = 0; index < data.length; index += 5) {
    const [lines = 0, columns = 0, length = 0, type = 0] = data.slice(index, index + 4);
    line += lines;
    column = lines > 0 ? columns : column + columns;
    ranges.get(legend[type] ?? "")?.push(new vscode.Range(line, column, line, column + length));
  }
  return ranges;
}

/** A macro already has Rust's colours, and a decoration would hide rust-analyzer's. */
function needsColours(document: vscode.TextDocument): boolean {
  return isHostFile(document) && document.languageId !== "rust";
}

/** Colours the programs in host files by decorations, as the one provider of semantic tokens may be another tool. */
export function colourHostFiles(server: Server): vscode.Disposable {
  const decorations = Object.entries(themeColours).map(([type, colour]) => ({
    type,
    decoration: vscode.window.createTextEditorDecorationType({ color: new vscode.ThemeColor(colour) }),
  }));

  async function colour(editor: vscode.TextEditor): Promise<void> {
    const client = server.running;
    const { uri, version } = editor.document;
    const request = { textDocument: { uri: uri.toString() } };
    const tokens = needsColours(editor.document)
      ? await client?.sendRequest(SemanticTokensRequest.type, request).catch(() => undefined)
      : undefined;
    if (editor.document.version === version) {
      const legend = client?.initializeResult?.capabilities.semanticTokensProvider?.legend.tokenTypes ?? [];
      const ranges = rangesByType(tokens?.data ?? [], legend);
      decorations.forEach(({ type, decoration }) => editor.setDecorations(decoration, ranges.get(type) ?? []));
    }
  }

  const refresh = new Debounced(30, async () => {
    await Promise.all(vscode.window.visibleTextEditors.map(colour));
  });

  return vscode.Disposable.from(
    refresh,
    ...decorations.map(({ decoration }) => decoration),
    server.onAnalysed(() => refresh.schedule()),
    vscode.window.onDidChangeVisibleTextEditors(() => refresh.schedule()),
  );
}
