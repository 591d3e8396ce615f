import { get } from "../api/client.js";
import { poll } from "../api/poll.js";
import { active } from "../text/words.js";
import { action } from "./controls.js";
import { fill, h, patch } from "./dom.js";
import { head } from "./table.js";

const PAGE = 25;

/**
 * A table of jobs or sweeps that keeps itself current, one page at a time.
 * @template {Job | Sweep} Item
 * @param {object} list
 * @param {string} list.path
 * @param {() => Record<string, string>} list.filter
 * @param {{ title: string, class?: string, cell: (item: Item) => Child }[]} list.columns
 * @param {() => Child} list.whenEmpty
 * @param {AbortSignal} list.signal
 */
export function liveList({ path, filter, columns, whenEmpty, signal }) {
  const body = h("tbody");
  const table = h("div", { class: "table-frame list" }, h("table", {}, head(columns), body));
  const content = h("div");
  const trouble = h("div");
  const newer = action("‹ Newer", () => turn(cursors.slice(0, -1)), { class: "small" });
  const older = action("Older ›", () => turn([...cursors, nextCursor]), { class: "small" });
  const footer = h("footer", { class: "row end", hidden: true }, newer, older);
  /** @type {Map<string, HTMLElement>} */
  let rows = new Map();
  /** @type {string[]} */
  let cursors = [];
  let nextCursor = "";
  let round = new AbortController();

  /** @param {Item[]} items */
  function draw(items) {
    rows = new Map(items.map((item) => [item.id, row(item)]));
    for (const child of [...body.rows]) if (!rows.has(child.dataset.id ?? "")) child.remove();
    [...rows.values()].forEach((each, index) => {
      if (body.rows[index] !== each) body.insertBefore(each, body.rows[index] ?? null);
    });
    const wanted = items.length > 0 ? table : h("div", {}, whenEmpty());
    if (!content.firstChild?.isEqualNode(wanted)) fill(content, wanted);
    newer.disabled = cursors.length === 0;
    older.disabled = !nextCursor;
    footer.hidden = newer.disabled && older.disabled;
  }

  /** @param {Item} item */
  function row(item) {
    const cells = columns.map((column) => h("td", { class: column.class }, column.cell(item)));
    const fresh = h("tr", { "data-id": item.id }, cells);
    const live = rows.get(item.id);
    if (live) patch(live, fresh);
    return live ?? fresh;
  }

  /** @param {string[]} trail the cursor of each page after the first, up to the one to show */
  function turn(trail) {
    cursors = trail;
    round.abort();
    round = new AbortController();
    const either = AbortSignal.any([signal, round.signal]);
    const query = { ...filter(), limit: PAGE, cursor: cursors.at(-1) };
    return poll(either, trouble, async () => {
      /** @type {{ items: Item[], nextCursor?: string }} */
      const page = await get(path, { query, signal: either });
      nextCursor = page.nextCursor ?? "";
      draw(page.items);
      return page.items.some(active) ? 1000 : 3000;
    });
  }

  fill(content, h("p", { class: "loading", role: "status" }, "Loading…"));
  return {
    element: h("div", { class: "stack" }, trouble, content, footer),
    /** Starts from the first page, with the present filter. */
    restart: () => void turn([]),
    refresh: () => void turn(cursors),
  };
}
