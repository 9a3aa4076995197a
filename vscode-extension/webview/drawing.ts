import type { Mark, Switch } from "../src/protocol";
import { element, svg } from "./dom";
import { inspect, tell } from "./host";
import { MapView, type Figure } from "./map-view";
import type { Point } from "./projection";

const leastTargetPixels = 10;

/** The page's policy forbids a `style` attribute, but not the `style` property. */
function styled(target: SVGElement, style: Partial<CSSStyleDeclaration>): SVGElement {
  Object.assign(target.style, style);
  return target;
}

function drawMark({ kind, origin, color, opacity, width, dashes }: Mark, d: string): SVGElement {
  if (!origin) {
    return svg("path", { class: `${kind} unstyled`, d });
  }
  const stroke = { stroke: color, strokeOpacity: `${opacity}`, strokeWidth: `${width}` };
  const dashed = dashes && kind === "line" ? { strokeDasharray: dashes.join(" "), strokeLinecap: "butt" } : {};
  const area = { fill: color, fillOpacity: `${opacity}`, stroke: "none" };
  const path = styled(svg("path", { class: kind, d }), kind === "area" ? area : { ...stroke, ...dashed });
  const isHardToHit = kind !== "area" && width < leastTargetPixels && opacity > 0;
  const target = styled(svg("path", { d }), { stroke: "transparent", strokeWidth: `${leastTargetPixels}` });
  return svg("g", opacity > 0 ? {} : { "pointer-events": "none" }, ...(isHardToHit ? [target] : []), path);
}

function drawLabel({ text, color, opacity, size }: NonNullable<Mark["label"]>, [x, y]: Point): SVGElement {
  const label = styled(svg("text", {}, text), { fill: color, opacity: `${opacity}`, fontSize: `${size}px` });
  return svg("g", { transform: `translate(${x} ${y})` }, label);
}

function figureOf(mark: Mark): Figure {
  const { name, origin, label } = mark;
  const source = origin ? `the rule on line ${origin.start.line + 1}` : "no rule draws it";
  return {
    outline: mark,
    caption: name ? `${name} · ${source}` : source,
    layer: Number(origin !== undefined) * 3 + ["area", "line", "point"].indexOf(mark.kind),
    draw: (path) => drawMark(mark, path),
    ...(label && { label: (middle: Point) => drawLabel(label, middle) }),
    activate: () => origin && tell({ kind: "goTo", range: origin }),
  };
}

/** The sample as a file styles it. It keeps its zoom and its switches while that file is edited. */
export class DrawingView {
  private readonly map = new MapView();
  private readonly switches = element("div", { class: "switches", role: "group", "aria-label": "Options" });
  private readonly empty = element("p", { class: "empty" }, "There is nothing to draw.");
  private readonly element = element("div", { class: "drawing" }, this.switches, this.empty, this.map.element);
  private readonly chosen = new Map<string, string>();
  private shownSwitches = "";
  private lastRequest = 0;

  /** Undefined if the file has changed meanwhile. */
  async refresh(): Promise<HTMLElement | undefined> {
    const request = ++this.lastRequest;
    const page = await inspect({ view: "drawing", limit: 0, switches: Object.fromEntries(this.chosen) });
    if (page && request === this.lastRequest) {
      this.showSwitches(page.switches);
      this.empty.hidden = page.marks.length > 0;
      this.map.element.hidden = page.marks.length === 0;
      if (page.marks.length > 0) {
        this.map.show(page.marks.map(figureOf), page.isPartial);
      }
    }
    return page && this.element;
  }

  /** They are made anew only when the file changes them, so that the one in use keeps the focus. */
  private showSwitches(switches: Switch[]): void {
    const shown = (): string =>
      JSON.stringify(switches.map((one) => ({ ...one, value: this.chosen.has(one.id) ? "" : one.value })));
    if (shown() !== this.shownSwitches) {
      this.shownSwitches = shown();
      this.switches.replaceChildren(...switches.map((one) => this.control(one, () => (this.shownSwitches = shown()))));
    }
    this.switches.hidden = switches.length === 0;
  }

  private control({ id, label, type, value }: Switch, onChosen: () => void): HTMLElement {
    const input = element("input", { type: { bool: "checkbox", color: "color", string: "text" }[type], value });
    input.checked = value === "true";
    input.addEventListener("input", () => {
      this.chosen.set(id, type === "bool" ? String(input.checked) : input.value);
      onChosen();
      void this.refresh();
    });
    return element("label", { title: id }, input, label);
  }
}
