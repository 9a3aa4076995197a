import * as vscode from "vscode";
import type { InspectQuery, Inspection, Range } from "./protocol";
import type { Server } from "./server";

export function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** A query, or a selected part of one, that keeps its place while its document is edited. */
export class TrackedQuery {
  private start: number;
  private end: number;
  /** Where the user typed last, until it is known whether a query is there. */
  private typedAt: number | undefined;

  constructor(
    private readonly server: Server,
    readonly document: vscode.TextDocument,
    range: vscode.Range,
  ) {
    this.start = document.offsetAt(range.start);
    this.end = document.offsetAt(range.end);
  }

  get position(): vscode.Position {
    return this.document.positionAt(this.start);
  }

  follow(changes: readonly vscode.TextDocumentContentChangeEvent[]): void {
    for (const { rangeOffset, rangeLength, text } of changes) {
      const growth = text.length - rangeLength;
      const isSelection = this.start < this.end;
      if (isSelection && this.start <= rangeOffset && rangeOffset + rangeLength <= this.end) {
        this.end += growth;
        continue;
      }
      const shifted = rangeOffset < this.start ? Math.max(rangeOffset, this.start + growth) : this.start;
      this.start = this.end = shifted;
      this.typedAt = rangeOffset + text.length;
    }
  }

  moveTo(position: vscode.Position): void {
    this.start = this.end = this.document.offsetAt(position);
    this.typedAt = undefined;
  }

  /** Evaluates anew. Typing in another query moves on to that one; typing between queries does not. */
  async overview(): Promise<Inspection> {
    const query: InspectQuery = { view: "tree", limit: 0 };
    const typedAt = this.typedAt;
    if (typedAt !== undefined) {
      const found = await this.inspectBetween(typedAt, typedAt, query).catch(() => undefined);
      if (this.typedAt === typedAt) {
        this.typedAt = undefined;
        if (found) {
          this.start = this.end = typedAt;
          return found;
        }
      }
    }
    return this.inspect(query);
  }

  inspect(query: InspectQuery): Promise<Inspection> {
    return this.inspectBetween(this.start, this.end, query);
  }

  private inspectBetween(start: number, end: number, query: InspectQuery): Promise<Inspection> {
    const [first, last] = [start, end].map((offset) => {
      const { line, character } = this.document.positionAt(offset);
      return { line, character };
    });
    const range = { start: first, end: last };
    return this.server.execute("assay.inspect", { ...query, uri: this.document.uri.toString(), range });
  }
}
