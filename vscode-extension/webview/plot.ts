import type { InspectQuery, Plot, PlotInput } from "../src/protocol";
import { brief, Chart } from "./chart";
import { element } from "./dom";
import { inspect } from "./host";

/** A value over one of its inputs, with a slider for each other one. It keeps what the user has set. */
export class PlotView {
  private readonly chart = new Chart();
  private readonly axis = element("select", { "aria-label": "Over" });
  private readonly until = element("input", { type: "number", min: 0, step: "any", "aria-label": "Until" });
  private readonly sliders = element("div", { class: "sliders" });
  private readonly element: HTMLElement;
  private readonly chosen: Pick<InspectQuery, "axis" | "until"> = {};
  private readonly inputs = new Map<string, number>();
  private shownControls = "";
  private lastRequest = 0;

  constructor() {
    const span = element("p", {}, "Over ", this.axis, " from 0 to ", this.until);
    this.element = element("div", { class: "plot" }, this.chart.element, span, this.sliders);
    this.axis.addEventListener("change", () => {
      this.chosen.axis = this.axis.value;
      delete this.chosen.until;
      void this.refresh();
    });
    this.until.addEventListener("input", () => {
      if (this.until.valueAsNumber > 0) {
        this.chosen.until = this.until.valueAsNumber;
        void this.refresh();
      }
    });
  }

  /** Undefined if the file has changed meanwhile. */
  async refresh(): Promise<HTMLElement | undefined> {
    const request = ++this.lastRequest;
    const page = await inspect({ view: "plot", limit: 0, ...this.chosen, inputs: Object.fromEntries(this.inputs) });
    if (page?.plot && request === this.lastRequest) {
      this.chart.show(page.plot);
      this.showControls(page.plot);
    }
    return page?.plot && this.element;
  }

  /** They are made anew only when the file changes them, so that a slider can be dragged. */
  private showControls({ axis, until, inputs }: Plot): void {
    if (document.activeElement !== this.until) {
      this.until.value = String(until);
    }
    const shown = (): string =>
      JSON.stringify([axis, inputs.map((input) => (this.inputs.has(input.name) ? input.name : input))]);
    if (shown() === this.shownControls) {
      return;
    }
    this.shownControls = shown();
    this.axis.replaceChildren(...inputs.map(({ name }) => element("option", { value: name }, name)));
    this.axis.value = axis;
    const others = inputs.filter(({ name }) => name !== axis);
    this.sliders.replaceChildren(...others.map((input) => this.slider(input, () => (this.shownControls = shown()))));
  }

  private slider({ name, value, least, most, step, isAssumed }: PlotInput, onChosen: () => void): HTMLElement {
    const range = element("input", { type: "range", min: least, max: most, step: step || "any", "aria-label": name });
    const exact = element("input", { type: "number", step: "any", "aria-label": `Value of ${name}` });
    const origin = element("span", { class: "origin" }, isAssumed ? "not in the sample" : "");
    range.value = exact.value = brief(value);
    for (const [source, other] of [[range, exact], [exact, range]] as const) {
      source.addEventListener("input", () => {
        if (Number.isFinite(source.valueAsNumber)) {
          other.value = brief(source.valueAsNumber);
          origin.textContent = "";
          this.inputs.set(name, source.valueAsNumber);
          onChosen();
          void this.refresh();
        }
      });
    }
    return element("div", {}, element("code", { title: name }, name), range, exact, origin);
  }
}
