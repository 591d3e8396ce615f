import { overHorizon } from "../charts/horizon.js";
import { amount, megawatts, number, percent, sum } from "../text/numbers.js";
import { costSentence, gapSentence, riskSentence } from "../text/verdict.js";
import { isFront, measureOf, per, renewablesOf, STOPS, titled, unitOf } from "../text/words.js";
import { h } from "../ui/dom.js";
import { figures } from "../ui/layout.js";
import { hasStorage, mayShed, otherSupply } from "./balance.js";
import { emits, priceUnit } from "./margin-cards.js";

/**
 * The gap and the risk in plain words, over the solution's totals.
 * @param {Solved} solved
 * @param {Solution} solution
 * @param {number} index
 */
export function verdictCard(solved, solution, index) {
  const { job, request, summary } = solved;
  const system = request.case;
  const cutShort = summary.stopReason === "time-limit" || summary.stopReason === "cancelled";
  const notes = [
    isFront(job.objective) && tradeOff(solved, index),
    cutShort && `${STOPS[summary.stopReason]}, so this is the best found until then.`,
    request.study?.ramps === false && "Ramp limits were left out.",
    costSentence(solution.costParts),
  ].filter(Boolean);
  const sentences = [gapSentence(solution.gap, job.objective), riskSentence(system, solution.periods)];
  return h(
    "section",
    { class: "card", "aria-label": "Verdict" },
    h(
      "div",
      { "aria-live": "polite" },
      h("p", { class: "verdict" }, sentences.join(" ").trim()),
      notes.length > 0 && h("p", { class: "muted" }, notes.join(" ")),
    ),
    figures([
      ...totals(system, solution),
      ...(solution.periods.length === 1 ? onePeriod(solved, solution, index) : []),
    ]),
  );
}

/**
 * @param {DispatchCase} system
 * @param {Solution} solution
 * @returns {import("../ui/layout.js").Figure[]}
 */
function totals(system, { cost, emission, profit, periods }) {
  const hours = (system.periodMinutes ?? 60) / 60;
  /** @type {(values: number[]) => [string, string]} */
  const energy = (values) =>
    values.length === 1 ? [megawatts(values[0]), "MW"] : [megawattHours(sum(values) * hours), "MWh"];
  const source = renewablesOf(system);
  const others = periods.map(otherSupply);
  return [
    ["Cost", amount(cost), system.currency],
    profit != null && ["Profit", amount(profit), system.currency],
    emits(system) && ["Emission", amount(emission), system.emissionUnit],
    ["Demand", ...energy(system.demandMw)],
    source !== "" && [`${source} counted on`, ...energy(periods.map((period) => period.renewableMw))],
    system.losses != null && ["Losses", ...energy(periods.map((period) => period.lossMw))],
    hasStorage(system) && ["Discharged", ...energy(others.map(({ discharge }) => discharge))],
    hasStorage(system) && ["Charged", ...energy(others.map(({ charge }) => -charge))],
    mayShed(system) && ["Unserved", ...energy(others.map(({ unserved }) => unserved))],
  ];
}

/**
 * Whole numbers, but a little unserved energy must not read as none.
 * @param {number} value
 */
function megawattHours(value) {
  return number(value, value === 0 || Math.abs(value) >= 10 ? 0 : 2);
}

/**
 * What longer horizons show as charts.
 * @param {Solved} solved
 * @param {Solution} solution
 * @param {number} index
 * @returns {import("../ui/layout.js").Figure[]}
 */
function onePeriod({ job, request: { case: system } }, { periods: [period], priceKind }, index) {
  const price = period.marginalPricePerMwh;
  const terms = [system.network && "mean of the buses", priceKind === "local" && "local", index > 0 && "emission held"]
    .filter(Boolean)
    .join(", ");
  const label = titled(job.objective === "emission" ? "Marginal emission" : "Marginal price", terms);
  const reserve = period.requiredReserveMw;
  const cap = system.emissionCapPerHour && overHorizon(system.emissionCapPerHour, system)[0];
  return [
    price == null ? [label, "undefined"] : [label, amount(price), priceUnit(job.objective, system)],
    reserve != null && ["Reserve required", megawatts(reserve), "MW"],
    reserve != null && ["Headroom", megawatts(period.headroomMw), "MW"],
    cap != null && ["Emission cap", amount(cap), per(unitOf("emission", system), "h")],
    system.emissionCapTotal != null && ["Cap on the total", amount(system.emissionCapTotal), system.emissionUnit],
  ];
}

/**
 * What a point of a front pays and gains, against the end with the best cost or profit.
 * @param {Solved} solved
 * @param {number} index
 */
function tradeOff({ job, summary, points }, index) {
  const measure = measureOf(job.objective);
  const end = measure === "profit" ? "most profitable" : "cheapest";
  const role = index === summary.compromiseIndex ? "The compromise" : `Point ${index + 1}`;
  if (index === 0) return `${role} is the ${end} schedule found.`;
  const [best, point] = [points[0], points[index]];
  /** @type {(from: number, to: number) => string} */
  const change = (from, to) => (from > 0 ? percent(Math.abs(to - from) / from, 2) : amount(Math.abs(to - from)));
  const paid = change(best[measure] ?? 0, point[measure] ?? 0);
  const pays = measure === "profit" ? `earns ${paid} less` : `costs ${paid} more`;
  return `${role} ${pays} than the ${end} schedule found, and emits ${change(best.emission, point.emission)} less.`;
}
