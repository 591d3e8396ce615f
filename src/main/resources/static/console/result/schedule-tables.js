import { periodClock } from "../text/clock.js";
import { decimalsFor, megawatts, number, percent, probability, sum } from "../text/numbers.js";
import { LIMITS, per, renewablesOf, unitOf } from "../text/words.js";
import { searchBox } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { card } from "../ui/layout.js";
import { pagedTable } from "../ui/table.js";
import { emits, priceUnit } from "./margin-cards.js";

/** @typedef {import("../ui/table.js").Column} Column */

/** @type {Partial<Record<keyof typeof LIMITS, string>>} */
const MARKS = {
  "maximum-output": "▲",
  "minimum-output": "▼",
  "ramp-up": "↗",
  "ramp-down": "↘",
  "prohibited-zone": "◆",
};

/**
 * @param {Solved} solved
 * @returns {(solution: Solution) => Child} which keeps the search for a unit from one solution to the next
 */
export function scheduleTables({ job, request: { case: system } }) {
  let wanted = "";
  return (solution) => {
    const single = solution.periods.length === 1;
    const table = h("div");
    /** @param {string} text */
    const search = (text) => {
      wanted = text;
      const shown = system.units.flatMap(({ id }, unit) => (id.toLowerCase().includes(text.toLowerCase()) ? unit : []));
      const none = h("p", { class: "muted" }, "No unit has such a name.");
      fill(table, shown.length > 0 ? unitTable(system, solution.periods, shown) : none);
    };
    search(wanted);
    const key = Object.entries(MARKS).map(
      ([kind, mark]) => `${mark} ${LIMITS[/** @type {keyof typeof LIMITS} */ (kind)]}`,
    );
    const note = !single && `In MW. At a limit: ${key.join("\u2003")}`;
    const tools = system.units.length > 15 && searchBox("Find a unit", wanted, search);
    return [
      card({ title: "Output by unit", note, tools }, table),
      !single && card({ title: "Totals by period" }, periodTable(job.objective, system, solution.periods)),
    ];
  };
}

/**
 * @param {DispatchCase} system
 * @param {PeriodResult[]} periods
 * @param {number[]} shown
 */
function unitTable(system, periods, shown) {
  const clock = periodClock(system);
  /** @param {number} row */
  const unit = (row) => system.units[shown[row]];
  /** @type {(period: PeriodResult, row: number) => (keyof typeof LIMITS)[]} */
  const limits = (period, row) =>
    period.binding.filter(({ units }) => units.includes(unit(row).id)).map(({ kind }) => kind);
  /** @type {(period: PeriodResult, index: number) => Column} */
  const output = (period, index) => ({
    title: clock.short(index),
    class: "marked",
    cell(row) {
      const kinds = limits(period, row);
      const mark =
        kinds.length > 0 && h("abbr", { title: kinds.map((kind) => LIMITS[kind]).join(", ") }, MARKS[kinds[0]]);
      return [megawatts(period.unitsMw[shown[row]]), mark];
    },
  });
  /** @param {number} row */
  const only = (row) => periods[0].unitsMw[shown[row]];
  /** @type {Column[]} */
  const single = [
    { title: "Output", unit: "MW", class: "strong", cell: (row) => megawatts(only(row)) },
    { title: "Minimum", unit: "MW", cell: (row) => megawatts(unit(row).minMw) },
    { title: "Maximum", unit: "MW", cell: (row) => megawatts(unit(row).maxMw) },
    { title: "Load", cell: (row) => unit(row).maxMw > 0 && percent(only(row) / unit(row).maxMw) },
    {
      title: "At its limit",
      class: "text",
      cell: (row) =>
        limits(periods[0], row)
          .map((kind) => LIMITS[kind])
          .join(", "),
    },
  ];
  /** @type {Column} */
  const names = {
    title: "Unit",
    class: "text",
    cell: (row) => h("span", { class: "clip", title: unit(row).id }, unit(row).id),
  };
  return pagedTable({
    label: "Output by unit",
    rows: shown.length,
    columns: [names, ...(periods.length === 1 ? single : periods.map(output))],
  });
}

/**
 * @param {Objective} objective
 * @param {DispatchCase} system
 * @param {PeriodResult[]} periods
 */
function periodTable(objective, system, periods) {
  const clock = periodClock(system);
  const source = renewablesOf(system);
  const saved = unitOf(objective === "emission" ? "emission" : "cost", system);
  /** @type {(title: string, unit: string | undefined, read: (period: PeriodResult) => number | null | undefined) => Column} */
  const total = (title, unit, read) => {
    const decimals = decimalsFor(periods.map(read));
    return { title, unit, cell: (row) => number(read(periods[row]), decimals) };
  };
  /** @type {(title: string, read: (period: PeriodResult, row: number) => number) => Column} */
  const power = (title, read) => ({ title, unit: "MW", cell: (row) => megawatts(read(periods[row], row)) });
  /** @type {(Column | false)[]} */
  const columns = [
    {
      title: "Period",
      class: "text",
      cell: (row) => (clock.timed ? `${row + 1} · ${clock.short(row)}` : clock.short(row)),
    },
    power("Demand", (_, row) => system.demandMw[row]),
    power("Thermal", (period) => sum(period.unitsMw)),
    !!source && power(source, (period) => period.renewableMw),
    !!source && power("Allowance", (period) => period.allowanceMw),
    !!system.losses && power("Losses", (period) => period.lossMw),
    !!source && {
      title: "Shortfall",
      unit: "probability",
      cell: (row) => probability(periods[row].shortfallProbability),
    },
    total("Cost", system.currency, (period) => period.cost),
    !!system.pricePerMwh && total("Revenue", system.currency, (period) => period.revenue),
    !!system.pricePerMwh && total("Profit", system.currency, (period) => period.profit),
    emits(system) && total("Emission", system.emissionUnit, (period) => period.emission),
    total(
      objective === "emission" ? "Marginal emission" : "Marginal price",
      priceUnit(objective, system),
      (period) => period.marginalPricePerMwh,
    ),
    !!system.emissionCapPerHour &&
      total("Price of the cap", per(saved, system.emissionUnit ?? "unit"), (period) => period.emissionCapPrice),
  ];
  return pagedTable({
    label: "Totals by period",
    rows: periods.length,
    columns: columns.filter((column) => column !== false),
  });
}
