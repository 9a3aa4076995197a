import type { Inspection } from "../src/protocol";
import { button, counted, duration, element, rove } from "./dom";
import { DrawingView } from "./drawing";
import { inspect, listen, tell } from "./host";
import { mapView } from "./map";
import { Pager } from "./pager";
import { PlotView } from "./plot";
import { tableView } from "./table";
import { TablesView } from "./tables";
import { tracesView } from "./traces";
import { treeView } from "./tree";

const labels = {
  drawing: "Styled",
  plot: "Plot",
  tables: "Tables",
  map: "Map",
  table: "Table",
  tree: "Tree",
  traces: "Traces",
};
const pageSizes: Partial<Record<View, number>> = { map: 5000, table: 100, tree: 100 };

type View = keyof typeof labels;

function pageSizeOf(view: View): number {
  return pageSizes[view] ?? Number.MAX_SAFE_INTEGER;
}

/** The views that suit a result, best first. */
function viewsOf({ tables, hasDrawing, hasPlot, hasShapes, hasRows, summary }: Inspection): View[] {
  const suits = {
    drawing: hasDrawing,
    plot: hasPlot,
    tables: tables.length > 0,
    map: hasShapes,
    table: hasRows,
    tree: true,
    traces: summary.traces.length > 0,
  };
  return (Object.keys(labels) as View[]).filter((view) => suits[view]);
}

class Panel {
  private readonly queryLine = element("code", { class: "query" });
  private readonly facts = element("span", { class: "facts", role: "status" });
  private readonly notice = element("p", { class: "notice", role: "alert", hidden: true });
  private readonly tabs = element("div", { role: "tablist", "aria-label": "View" });
  private readonly content = element("main", { role: "tabpanel" });
  private readonly pager = new Pager(() => void this.render());
  private readonly tables = new TablesView();
  private drawing = new DrawingView();
  private plot = new PlotView();
  private uri = "";
  private overview: Inspection | undefined;
  private chosenView: View | undefined;
  private renderings = 0;

  constructor() {
    const copy = button("Copy", "Copy all results as JSON Lines", () => tell({ kind: "copy" }));
    const save = button("Save…", "Save all results as JSON Lines", () => tell({ kind: "save" }));
    const toolbar = element("div", { class: "toolbar" }, this.tabs, this.facts, copy, save);
    rove(this.tabs, "[role=tab]", "ArrowLeft", "ArrowRight");
    document.body.append(element("header", {}, this.queryLine, toolbar), this.notice, this.content, this.pager.element);
  }

  showResult(uri: string, query: string, overview: Inspection): void {
    const { count, milliseconds, error } = overview.summary;
    if (uri !== this.uri) {
      this.uri = uri;
      this.drawing = new DrawingView();
      this.plot = new PlotView();
    }
    // A drawing is of the whole file, and a plot brings its own inputs, so neither needs a result.
    const hasPicture = overview.hasDrawing || overview.hasPlot;
    if (error && count === 0 && !hasPicture) {
      this.showProblem(error.message);
      return;
    }
    const isUnchanged = JSON.stringify(overview) === JSON.stringify(this.overview);
    if (isUnchanged && !hasPicture && !this.content.classList.contains("stale")) {
      return;
    }
    if (query !== this.queryLine.title) {
      this.pager.rewind();
    }
    this.overview = overview;
    this.queryLine.textContent = this.queryLine.title = query;
    const amount = overview.tables.length > 0 ? counted(overview.tables.length, "table") : counted(count, "result");
    this.facts.textContent = count === 0 && overview.hasPlot ? "" : `${amount} · ${duration(milliseconds)}`;
    void this.render();
  }

  /** While a query is half typed, its last result stays in sight, greyed out. */
  showProblem(message: string): void {
    this.renderings++;
    this.setNotice(message);
    this.content.classList.add("stale");
    this.content.inert = this.tabs.inert = this.pager.element.inert = true;
  }

  private setNotice(text = ""): void {
    this.notice.hidden = !text;
    this.notice.textContent = text.charAt(0).toUpperCase() + text.slice(1);
  }

  private renderTabs(views: View[], current: View): void {
    const hadFocus = this.tabs.contains(document.activeElement);
    const tabs = views.map((view) => {
      const tab = button(labels[view], "", () => {
        this.chosenView = view;
        void this.render();
      });
      tab.role = "tab";
      tab.ariaSelected = String(view === current);
      tab.tabIndex = view === current ? 0 : -1;
      return tab;
    });
    this.tabs.replaceChildren(...tabs);
    if (hadFocus) {
      tabs[views.indexOf(current)]?.focus();
    }
  }

  private async render(): Promise<void> {
    if (!this.overview) {
      return;
    }
    const rendering = ++this.renderings;
    const views = viewsOf(this.overview);
    const view = views.find((candidate) => candidate === this.chosenView) ?? views[0] ?? "tree";
    this.tabs.inert = this.pager.element.inert = false;
    this.renderTabs(views, view);
    this.pager.update(this.overview.size, pageSizeOf(view));
    // A plot's sliders say which inputs the sample lacks.
    const { error, count } = this.overview.summary;
    const isSaid = view === "plot" && error?.code === "unset-read";
    this.setNotice(!error || isSaid ? "" : `${count > 0 ? "Partial result: " : ""}${error.message}`);
    const body = await this.bodyOf(view, this.overview);
    if (rendering === this.renderings) {
      this.content.classList.toggle("stale", !body);
      this.content.inert = !body;
      if (body && body !== this.content.firstChild) {
        this.content.replaceChildren(body);
        this.content.scrollTop = 0;
      }
    }
  }

  private async bodyOf(view: View, overview: Inspection): Promise<HTMLElement | undefined> {
    if (view === "drawing" || view === "plot") {
      return this[view].refresh();
    }
    if (view === "traces" || view === "tables") {
      return view === "traces" ? tracesView(overview.summary.traces) : this.tables.show(overview.tables);
    }
    const { offset } = this.pager;
    const page = await inspect({ view, offset, limit: pageSizeOf(view) });
    if (page?.size === 0) {
      return element("p", { class: "empty" }, "There are no results.");
    }
    return page && { map: mapView, table: tableView, tree: treeView }[view](page, offset);
  }
}

const panel = new Panel();
listen((message) => {
  if (message.kind === "result") {
    panel.showResult(message.uri, message.query, message.overview);
  } else {
    panel.showProblem(message.message);
  }
});
