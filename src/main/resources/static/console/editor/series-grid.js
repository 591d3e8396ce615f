import { NUMERIC } from "./cell-text.js";
import { draft } from "./draft.js";
import { editableGrid } from "./grid.js";
import { pointerOf, put } from "./paths.js";
import { DEMAND, horizonOf, putPeriod, resizeHorizon, seriesAt } from "./series.js";

/** @typedef {{ path: Path, title: string, unit?: string, group?: string }} SeriesField */

/**
 * A row for each period, under one for values that hold in all of them.
 * @param {import("./grid.js").Sheet} sheet
 * @param {string} label
 * @param {SeriesField[]} fields
 */
export function seriesGrid(sheet, label, fields) {
  const horizon = horizonOf(draft.request);
  // A list that is too long is shown whole, so that its fault can be mended.
  const periods = Math.max(horizon, ...fields.map(({ path }) => seriesAt(draft.request, path).length));
  const first = periods > 1 ? 1 : 0;
  /** @param {number} row */
  const rowName = (row) => (row < first ? "All periods" : `Period ${row - first + 1}`);
  return editableGrid(sheet, {
    label,
    rows: first + periods,
    rowName,
    grow: fields.some(({ path }) => path === DEMAND) ? (rows) => resizeHorizon(draft.request, rows - first) : undefined,
    columns: [
      { title: "", class: "text label", cell: rowName },
      ...fields.map(({ path, ...heading }) => ({
        ...heading,
        bind: (/** @type {number} */ row) => (row < first ? allPeriods(path) : onePeriod(path, row - first)),
      })),
    ],
  });
}

/**
 * @param {Path} path
 * @returns {import("./bindings.js").Binding}
 */
function allPeriods(path) {
  const values = () => seriesAt(draft.request, path);
  const single = () => values().length === 1;
  return {
    pointer: pointerOf(single() ? [...path, 0] : path),
    notation: NUMERIC,
    read: () => (single() ? values()[0] : undefined),
    placeholder: () => (values().length > 1 ? "by period" : ""),
    write(value) {
      if (value !== undefined) put(draft.request, path, path === DEMAND ? values().map(() => value) : [value]);
      else if (single()) put(draft.request, path, undefined);
    },
  };
}

/**
 * @param {Path} path
 * @param {number} period
 * @returns {import("./bindings.js").Binding}
 */
function onePeriod(path, period) {
  const values = () => seriesAt(draft.request, path);
  const inherited = () => values().length === 1 && horizonOf(draft.request) > 1;
  return {
    pointer: pointerOf([...path, period]),
    notation: NUMERIC,
    read: () => (inherited() ? undefined : values()[period]),
    placeholder: () => (inherited() ? NUMERIC.show(values()[0]) : ""),
    write: (value) => putPeriod(draft.request, path, period, value),
  };
}
