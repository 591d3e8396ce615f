import { scatterChart } from "../charts/scatter.js";
import { gapText, outcomeBadge, stateBadge } from "../jobs/status.js";
import { amount, megawatts, NONE, plain, probability } from "../text/numbers.js";
import { measureOf, MEASURES, titled, unitOf } from "../text/words.js";
import { h } from "../ui/dom.js";
import { card } from "../ui/layout.js";
import { address } from "../ui/router.js";
import { pagedTable } from "../ui/table.js";

/** @typedef {NonNullable<Sweep["rows"]>} Rows */

const PICKS = /** @type {const} */ ([
  ["bestCost", "Least cost"],
  ["bestProfit", "Most profit"],
  ["compromise", "Compromise"],
  ["bestEmission", "Least emission"],
]);

/** @param {Rows} rows */
const picksIn = (rows) => PICKS.filter(([key]) => rows.some((row) => row.summary?.[key]));

/**
 * @param {DispatchCase} system
 * @param {Rows} given
 */
export function sweepCharts(system, given) {
  const rows = given.toSorted((a, b) => a.shortfallProbability - b.shortfallProbability);
  const measure = measureOf(rows[0].job.objective);
  const series = picksIn(rows).map(([key, name]) => {
    const found = rows.flatMap((row) => (row.summary?.[key] ? { row, point: row.summary[key] } : []));
    return {
      name,
      points: found.map(({ row, point }) => [row.shortfallProbability, point[measure] ?? 0]),
      href: (/** @type {number} */ at) =>
        address(`jobs/${found[at].row.job.id}`, { point: found[at].point.solutionIndex + 1 }),
    };
  });
  if (series.length === 0) return null;
  const allowances = rows.flatMap((row) =>
    row.summary?.allowanceMw == null ? [] : [[row.shortfallProbability, row.summary.allowanceMw]],
  );
  const frame = /** @type {const} */ ({ x: "Shortfall probability", joined: "straight", formatX: plain });
  return h(
    "div",
    { class: "pair" },
    card(
      { title: `${MEASURES[measure]} against probability` },
      scatterChart({ ...frame, y: titled(MEASURES[measure], unitOf(measure, system)), series }),
    ),
    card(
      { title: "Renewables that may be counted on" },
      scatterChart({
        ...frame,
        y: "MW",
        series: [{ name: "Allowance, mean over the periods", points: allowances, style: 2 }],
      }),
    ),
  );
}

/**
 * @param {DispatchCase} system
 * @param {Rows} rows
 */
export function sweepTable(system, rows) {
  const money = measureOf(rows[0].job.objective) === "profit" ? "profit" : "cost";
  /** @type {(keyof typeof MEASURES)[]} */
  const measures = system.units.some((unit) => unit.emission) ? [money, "emission"] : [money];
  const expected = money === "profit" ? "expectedProfit" : "expectedTotalCost";
  const totals = picksIn(rows).flatMap(([key, group]) => [
    ...measures.map((measure) => ({
      title: MEASURES[measure],
      unit: unitOf(measure, system),
      group,
      cell: (/** @type {number} */ row) => amount(rows[row].summary?.[key]?.[measure]),
    })),
    {
      title: "With reserve",
      unit: unitOf(money, system),
      group,
      cell: (/** @type {number} */ row) => amount(rows[row].summary?.[key]?.[expected]),
    },
    {
      title: "Uncovered at most",
      group,
      cell: (/** @type {number} */ row) => {
        const uncovered = rows[row].summary?.[key]?.largestUncoveredProbability;
        return uncovered == null ? NONE : probability(uncovered);
      },
    },
  ]);
  /** @param {Job} job */
  const status = (job) => [job.state !== "succeeded" && stateBadge(job), outcomeBadge(job)];
  return pagedTable({
    label: "The sweep's rows",
    rows: rows.length,
    columns: [
      {
        title: "Probability",
        class: "text",
        cell: (row) => h("a", { href: address(`jobs/${rows[row].job.id}`) }, plain(rows[row].shortfallProbability)),
      },
      { title: "Outcome", class: "text", cell: (row) => status(rows[row].job) },
      { title: "Allowance", unit: "MW", cell: (row) => megawatts(rows[row].summary?.allowanceMw) },
      ...totals,
      { title: "Gap at most", cell: (row) => gapText(rows[row].job) },
    ],
  });
}
