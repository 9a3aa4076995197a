import type { Plot } from "../src/protocol";
import { element, svg } from "./dom";

const margin = { left: 56, right: 18, top: 14, bottom: 26 };

export function brief(value: number): string {
  return String(Number(value.toPrecision(4)));
}

/** Round numbers between the two, about `count` of them. */
function ticksBetween(least: number, most: number, count: number): number[] {
  const rough = (most - least) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(least / step);
  const length = Math.floor(most / step + 1e-9) - first + 1;
  return Number.isFinite(length) ? Array.from({ length }, (_, index) => (first + index) * step) : [];
}

/** One curve, which fills whatever room it gets. */
export class Chart {
  private readonly canvas = svg("svg", { role: "img" });
  private readonly marker = svg("circle", { r: 4, visibility: "hidden" });
  private readonly readout = element("footer", { role: "status" });
  readonly element = element("div", { class: "chart" }, this.canvas, this.readout);
  private plot: Plot | undefined;
  private points: [x: number, y: number][] = [];
  private range = "";

  constructor() {
    new ResizeObserver(() => this.draw()).observe(this.canvas);
    this.canvas.addEventListener("pointermove", ({ offsetX }) => this.point(offsetX));
    this.canvas.addEventListener("pointerleave", () => this.point(NaN));
  }

  show(plot: Plot): void {
    this.plot = plot;
    this.draw();
  }

  private draw(): void {
    const { values = [], until = 1, axis = "" } = this.plot ?? {};
    const numbers = values.filter((value) => value !== null);
    const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
    const padding = (most - least) / 12 || Math.abs(most) / 4 || 1;
    const [bottom, top] = [least - padding, most + padding];
    const { clientWidth, clientHeight } = this.canvas;
    const [width, height] = [clientWidth - margin.left - margin.right, clientHeight - margin.top - margin.bottom];
    const xOf = (share: number): number => margin.left + share * width;
    const yOf = (value: number): number => margin.top + ((top - value) / (top - bottom)) * height;
    this.points = values.map((value, index) => [xOf(index / (values.length - 1)), yOf(value ?? NaN)]);
    const steps = this.points.map(([x, y], index) => {
      const continues = Number.isFinite(this.points[index - 1]?.[1]);
      return Number.isFinite(y) ? `${continues ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}` : "";
    });
    const rows = ticksBetween(bottom, top, 5).flatMap((value) => [
      svg("path", { class: value === 0 ? "zero" : "grid", d: `M${margin.left} ${yOf(value)}h${width}` }),
      svg("text", { class: "row", x: margin.left - 8, y: yOf(value) }, brief(value)),
    ]);
    const columns = ticksBetween(0, until, 8).flatMap((value) => [
      svg("path", { class: "grid", d: `M${xOf(value / until)} ${margin.top}v${height}` }),
      svg("text", { class: "column", x: xOf(value / until), y: clientHeight - 8 }, brief(value)),
    ]);
    this.canvas.replaceChildren(...rows, ...columns, svg("path", { class: "curve", d: steps.join("") }), this.marker);
    this.range = numbers.length > 0 ? `From ${brief(least)} to ${brief(most)}` : "It gives no number here";
    this.canvas.ariaLabel = `${this.range}, over ${axis}`;
    this.point(NaN);
  }

  private point(x: number): void {
    const { values = [], until = 1, axis = "" } = this.plot ?? {};
    const width = this.canvas.clientWidth - margin.left - margin.right;
    const index = Math.round(((x - margin.left) / width) * (values.length - 1));
    const [value, place] = [values[index] ?? null, this.points[index]];
    const isOnCurve = value !== null && place !== undefined;
    this.marker.setAttribute("visibility", isOnCurve ? "visible" : "hidden");
    this.marker.setAttribute("transform", isOnCurve ? `translate(${place.join(" ")})` : "");
    const at = brief((until * index) / (values.length - 1));
    this.readout.textContent = isOnCurve ? `${brief(value)} where ${axis} is ${at}` : this.range;
  }
}
