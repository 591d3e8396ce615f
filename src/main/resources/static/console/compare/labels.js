import { plain } from "../text/numbers.js";
import { ALGORITHMS, nameOf, OBJECTIVES } from "../text/words.js";

/** @type {((solved: Solved) => string)[]} */
const TRAITS = [
  ({ job }) => ALGORITHMS[job.algorithm],
  ({ job }) => OBJECTIVES[job.objective].toLowerCase(),
  ({ request }) => (request.study?.ramps === false ? "without ramps" : "with ramps"),
  ({ request, job }) =>
    request.study?.renewables === "expected"
      ? "expected output"
      : job.shortfallProbability == null
        ? ""
        : `probability ${plain(job.shortfallProbability)}`,
  ({ request }) => `effort ${plain(request.solver?.effort ?? 1)}`,
  ({ summary }) => `seed ${summary.seed}`,
];

/**
 * Names jobs by what sets them apart, which comes first since a long name is cut short.
 * @param {Solved[]} jobs
 */
export function labelsOf(jobs) {
  const telling = TRAITS.filter((trait) => new Set(jobs.map(trait)).size > 1);
  const named = telling.length === 0 || new Set(jobs.map(({ job }) => nameOf(job))).size > 1;
  const labels = jobs.map(
    (solved) =>
      [...telling.map((trait) => trait(solved)), named && nameOf(solved.job)].filter(Boolean).join(" · ") ||
      nameOf(solved.job),
  );
  return labels.map((label, index) =>
    labels.indexOf(label) === labels.lastIndexOf(label) ? label : `${index + 1} · ${label}`,
  );
}

/**
 * Why the jobs' totals may not be comparable.
 * @param {Solved[]} jobs
 */
export function mismatches(jobs) {
  /** @param {(system: DispatchCase) => unknown} read */
  const differ = (read) => new Set(jobs.map(({ request }) => read(request.case)).filter(Boolean)).size > 1;
  return [
    differ((system) => system.currency) && "Their currencies differ.",
    differ((system) => system.emissionUnit) && "Their emission units differ.",
    differ((system) => system.demandMw.length * (system.periodMinutes ?? 60)) && "Their horizons differ in length.",
  ].filter((text) => text !== false);
}
