import { periodClock } from "../text/clock.js";
import { amount, megawatts } from "../text/numbers.js";
import { LIMITS } from "../text/words.js";
import { h } from "../ui/dom.js";
import { card } from "../ui/layout.js";
import { pagedTable } from "../ui/table.js";
import { priceUnit } from "./margin-cards.js";

/** @typedef {import("../ui/table.js").Column} Column */

/** @param {string} id */
const name = (id) => h("span", { class: "clip", title: id }, id);

/**
 * @param {DispatchCase} system
 * @param {PeriodResult[]} periods
 */
export function storageCard(system, periods) {
  const { storage = [] } = system;
  if (storage.length === 0) return null;
  const clock = periodClock(system);
  /** @type {(period: PeriodResult, index: number) => Column[]} */
  const columnsOf = ({ storageMw, storedMwh, binding }, index) => {
    const group = periods.length > 1 ? clock.short(index) : undefined;
    /** @param {number} store */
    const limits = (store) =>
      binding
        .filter(({ kind, units }) => kind.startsWith("storage-") && units.includes(storage[store].id))
        .map(({ kind }) => LIMITS[kind])
        .join(", ");
    return [
      { title: "Output", unit: "MW", group, cell: (store) => megawatts(storageMw?.[store]) },
      {
        title: "Holds",
        unit: "MWh",
        group,
        class: "marked",
        cell: (store) => [megawatts(storedMwh?.[store]), limits(store) && h("abbr", { title: limits(store) }, "●")],
      },
    ];
  };
  const table = pagedTable({
    label: "Storage",
    rows: storage.length,
    columns: [
      { title: "Store", class: "text", cell: (store) => name(storage[store].id) },
      ...periods.flatMap(columnsOf),
    ],
  });
  return card({ title: "Storage", note: "Charging is negative. Levels are at the period's end. ● at a limit" }, table);
}

/**
 * @param {Objective} objective
 * @param {DispatchCase} system
 * @param {PeriodResult[]} periods
 */
export function linesCard(objective, system, periods) {
  if (!system.network) return null;
  const clock = periodClock(system);
  const rows = periods.flatMap(({ lines }, period) => (lines ?? []).map((line) => ({ ...line, period })));
  const head = { title: "Lines at a limit", note: "Every flow and bus price is in the result, under Solve details." };
  if (rows.length === 0) return card(head, h("p", { class: "muted" }, "No line reaches a limit."));
  /** @type {(Column | false)[]} */
  const columns = [
    { title: "Line", class: "text", cell: (row) => name(rows[row].id) },
    periods.length > 1 && { title: "Period", class: "text", cell: (row) => clock.short(rows[row].period) },
    rows.some((line) => line.outage) && {
      title: "After the loss of",
      class: "text",
      cell: (row) => name(rows[row].outage ?? ""),
    },
    { title: "Flow", unit: "MW", cell: (row) => megawatts(rows[row].flowMw) },
    { title: "Limit", unit: "MW", cell: (row) => megawatts(rows[row].limitMw) },
    { title: "Overload", unit: "MW", cell: (row) => megawatts(rows[row].overloadMw) },
    { title: "Shadow price", unit: priceUnit(objective, system), cell: (row) => amount(rows[row].shadowPricePerMwh) },
  ];
  return card(
    head,
    pagedTable({ label: head.title, rows: rows.length, columns: columns.filter((column) => column !== false) }),
  );
}
