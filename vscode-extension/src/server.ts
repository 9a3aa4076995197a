import { execFile } from "node:child_process";
import { promisify } from "node:util";
import * as vscode from "vscode";
import {
  CloseAction,
  DidChangeConfigurationNotification,
  ErrorAction,
  ExecuteCommandRequest,
  LanguageClient,
  RevealOutputChannelOn,
  State,
  type CloseHandlerResult,
  type LanguageClientOptions,
} from "vscode-languageclient/node";
import { programSelector } from "./programs";
import type { Range, WhyQuestion } from "./protocol";

const maxCrashes = 3;
const crashWindowMilliseconds = 3 * 60_000;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Starts the server, keeps it running, and says what to do when that fails. */
export class Server implements vscode.Disposable {
  private readonly output = vscode.window.createOutputChannel("assay");
  private readonly started = new vscode.EventEmitter<LanguageClient>();
  private readonly analysed = new vscode.EventEmitter<vscode.Uri>();
  private readonly lensClicked = new vscode.EventEmitter<{ uri: string; range: Range }>();
  private readonly whyAsked = new vscode.EventEmitter<WhyQuestion>();
  private client: LanguageClient | undefined;
  private starting: Promise<void> = Promise.resolve();
  private crashTimes: number[] = [];

  /** Also after a restart, when the server has forgotten everything. */
  readonly onStarted = this.started.event;
  /** The server has looked at a document anew, after a change to it, its sample or the settings. */
  readonly onAnalysed = this.analysed.event;
  readonly onLensClicked = this.lensClicked.event;
  readonly onWhyAsked = this.whyAsked.event;

  constructor(private readonly context: vscode.ExtensionContext) {}

  get running(): LanguageClient | undefined {
    return this.client?.state === State.Running ? this.client : undefined;
  }

  restart(): Promise<void> {
    this.starting = this.starting.then(async () => {
      await this.stop();
      await this.start();
    });
    return this.starting;
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    await client?.dispose().catch((error: unknown) => this.output.appendLine(messageOf(error)));
  }

  /** The server then asks for the new values. */
  async announceNewSettings(): Promise<void> {
    await this.running?.sendNotification(DidChangeConfigurationNotification.type, { settings: null });
  }

  async execute<Result>(command: string, argument: object): Promise<Result> {
    await this.starting;
    const client = this.running;
    if (!client) {
      throw new Error("the assay server is not running");
    }
    return (await client.sendRequest(ExecuteCommandRequest.type, { command, arguments: [argument] })) as Result;
  }

  dispose(): void {
    vscode.Disposable.from(this.output, this.started, this.analysed, this.lensClicked, this.whyAsked).dispose();
  }

  private async start(): Promise<void> {
    const configured = vscode.workspace.getConfiguration("assay").get<string>("server.path", "");
    const bundled = process.platform === "win32" ? "bin/assay.exe" : "bin/assay";
    const command = configured || this.context.asAbsolutePath(bundled);
    this.crashTimes = [];
    try {
      await promisify(execFile)(command, ["--version"], { timeout: 10_000 });
      const client = new LanguageClient("assay", "assay", { command, args: ["lsp"] }, this.clientOptions());
      client.onDidChangeState(({ newState }) => {
        if (newState === State.Running) {
          this.started.fire(client);
        }
      });
      this.client = client;
      await client.start();
    } catch (error) {
      const advice = configured
        ? "Correct the setting assay.server.path, or clear it to use the server inside the extension."
        : "Install the extension's package for this platform, or build assay and name it in assay.server.path.";
      this.output.appendLine(messageOf(error));
      void this.offerHelp(`The assay server at ${command} could not be started. ${advice}`);
    }
  }

  private clientOptions(): LanguageClientOptions {
    return {
      documentSelector: programSelector,
      outputChannel: this.output,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      initializationOptions: () => vscode.workspace.getConfiguration("assay"),
      errorHandler: { error: () => ({ action: ErrorAction.Continue }), closed: () => this.afterCrash() },
      middleware: {
        handleDiagnostics: (uri, diagnostics, next) => {
          next(uri, diagnostics);
          this.analysed.fire(uri);
        },
        executeCommand: (command, args, next) => {
          // The server would answer these two with a file, and we have views for them.
          if (command === "assay.evaluate") {
            this.lensClicked.fire(args[0] as { uri: string; range: Range });
          } else if (command === "assay.why") {
            this.whyAsked.fire(args[0] as WhyQuestion);
          } else {
            return next(command, args) as unknown;
          }
          return undefined;
        },
      },
    };
  }

  private afterCrash(): CloseHandlerResult {
    const now = Date.now();
    this.crashTimes = [...this.crashTimes.filter((time) => now - time < crashWindowMilliseconds), now];
    if (this.crashTimes.length < maxCrashes) {
      void this.offerHelp("The assay server stopped unexpectedly and was restarted. Its output may say why.");
      return { action: CloseAction.Restart, handled: true };
    }
    void this.offerHelp(
      `The assay server stopped ${maxCrashes} times in a row and stays off. ` +
        "If a sample is too large for this machine's memory, close its query file. Then restart the server.",
    );
    return { action: CloseAction.DoNotRestart, handled: true };
  }

  private async offerHelp(message: string): Promise<void> {
    const actions: Record<string, () => unknown> = {
      "Restart Server": () => this.restart(),
      "Open Setting": () => vscode.commands.executeCommand("workbench.action.openSettings", "assay.server.path"),
      "Show Output": () => this.output.show(),
    };
    const choice = await vscode.window.showErrorMessage(message, ...Object.keys(actions));
    await actions[choice ?? ""]?.();
  }
}
