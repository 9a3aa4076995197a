import * as vscode from "vscode";
import { CodeActionRequest, Command } from "vscode-languageclient/node";
import { Debounced } from "./debounced";
import type { WhyLine, WhyQuestion } from "./protocol";
import { messageOf, type Server } from "./server";
import { withoutIcons } from "./status-bar";
import { toRange, TrackedQuery } from "./tracked-query";

/** Deeper steps start folded, as a long chain would run out of the view. */
const unfoldedDepth = 6;

class Step extends vscode.TreeItem {
  readonly premises: Step[] = [];

  constructor({ claim, reason, location }: WhyLine) {
    super(claim);
    this.description = reason;
    this.tooltip = `${claim}\n${reason}`;
    if (location) {
      const options: vscode.TextDocumentShowOptions = { selection: toRange(location.range), preserveFocus: true };
      this.command = { title: "Reveal", command: "vscode.open", arguments: [vscode.Uri.parse(location.uri), options] };
    }
  }
}

/** A line is a premise of the last one above it that is less deep. */
function treeOf(lines: WhyLine[]): Step[] {
  const { Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
  const roots: Step[] = [];
  const ancestors: Step[] = [];
  for (const line of lines) {
    const step = new Step(line);
    ancestors.splice(line.depth);
    const conclusion = ancestors.at(-1);
    if (conclusion) {
      conclusion.premises.push(step);
      conclusion.collapsibleState = line.depth <= unfoldedDepth ? Expanded : Collapsed;
    } else {
      roots.push(step);
    }
    ancestors.push(step);
  }
  return roots;
}

/** An input box makes icons and links of what its message spells, and a refusal can quote the user's text. */
function asPlainMessage(text: string): string {
  return withoutIcons(text).replaceAll("](", "]\u200b(");
}

function inputBoxFor(tuple: string): vscode.InputBox {
  const box = vscode.window.createInputBox();
  box.title = "Why does this tuple hold?";
  box.prompt = "Write it as a fact. _ stands for any value.";
  box.placeholder = 'path("a", _)';
  box.value = tuple;
  // Typing then replaces the arguments.
  box.valueSelection = tuple ? [tuple.indexOf("(") + 1, tuple.length - 1] : undefined;
  return box;
}

interface Question {
  /** In the program that is asked, of which a Rust file can hold several. */
  place: TrackedQuery;
  tuple: string;
}

/** Shows why a tuple holds. It asks again after each change, so that its links stay true. */
export class DerivationView implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly refresh = new Debounced(150, (isCurrent) => this.askAgain(isCurrent));
  private readonly view: vscode.TreeView<Step>;
  private readonly subscriptions: vscode.Disposable;
  private question: Question | undefined;
  private roots: Step[] = [];
  private shownLines = "";

  constructor(private readonly server: Server) {
    const treeDataProvider: vscode.TreeDataProvider<Step> = {
      onDidChangeTreeData: this.changed.event,
      getChildren: (step) => step?.premises ?? this.roots,
      getTreeItem: (step) => step,
    };
    this.view = vscode.window.createTreeView("assay.derivation", { treeDataProvider, showCollapseAll: true });
    this.subscriptions = vscode.Disposable.from(
      this.view.onDidChangeVisibility(() => this.refresh.schedule()),
      server.onAnalysed((uri) => {
        if (uri.toString() === this.question?.place.document.uri.toString()) {
          this.refresh.schedule();
        }
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (document === this.question?.place.document) {
          this.question.place.follow(contentChanges);
        }
      }),
    );
  }

  /** Suggests the tuple that the code action at the cursor would. */
  async askAtCursor({ document, selection }: vscode.TextEditor): Promise<void> {
    const { line, character } = selection.active;
    const range = { start: { line, character }, end: { line, character } };
    const params = { textDocument: { uri: document.uri.toString() }, range, context: { diagnostics: [] } };
    const actions = await this.server.running?.sendRequest(CodeActionRequest.type, params).catch(() => undefined);
    const why = actions?.filter((action) => Command.is(action)).find(({ command }) => command === "assay.why");
    const suggested = why?.arguments?.[0] as WhyQuestion | undefined;
    this.ask(document, selection.active, suggested?.tuple ?? "");
  }

  /** A tuple that the server refuses stays in the box, with the reason. */
  ask(document: vscode.TextDocument, position: vscode.Position, suggested: string): void {
    const place = new TrackedQuery(this.server, document, new vscode.Range(position, position));
    const box = inputBoxFor(suggested);
    let isOpen = true;
    box.onDidHide(() => {
      isOpen = false;
      box.dispose();
    });
    box.onDidChangeValue(() => (box.validationMessage = undefined));
    box.onDidAccept(async () => {
      const question = { place, tuple: box.value };
      box.busy = true;
      const answer = await this.derive(question);
      box.busy = false;
      if (!isOpen || box.value !== question.tuple) {
        return;
      }
      if (typeof answer === "string") {
        box.validationMessage = asPlainMessage(answer);
        return;
      }
      box.hide();
      this.question = question;
      this.show(answer);
      await vscode.commands.executeCommand("setContext", "assay.hasDerivation", true);
      await vscode.commands.executeCommand("assay.derivation.focus");
    });
    box.show();
  }

  dispose(): void {
    vscode.Disposable.from(this.subscriptions, this.refresh, this.view, this.changed).dispose();
  }

  /** The lines, or why there are none. */
  private derive({ place, tuple }: Question): Promise<WhyLine[] | string> {
    const { line, character } = place.position;
    const question: WhyQuestion = { uri: place.document.uri.toString(), position: { line, character }, tuple };
    return this.server.execute<{ lines: WhyLine[] }>("assay.why", question).then(({ lines }) => lines, messageOf);
  }

  private show(lines: WhyLine[]): void {
    this.view.message = undefined;
    // A new tree would forget what the user has folded.
    if (JSON.stringify(lines) !== this.shownLines) {
      this.shownLines = JSON.stringify(lines);
      this.roots = treeOf(lines);
      this.changed.fire();
    }
  }

  /** While the program is broken, the last tree stays. */
  private async askAgain(isCurrent: () => boolean): Promise<void> {
    const question = this.question;
    if (!question || !this.view.visible || question.place.document.isClosed) {
      return;
    }
    const answer = await this.derive(question);
    if (!isCurrent() || question !== this.question) {
      return;
    }
    if (typeof answer === "string") {
      this.view.message = `Out of date: ${answer}`;
    } else {
      this.show(answer);
    }
  }
}
