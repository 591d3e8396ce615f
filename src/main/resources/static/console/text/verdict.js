import { amount, gapPercent, probability } from "./numbers.js";
import { COST_PARTS, isFront, renewablesOf } from "./words.js";

/**
 * @param {number} gap
 * @param {Objective} objective
 */
export function gapSentence(gap, objective) {
  return `Within ${gapPercent(gap)} of the best possible${isFront(objective) ? " at this emission" : ""}.`;
}

/**
 * @param {Solution["costParts"]} parts
 * @returns {string} empty when the cost is fuel alone
 */
export function costSentence(parts) {
  const paid = Object.entries(COST_PARTS).flatMap(([part, words]) => {
    const cost = parts?.[/** @type {keyof typeof COST_PARTS} */ (part)];
    return cost ? { part, text: `${amount(cost)} for ${words}` } : [];
  });
  return paid.some(({ part }) => part !== "fuel")
    ? `The cost is made of ${paid.map(({ text }) => text).join(", ")}.`
    : "";
}

/**
 * @param {DispatchCase} system
 * @param {Pick<PeriodResult, "shortfallProbability" | "renewableMw">[]} periods
 * @returns {string} empty when the case has no renewables
 */
export function riskSentence(system, periods) {
  const source = renewablesOf(system);
  if (!source) return "";
  if (periods.every((period) => period.renewableMw === 0)) {
    return `The plan counts on no ${source.toLowerCase()}, so none can fall short.`;
  }
  const worst = riskiestPeriod(periods);
  const shown = probability(periods[worst].shortfallProbability);
  const falls = source.includes(" and ") ? "fall" : "falls";
  const opening = `${source} ${falls} short of the plan with probability ${shown}`;
  if (periods.length === 1) return `${opening}.`;
  if (periods.every((period) => probability(period.shortfallProbability) === shown))
    return `${opening} in each period.`;
  return `${opening} in period ${worst + 1}, and with no more in any other.`;
}

/**
 * The first period whose shortfall probability is the highest, rounding errors aside.
 * @param {Pick<PeriodResult, "shortfallProbability">[]} periods
 */
export function riskiestPeriod(periods) {
  const highest = periods.reduce((most, period) => Math.max(most, period.shortfallProbability), 0);
  return periods.findIndex((period) => period.shortfallProbability >= highest * (1 - 1e-9));
}
