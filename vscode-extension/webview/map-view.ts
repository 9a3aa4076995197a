import type { Outline } from "../src/protocol";
import { button, counted, element, svg } from "./dom";
import { drawingSize, pointsOf, Projection, type Point } from "./projection";

const zoomStep = 1.5;
const keyHelp = "Arrows pan, + and − zoom, N and P pick a shape, Enter reveals it";

export interface Figure {
  outline: Outline;
  caption: string;
  /** Higher ones lie on top. */
  layer: number;
  /** Is given the outline as the data of a path. */
  draw(path: string): SVGElement;
  /** Is given the middle of the outline. It lies above all outlines, and keeps its size at any zoom. */
  label?(middle: Point): SVGElement;
  activate(): void;
}

function middleOf({ kind, parts }: Outline): Point {
  const all = pointsOf(parts[0] ?? []);
  const half = (all.length - 1) / 2;
  const points = { point: all, line: all.slice(Math.floor(half), Math.ceil(half) + 1), area: all.slice(1) }[kind];
  const mean = (axis: 0 | 1): number => points.reduce((sum, point) => sum + point[axis], 0) / (points.length || 1);
  return [mean(0), mean(1)];
}

function outlineOf(shape: Outline, projection: Projection): string {
  const parts = shape.parts.map((part) => {
    const points = pointsOf(part).map((point) => projection.apply(point).join(" "));
    // A line of no length with round caps is a dot that keeps its size at any zoom.
    return shape.kind === "point" ? points.map((point) => `M${point}h0`).join("") : `M${points.join("L")}`;
  });
  return parts.map((part) => (shape.kind === "area" ? `${part}Z` : part)).join("");
}

/** The shapes alone, with no base map, so nothing is fetched. */
export class MapView {
  readonly element: HTMLElement;
  private readonly canvas = svg("svg", { tabindex: 0, role: "application", "aria-label": `Map. ${keyHelp}` });
  private readonly caption = element("span", { role: "status" });
  private readonly coordinates = element("span", { class: "coordinates" });
  private projection = new Projection([]);
  private figures: Figure[] = [];
  private paths: SVGElement[] = [];
  private isPartial = false;
  private centre: Point = [0, 0];
  private zoom = 1;
  private picked = -1;
  private dragDistance = 0;

  constructor() {
    const controls = element(
      "div",
      { class: "controls" },
      button("+", "Zoom in", () => this.zoomBy(zoomStep)),
      button("−", "Zoom out", () => this.zoomBy(1 / zoomStep)),
      button("Fit", "Show all", () => this.fit()),
    );
    const footer = element("footer", {}, this.caption, this.coordinates);
    this.element = element("div", { class: "map" }, this.canvas, controls, footer);
    this.listen();
    new ResizeObserver(() => this.rescale()).observe(this.canvas);
  }

  /** The view stays where it is, as long as the figures cover the same ground. There is at least one. */
  show(figures: Figure[], isPartial: boolean): void {
    const projection = new Projection(figures.map(({ outline }) => outline));
    const hasMoved = JSON.stringify(projection) !== JSON.stringify(this.projection);
    this.projection = projection;
    this.figures = figures;
    this.isPartial = isPartial;
    const drawn = figures.map((figure, index) => ({ layer: figure.layer, path: this.draw(figure, index) }));
    this.paths = drawn.map(({ path }) => path);
    const labels = figures.flatMap((figure) => figure.label?.(projection.apply(middleOf(figure.outline))) ?? []);
    const stacked = drawn.sort((left, right) => left.layer - right.layer).map(({ path }) => path);
    this.canvas.replaceChildren(svg("g", {}, ...stacked), svg("g", {}, ...labels));
    if (hasMoved) {
      this.fit();
    }
    this.pick(-1);
  }

  private draw(figure: Figure, index: number): SVGElement {
    const path = figure.draw(outlineOf(figure.outline, this.projection));
    path.addEventListener("pointerenter", () => this.pick(index));
    path.addEventListener("pointerleave", () => this.pick(-1));
    path.addEventListener("click", () => {
      if (this.dragDistance < 4) {
        figure.activate();
      }
    });
    return path;
  }

  private pick(index: number): void {
    this.paths[this.picked]?.classList.remove("picked");
    this.paths[index]?.classList.add("picked");
    this.picked = index;
    const total = (this.isPartial ? "The first " : "") + counted(this.paths.length, "shape");
    const idle = this.canvas.matches(":focus-visible") ? `${total} · ${keyHelp}` : total;
    this.caption.textContent = this.figures[index]?.caption ?? idle;
  }

  private rescale(): void {
    this.canvas.style.setProperty("--units-per-pixel", String(1 / (this.canvas.getScreenCTM()?.a ?? 1)));
  }

  private listen(): void {
    this.canvas.addEventListener("focus", () => this.pick(this.picked));
    this.canvas.addEventListener("keydown", (event) => this.onKey(event));
    this.canvas.addEventListener("pointerdown", () => (this.dragDistance = 0));
    this.canvas.addEventListener("pointermove", (event) => {
      const [x, y] = this.projection.invert(this.pointAt(event));
      this.coordinates.textContent = `${x.toFixed(5)}, ${y.toFixed(5)}`;
      if (event.buttons === 1) {
        const unitsPerPixel = 1 / (this.canvas.getScreenCTM()?.a ?? 1);
        this.dragDistance += Math.hypot(event.movementX, event.movementY);
        this.panBy(-event.movementX * unitsPerPixel, -event.movementY * unitsPerPixel);
      }
    });
    this.canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoomBy(Math.exp(-event.deltaY / 400), this.pointAt(event));
    });
  }

  private onKey(event: KeyboardEvent): void {
    const step = drawingSize / 10 / this.zoom;
    const count = this.paths.length;
    const actions: Record<string, () => void> = {
      ArrowLeft: () => this.panBy(-step, 0),
      ArrowRight: () => this.panBy(step, 0),
      ArrowUp: () => this.panBy(0, -step),
      ArrowDown: () => this.panBy(0, step),
      "+": () => this.zoomBy(zoomStep),
      "=": () => this.zoomBy(zoomStep),
      "-": () => this.zoomBy(1 / zoomStep),
      n: () => this.pick((this.picked + 1) % count),
      p: () => this.pick((Math.max(this.picked, 0) + count - 1) % count),
      Enter: () => this.figures[this.picked]?.activate(),
    };
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  }

  private pointAt(event: MouseEvent): Point {
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.canvas.getScreenCTM()?.inverse());
    return [point.x, point.y];
  }

  private fit(): void {
    this.zoom = 1;
    this.centre = [this.projection.width / 2, this.projection.height / 2];
    this.panBy(0, 0);
  }

  /** `anchor` stays where it is on the screen. */
  private zoomBy(wanted: number, anchor: Point = this.centre): void {
    const factor = Math.min(Math.max(this.zoom * wanted, 0.25), 5000) / this.zoom;
    this.zoom *= factor;
    this.panBy((anchor[0] - this.centre[0]) * (1 - 1 / factor), (anchor[1] - this.centre[1]) * (1 - 1 / factor));
  }

  private panBy(right: number, down: number): void {
    const margin = drawingSize / 8;
    const width = (this.projection.width + margin) / this.zoom;
    const height = (this.projection.height + margin) / this.zoom;
    this.centre = [this.centre[0] + right, this.centre[1] + down];
    const corner = [this.centre[0] - width / 2, this.centre[1] - height / 2];
    this.canvas.setAttribute("viewBox", [...corner, width, height].join(" "));
    this.rescale();
  }
}
