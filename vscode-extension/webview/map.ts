import type { Inspection, Shape } from "../src/protocol";
import { element, svg } from "./dom";
import { tell } from "./host";
import { MapView, type Figure } from "./map-view";

const fromBottomUp = ["area", "line", "point"];

function figureOf(shape: Shape): Figure {
  return {
    outline: shape,
    caption: shape.label || `Result ${shape.path[0] ?? 0}`,
    layer: fromBottomUp.indexOf(shape.kind),
    draw: (d) => svg("path", { class: shape.kind, d }),
    activate: () => tell({ kind: "reveal", path: shape.path }),
  };
}

export function mapView(page: Inspection): HTMLElement {
  if (page.shapes.length === 0) {
    return element("p", { class: "empty" }, "No result on this page has a geometry.");
  }
  const view = new MapView();
  view.show(page.shapes.map(figureOf), page.isPartial);
  return view.element;
}
