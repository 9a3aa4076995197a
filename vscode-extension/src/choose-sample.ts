import * as vscode from "vscode";
import type { WorkspaceEdit } from "vscode-languageclient/node";
import type { Server } from "./server";
import { dataExtensions, isData } from "./shared-buffers";
import { withoutIcons } from "./status-bar";

interface Choice extends vscode.QuickPickItem {
  /** Null goes back to the usual search; undefined changes nothing. */
  sample?: () => Promise<vscode.Uri | null | undefined>;
}

const maxListedFiles = 500;

function choiceOf(uri: vscode.Uri): Choice {
  return {
    label: withoutIcons(uri.path.split("/").pop() ?? ""),
    description: withoutIcons(uri.scheme === "untitled" ? "unsaved" : vscode.workspace.asRelativePath(uri)),
    sample: () => Promise.resolve(uri),
  };
}

async function browse(): Promise<vscode.Uri | undefined> {
  const filters = { Data: [...dataExtensions, "gz"], "All files": ["*"] };
  const chosen = await vscode.window.showOpenDialog({ filters });
  return chosen?.[0];
}

async function choices(): Promise<Choice[]> {
  const open = vscode.workspace.textDocuments.filter(isData).map((document) => document.uri);
  const pattern = `**/*.{${dataExtensions.flatMap((extension) => [extension, `${extension}.gz`]).join(",")}}`;
  const found = await vscode.workspace.findFiles(pattern, "**/{node_modules,.*}/**", maxListedFiles);
  found.sort((left, right) => left.path.localeCompare(right.path));
  const unique = new Map([...open, ...found].map((uri) => [uri.toString(), uri]));
  return [
    ...[...unique.values()].map(choiceOf),
    { label: "", kind: vscode.QuickPickItemKind.Separator },
    { label: "$(folder-opened) Browse…", sample: browse },
    { label: "$(discard) Forget the choice", sample: () => Promise.resolve(null) },
  ];
}

export async function chooseSample(server: Server, editor: vscode.TextEditor): Promise<void> {
  const options = { placeHolder: "The data to run this query on", matchOnDescription: true };
  const choice = await vscode.window.showQuickPick(choices(), options);
  const sample = await choice?.sample?.();
  if (sample === undefined) {
    return;
  }
  const { line, character } = editor.selection.active;
  const { edit } = await server.execute<{ edit?: WorkspaceEdit }>("assay.selectSample", {
    uri: editor.document.uri.toString(),
    position: { line, character },
    sample: sample?.toString() ?? null,
  });
  const client = server.running;
  if (edit && client) {
    await vscode.workspace.applyEdit(await client.protocol2CodeConverter.asWorkspaceEdit(edit));
  }
}
