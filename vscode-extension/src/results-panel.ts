import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import { Debounced } from "./debounced";
import type { FromPanel, ToPanel } from "./protocol";
import { copyResults, goTo, revealInSample, saveResults } from "./result-actions";
import { messageOf, type Server } from "./server";
import { toRange, TrackedQuery } from "./tracked-query";

/** Holds no data: that reaches the page only in messages, and the page inserts it as text. */
function page(webview: vscode.Webview, root: vscode.Uri): string {
  const nonce = randomUUID();
  const resource = (path: string): string => webview.asWebviewUri(vscode.Uri.joinPath(root, path)).toString();
  const policy = `default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="UTF-8">
  <meta http-equiv="Content-Security-Policy" content="${policy}">
  <link rel="stylesheet" href="${resource("media/panel.css")}">
  <title>Results</title>
</head>
<body><script nonce="${nonce}" src="${resource("dist/panel.js")}"></script></body>
</html>`;
}

/** The one results panel, and the query that it follows. */
export class ResultsPanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private query: TrackedQuery | undefined;
  private readonly refresh = new Debounced(120, (isCurrent) => this.evaluate(isCurrent));
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly root: vscode.Uri,
  ) {
    this.subscriptions = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (document === this.query?.document && contentChanges.length > 0) {
          this.query.follow(contentChanges);
          this.refresh.schedule();
        }
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (document === this.query?.document) {
          this.panel?.dispose();
        }
      }),
      server.onAnalysed((uri) => {
        if (uri.toString() === this.query?.document.uri.toString()) {
          this.refresh.schedule();
        }
      }),
    );
  }

  show(document: vscode.TextDocument, range: vscode.Range): void {
    this.query = new TrackedQuery(this.server, document, range);
    this.panel ??= this.create();
    this.panel.reveal(undefined, true);
    this.refresh.schedule();
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.panel?.dispose();
  }

  private create(): vscode.WebviewPanel {
    const localResourceRoots = ["dist", "media"].map((name) => vscode.Uri.joinPath(this.root, name));
    const panel = vscode.window.createWebviewPanel(
      "assay.results",
      "Results",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, localResourceRoots },
    );
    panel.iconPath = vscode.Uri.joinPath(this.root, "media/icon.svg");
    panel.webview.html = page(panel.webview, this.root);
    panel.webview.onDidReceiveMessage((message: FromPanel) => {
      this.handle(message).catch((error: unknown) => void vscode.window.showErrorMessage(`assay: ${messageOf(error)}`));
    });
    panel.onDidDispose(() => {
      this.refresh.dispose();
      this.panel = this.query = undefined;
    });
    return panel;
  }

  private send(message: ToPanel): void {
    void this.panel?.webview.postMessage(message);
  }

  private async evaluate(isCurrent: () => boolean): Promise<void> {
    const query = this.query;
    if (!query || !this.panel?.visible) {
      return;
    }
    const message = await query.overview().then(
      (overview): ToPanel => {
        const code = query.document.getText(toRange(overview.summary.range));
        return { kind: "result", uri: query.document.uri.toString(), query: code, overview };
      },
      (error: unknown): ToPanel => ({ kind: "problem", message: messageOf(error) }),
    );
    if (isCurrent()) {
      this.send(message);
    }
  }

  private async handle(message: FromPanel): Promise<void> {
    const query = this.query;
    if (!query) {
      return;
    }
    switch (message.kind) {
      case "ready":
        this.refresh.schedule();
        return;
      case "inspect": {
        const inspection = await query.inspect(message.query).catch(() => undefined);
        this.send({ kind: "answer", id: message.id, inspection });
        return;
      }
      case "reveal":
        return revealInSample(query, message.path);
      case "goTo":
        await goTo(query.document, toRange(message.range));
        query.moveTo(toRange(message.range).start);
        this.refresh.schedule();
        return;
      case "copy":
        return copyResults(query);
      case "save":
        return saveResults(query);
    }
  }
}
