import type { Inspection, Item } from "../src/protocol";
import { element, grouped, onActivate, rove, valueText } from "./dom";
import { tell } from "./host";

function rowOf(item: Item, position: number, columns: string[]): HTMLElement {
  const cells = columns.map((column) => {
    const cell = item.cells.find(({ key }) => key === column);
    return cell ? element("td", { class: cell.type, title: cell.text }, valueText(cell)) : element("td");
  });
  // The table was chosen by the first results; a later one may have no fields.
  const whole = element("td", { colspan: Math.max(columns.length, 1) }, valueText(item));
  const row = element("tr", {}, element("th", { scope: "row" }, grouped(position)));
  row.append(...(item.cells.length > 0 ? cells : [whole]));
  if (item.isInSample) {
    row.classList.add("revealable");
    onActivate(row, () => tell({ kind: "reveal", path: [position] }));
  }
  return row;
}

function headingOf(column: string): HTMLElement {
  const prefixEnd = column.indexOf(".") + 1;
  const prefix = element("span", { class: "prefix" }, column.slice(0, prefixEnd));
  return element("th", { scope: "col" }, prefix, column.slice(prefixEnd));
}

/** `titles` stand above the columns in place of their keys. */
export function tableView(page: Inspection, offset: number, titles = page.columns): HTMLElement {
  const head = element("tr", {}, element("th", { scope: "col" }, "#"), ...titles.map(headingOf));
  const body = element("tbody", {}, ...page.items.map((item, index) => rowOf(item, offset + index, page.columns)));
  rove(body, "tr");
  const table = element("table", { "aria-label": "Results" }, element("thead", {}, head), body);
  if (page.isPartial) {
    table.createCaption().append(`The first ${page.columns.length} columns. The tree shows all fields.`);
  }
  return table;
}
