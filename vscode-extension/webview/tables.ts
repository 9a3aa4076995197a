import type { Table } from "../src/protocol";
import { counted, element } from "./dom";
import { inspect } from "./host";
import { Pager } from "./pager";
import { tableView } from "./table";

const rowsAtOnce = 20;
const openAtFirst = 12;

/** One named table. It outlasts a result, so that typing neither folds it nor turns its page. */
class Section {
  readonly element: HTMLDetailsElement;
  private readonly count = element("span");
  private readonly rows = element("div", { class: "rows" });
  private readonly pager = new Pager(() => void this.load());
  private loads = 0;

  constructor(
    private table: Table,
    private position: number,
  ) {
    const heading = element("summary", {}, element("code", {}, table.name), this.count);
    this.element = element("details", {}, heading, this.rows, this.pager.element);
    this.element.open = position < openAtFirst;
    this.element.addEventListener("toggle", () => void this.load());
  }

  async show(table: Table, position: number): Promise<void> {
    this.table = table;
    this.position = position;
    await this.load();
  }

  private async load(): Promise<void> {
    const { name, size, columns } = this.table;
    const load = ++this.loads;
    this.count.textContent = counted(size, "row");
    this.pager.update(size, rowsAtOnce);
    if (!this.element.open || size === 0) {
      this.rows.replaceChildren();
      return;
    }
    const { offset } = this.pager;
    const page = await inspect({ view: "table", path: [0, this.position], offset, limit: rowsAtOnce });
    if (page && load === this.loads) {
      const rows = tableView(page, offset, columns);
      rows.ariaLabel = name;
      this.rows.replaceChildren(rows);
    }
  }
}

/** A result that is several tables, as the relations of a Datalog program are. */
export class TablesView {
  private readonly element = element("div", { class: "tables" });
  private sections = new Map<string, Section>();

  async show(tables: Table[]): Promise<HTMLElement> {
    const known = this.sections;
    this.sections = new Map();
    const shown = tables.map((table, position) => {
      const section = known.get(table.name) ?? new Section(table, position);
      this.sections.set(table.name, section);
      return section.show(table, position);
    });
    await Promise.all(shown);
    const wanted = [...this.sections.values()].map((section) => section.element);
    if (wanted.length !== known.size || wanted.some((details, index) => details !== this.element.children[index])) {
      this.element.replaceChildren(...wanted);
    }
    return this.element;
  }
}
