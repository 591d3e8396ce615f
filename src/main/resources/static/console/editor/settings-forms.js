import { ALGORITHMS, isFront, OBJECTIVES } from "../text/words.js";
import { field, select } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { card } from "../ui/layout.js";
import { bind, boundInput } from "./bindings.js";
import { NUMBERS, NUMERIC, SEED } from "./cell-text.js";
import { draft } from "./draft.js";
import { someUnitHas } from "./json-only.js";
import { sourceIds } from "./members.js";
import { at, pointerOf, put } from "./paths.js";

/** @type {[key: string, label: string, algorithms: string[]][]} */
const ALGORITHM_SETTINGS = [
  ["populationSize", "Population", ["nsga2", "nspso-ls", "ga", "pso"]],
  ["iterations", "Iterations", ["nsga2", "nspso-ls", "ga", "pso", "sqp"]],
  ["crossoverProbability", "Crossover probability", ["nsga2", "ga"]],
  ["mutationProbability", "Mutation probability", ["nsga2", "ga"]],
  ["paretoFraction", "Pareto fraction", ["nsga2"]],
  ["inertiaStart", "Inertia at the start", ["nspso-ls", "pso"]],
  ["inertiaEnd", "Inertia at the end", ["nspso-ls", "pso"]],
  ["cognitiveWeight", "Cognitive weight", ["nspso-ls", "pso"]],
  ["socialWeight", "Social weight", ["nspso-ls", "pso"]],
  ["localSearchSteps", "Local search steps", ["nspso-ls"]],
];

const COMPROMISES = {
  fuzzy: "Fuzzy: best on the whole",
  "max-min": "Max-min: best at its worst",
  "ideal-ratio": "Nearest to the ideal",
};
const POLICIES = { chance: "As much as the risk allows", expected: "The expected output" };

/** @param {() => void} redraw */
export function studyForm(redraw) {
  const front = isFront(String(at(draft.request, ["study", "objective"])));
  const renewables = sourceIds(draft.request).length > 0;
  const chance = renewables && at(draft.request, ["study", "renewables"]) !== "expected";
  /** @type {(key: string, words: Record<string, string>) => HTMLElement} */
  const choose = (key, words) => choice(["study", key], words, redraw);
  const sweep = bind(["shortfallProbabilities"], NUMBERS, "none");
  /** @type {[relevant: boolean, label: string, control: HTMLElement, hint?: string][]} */
  const fields = [
    [true, "Objective", choose("objective", OBJECTIVES)],
    [true, "Ramp limits", choose("ramps", { true: "Kept", false: "Left out" })],
    [front, "Points on the front", numberInput(["study", "frontPoints"], "50")],
    [front, "Compromise", choose("compromise", COMPROMISES)],
    [renewables, "Renewables to count on", choose("renewables", POLICIES)],
    [
      renewables,
      "Curtailment",
      choose("curtailment", { "": "As suits the objective", true: "Allowed", false: "Not allowed" }),
    ],
    [
      chance,
      "Shortfall probability",
      numberInput(["study", "shortfallProbability"], ""),
      "The risk accepted in each period, from 0 to 1.",
    ],
    [
      renewables,
      "Uncovered probability",
      numberInput(["study", "uncoveredProbability"], ""),
      "Sizes the reserve: the accepted risk that a shortfall outruns it.",
    ],
    [
      chance || sweep.read() !== undefined,
      "Or sweep several",
      boundInput(sweep),
      `One job for each, as ${NUMBERS.example}`,
    ],
  ];
  const faulted = new Set(draft.faults.map((fault) => fault.pointer));
  const shown = fields.filter(([relevant, , control]) => relevant || faulted.has(control.getAttribute("name") ?? ""));
  return card(
    { title: "Study" },
    h(
      "div",
      { class: "fields" },
      shown.map(([, ...parts]) => field(...parts)),
    ),
  );
}

/** @param {() => void} redraw */
export function solverForm(redraw) {
  const algorithm = () => String(at(draft.request, ["solver", "algorithm"]) ?? "auto");
  // The service refuses the settings of another algorithm.
  const dropForeignSettings = () => {
    for (const [key, , owners] of ALGORITHM_SETTINGS) {
      if (!owners.includes(algorithm())) put(draft.request, ["solver", key], undefined);
    }
    redraw();
  };
  const own = ALGORITHM_SETTINGS.filter(
    ([key, , owners]) => owners.includes(algorithm()) || at(draft.request, ["solver", key]) !== undefined,
  );
  const defaultGap = someUnitHas(draft.request, "commitment") ? "0.0001" : "0.000001";
  const algorithms = choice(
    ["solver", "algorithm"],
    { ...ALGORITHMS, auto: "auto (recommended)" },
    dropForeignSettings,
  );
  return card(
    { title: "Solver" },
    h(
      "div",
      { class: "fields" },
      field("Algorithm", algorithms),
      field("Time limit (s)", numberInput(["solver", "timeLimitSeconds"], "60")),
      field("Gap to prove", numberInput(["solver", "gap"], defaultGap), "A share: 0.001 is 0.1 %."),
      field("Effort", numberInput(["solver", "effort"], "1"), "Scales the work budget."),
      field("Seed", boundInput(bind(["solver", "seed"], SEED, "1"))),
      own.map(([key, label]) => field(label, numberInput(["solver", key], "default"))),
    ),
  );
}

/**
 * @param {Path} path
 * @param {string} whenAbsent
 */
function numberInput(path, whenAbsent) {
  return boundInput(bind(path, NUMERIC, whenAbsent));
}

/**
 * @param {Path} path
 * @param {Record<string, string>} words the first is the service's default
 * @param {() => void} then
 */
function choice(path, words, then) {
  const choices = Object.entries(words);
  const chosen = String(at(draft.request, path) ?? choices[0][0]);
  if (!Object.hasOwn(words, chosen)) choices.push([chosen, chosen]);
  return select(pointerOf(path), choices, chosen, (value) => {
    const typed = value === "true" || value === "false" ? value === "true" : value || undefined;
    draft.edit((request) => put(request, path, typed));
    draft.faults = draft.faults.filter((fault) => fault.pointer !== pointerOf(path));
    then();
  });
}
