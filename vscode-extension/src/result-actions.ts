import { open, rename, rm } from "node:fs/promises";
import * as vscode from "vscode";
import { toRange, type TrackedQuery } from "./tracked-query";

const maxClipboardCharacters = 50_000_000;

/** The whole result as JSON Lines, in pieces. */
async function* jsonLines(query: TrackedQuery): AsyncGenerator<string> {
  let run: string | undefined;
  for (let offset = 0, size = 1; offset < size; ) {
    const page = await query.inspect({ view: "lines", offset, limit: Number.MAX_SAFE_INTEGER });
    // Pages of one run share their summary, down to its time.
    run ??= JSON.stringify(page.summary);
    if (run !== JSON.stringify(page.summary)) {
      throw new Error("the query or its sample changed meanwhile; try again");
    }
    if (offset === 0 && page.summary.error) {
      void vscode.window.showWarningMessage("This result is partial: the query failed or was cut short.");
    }
    yield page.lines;
    ({ nextOffset: offset, size } = page);
  }
}

export async function copyResults(query: TrackedQuery): Promise<void> {
  let text = "";
  for await (const lines of jsonLines(query)) {
    text += lines;
    if (text.length > maxClipboardCharacters) {
      throw new Error("the result is too large for the clipboard; save it instead");
    }
  }
  await vscode.env.clipboard.writeText(text);
  vscode.window.setStatusBarMessage("Copied the result as JSON Lines", 3000);
}

export async function saveResults(query: TrackedQuery): Promise<void> {
  const { uri, isUntitled } = query.document;
  const folder = isUntitled ? vscode.workspace.workspaceFolders?.[0]?.uri : vscode.Uri.joinPath(uri, "..");
  const target = await vscode.window.showSaveDialog({
    defaultUri: folder && vscode.Uri.joinPath(folder, "result.jsonl"),
    filters: { "JSON Lines": ["jsonl"] },
  });
  if (!target) {
    return;
  }
  // A file that is being replaced stays whole if anything goes wrong.
  const partial = `${target.fsPath}.${process.pid}.partial`;
  const file = await open(partial, "wx");
  try {
    for await (const lines of jsonLines(query)) {
      await file.appendFile(lines);
    }
    await rename(partial, target.fsPath);
  } finally {
    await file.close();
    await rm(partial, { force: true });
  }
  vscode.window.setStatusBarMessage("Saved the result as JSON Lines", 3000);
}

function columnOf(shown: vscode.Uri): vscode.ViewColumn | undefined {
  return vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === shown.toString())
    ?.viewColumn;
}

export async function goTo(document: vscode.TextDocument, selection: vscode.Range): Promise<void> {
  const viewColumn = columnOf(document.uri) ?? vscode.ViewColumn.One;
  await vscode.window.showTextDocument(document, { viewColumn, selection });
}

export async function revealInSample(query: TrackedQuery, path: number[]): Promise<void> {
  const [location] = (await query.inspect({ view: "location", path })).locations;
  if (!location) {
    vscode.window.setStatusBarMessage("This value is not in the sample as it is now", 3000);
    return;
  }
  const uri = vscode.Uri.parse(location.uri);
  // Unlike `showTextDocument`, this also opens files that are too large for extensions to see.
  await vscode.commands.executeCommand("vscode.open", uri, {
    viewColumn: columnOf(uri) ?? columnOf(query.document.uri) ?? vscode.ViewColumn.One,
    selection: toRange(location.range),
    preserveFocus: true,
    preview: true,
  } satisfies vscode.TextDocumentShowOptions);
}
