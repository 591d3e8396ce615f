import { count, plain } from "./numbers.js";

/** @type {Record<Objective, string>} */
export const OBJECTIVES = {
  cost: "Least cost",
  emission: "Least emission",
  profit: "Most profit",
  "cost-emission": "Cost–emission front",
  "profit-emission": "Profit–emission front",
};

/** @type {Record<Job["algorithm"], string>} */
export const ALGORITHMS = { auto: "auto", nsga2: "NSGA-II", "nspso-ls": "NSPSO-LS", ga: "GA", pso: "PSO", sqp: "SQP" };

/** @type {Record<Job["state"], string>} */
export const STATES = {
  queued: "Queued",
  running: "Running",
  succeeded: "Finished",
  failed: "Failed",
  cancelled: "Cancelled",
};

/** @type {Record<Result["outcome"], string>} */
export const OUTCOMES = { optimal: "Optimal", feasible: "Feasible", infeasible: "Infeasible", unsolved: "Unsolved" };

/** @type {Record<Result["stopReason"], string>} */
export const STOPS = {
  proven: "The proof is complete",
  budget: "The work budget ran out",
  "time-limit": "The time limit was reached",
  cancelled: "The job was cancelled",
};

/** @type {Record<PeriodResult["binding"][number]["kind"], string>} */
export const LIMITS = {
  "minimum-output": "minimum",
  "maximum-output": "maximum",
  "prohibited-zone": "zone edge",
  "ramp-up": "ramp up",
  "ramp-down": "ramp down",
  "renewable-allowance": "renewable allowance",
  "emission-cap-per-hour": "emission cap",
  outage: "outage",
  "available-output": "available output",
  "required-output": "required output",
  "start-limit": "start limit",
  "stop-limit": "stop limit",
  "minimum-up-time": "minimum up time",
  "minimum-down-time": "minimum down time",
  "storage-charge": "charging limit",
  "storage-discharge": "discharging limit",
  "storage-full": "full",
  "storage-empty": "lowest level",
  "storage-final": "final level",
  reserve: "reserve",
  "link-limit": "link limit",
};

/** @type {Record<keyof NonNullable<Solution["costParts"]>, string>} */
export const COST_PARTS = {
  fuel: "fuel",
  starts: "starts",
  stops: "stops",
  storage: "storage",
  renewables: "the renewables' expected shortfall and surplus",
  unserved: "unserved demand",
  reserveShort: "missing reserve",
  overload: "overloaded lines",
};

export const MEASURES = { cost: "Cost", emission: "Emission", profit: "Profit" };

/**
 * The total that an objective's value and bound refer to.
 * @param {Objective} objective
 * @returns {keyof typeof MEASURES}
 */
export function measureOf(objective) {
  if (objective === "emission") return "emission";
  return objective.startsWith("profit") ? "profit" : "cost";
}

/** @param {string} objective */
export function isFront(objective) {
  return objective.endsWith("-emission");
}

/** @param {{ state: Job["state"] }} work */
export function active({ state }) {
  return state === "queued" || state === "running";
}

/** @param {{ id: string, name?: string | null }} work */
export function nameOf({ id, name }) {
  return name?.trim() || `Unnamed ${id.slice(-6)}`;
}

/** @param {{ unitCount: number, periodCount: number }} system */
export function sizeOf({ unitCount, periodCount }) {
  return `${count(unitCount, "unit")} × ${count(periodCount, "period")}`;
}

/**
 * @param {keyof typeof MEASURES} measure
 * @param {DispatchCase} system
 * @returns {string} empty when the case names no unit
 */
export function unitOf(measure, system) {
  return (measure === "emission" ? system.emissionUnit : system.currency) ?? "";
}

/**
 * @param {string} title
 * @param {string} unit
 */
export function titled(title, unit) {
  return unit ? `${title} (${unit})` : title;
}

/**
 * @param {string} unit
 * @param {string} divisor
 */
export function per(unit, divisor) {
  return unit ? `${unit}/${divisor}` : `per ${divisor}`;
}

/**
 * @param {DispatchCase} system
 * @returns {string} empty when it has no renewables
 */
export function renewablesOf({ windFarms = [], solarPlants = [], forecasts = [] }) {
  if (forecasts.length > 0) return "Renewables";
  if (windFarms.length > 0) return solarPlants.length > 0 ? "Wind and solar" : "Wind";
  return solarPlants.length > 0 ? "Solar" : "";
}

/** @param {string[]} names */
export function some(names, most = 6) {
  return names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}

/** @param {Job} job */
export function jobFacts(job) {
  const risk = job.shortfallProbability != null && `probability ${plain(job.shortfallProbability)}`;
  const algorithm = job.algorithm !== "auto" && ALGORITHMS[job.algorithm];
  return [OBJECTIVES[job.objective], sizeOf(job), risk, algorithm].filter(Boolean).join(" · ");
}
