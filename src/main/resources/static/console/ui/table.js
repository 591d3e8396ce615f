import { count, number } from "../text/numbers.js";
import { action } from "./controls.js";
import { fill, h } from "./dom.js";

/**
 * @typedef {object} Column
 * @property {string} title
 * @property {string} [unit]
 * @property {string} [group] a heading over neighbours that share it
 * @property {string} [class] "text" aligns left; the default suits numbers
 * @property {(row: number) => Child} cell
 */

const ROWS = 50;
const COLUMNS = 24;

/**
 * A table that draws one window of its rows and columns at a time, so that its size does not matter. The first column
 * names the rows and is always shown.
 * @param {object} table
 * @param {string} table.label
 * @param {number} table.rows
 * @param {Column[]} table.columns
 * @param {{ row: number, column: number }} [table.start] a cell of the first window
 * @param {(element: HTMLElement) => void} [table.onDraw]
 */
export function pagedTable({ label, rows, columns, start, onDraw }) {
  const [first, ...rest] = columns;
  const frame = h("div", { class: "table-frame", tabindex: 0, role: "group", "aria-label": label });
  const rowPager = pager("Rows", rows, ROWS, start?.row ?? 0, draw);
  const columnPager = pager("Columns", rest.length, COLUMNS, (start?.column ?? 0) - 1, draw);
  const element = h("div", { class: "paged" }, frame, h("footer", {}, rowPager.element, columnPager.element));

  function draw() {
    const shown = [first, ...columnPager.window().map((index) => rest[index])];
    const body = rowPager.window().map((row) =>
      h(
        "tr",
        {},
        shown.map((column) => cell(column, row, column === first)),
      ),
    );
    fill(frame, h("table", {}, head(shown), h("tbody", {}, body)));
    frame.scrollTop = 0;
    onDraw?.(element);
  }
  draw();
  return element;
}

/**
 * @param {Column} column
 * @param {number} row
 * @param {boolean} heads
 */
function cell(column, row, heads) {
  return h(heads ? "th" : "td", { class: column.class, scope: heads && "row" }, column.cell(row));
}

/** @param {Omit<Column, "cell">[]} columns */
export function head(columns) {
  const starts = columns.flatMap(({ group }, index) => (index < 2 || group !== columns[index - 1].group ? index : []));
  const groups = starts.map((from, index) =>
    h("th", { colspan: (starts[index + 1] ?? columns.length) - from, class: "group" }, columns[from].group),
  );
  const titles = columns.map((column) =>
    h("th", { scope: "col", class: column.class }, column.title, column.unit && h("small", {}, column.unit)),
  );
  return h("thead", {}, columns.some((column) => column.group) && h("tr", {}, groups), h("tr", {}, titles));
}

/**
 * @param {string} noun
 * @param {number} total
 * @param {number} size
 * @param {number} start
 * @param {() => void} onTurn
 */
function pager(noun, total, size, start, onTurn) {
  const pages = Math.max(1, Math.ceil(total / size));
  /** @param {number} wanted */
  const clamp = (wanted) => Math.min(pages - 1, Math.max(0, wanted));
  let page = clamp(Math.floor(start / size));
  const end = () => Math.min(total, (page + 1) * size);
  const caption = h("span");
  const box = h("input", { type: "number", min: 1, max: pages, "aria-label": `Page of ${noun.toLowerCase()}` });
  const describe = () => {
    caption.textContent = `${noun} ${number(page * size + 1, 0)}–${number(end(), 0)} of ${number(total, 0)}`;
    box.valueAsNumber = page + 1;
  };
  /** @param {number} wanted */
  const turn = (wanted) => {
    page = clamp(Math.round(wanted) || 0);
    describe();
    onTurn();
  };
  box.addEventListener("change", () => turn(box.valueAsNumber - 1));
  describe();
  const controls = [
    action("‹", () => turn(page - 1), { class: "small", "aria-label": `Previous ${noun.toLowerCase()}` }),
    box,
    `of ${count(pages, "page")}`,
    action("›", () => turn(page + 1), { class: "small", "aria-label": `Next ${noun.toLowerCase()}` }),
  ];
  return {
    element: pages > 1 && h("div", { class: "pager" }, caption, controls),
    window: () => Array.from({ length: end() - page * size }, (_, index) => page * size + index),
  };
}
