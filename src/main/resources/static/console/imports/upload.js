import { post, Problem } from "../api/client.js";
import { field, select } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { explain, notice } from "../ui/states.js";

/** @type {Record<string, string>} */
const OPTIONS = {
  encoding: "Text encoding",
  delimiter: "Columns are separated by",
  decimal: "Decimal mark",
  sheet: "Sheet",
  column: "Column and its meaning, as B:ignore",
  dateOrder: "Order of dates",
  timeZone: "Time zone, as Europe/Berlin",
  costOrder: "Order of the cost coefficients",
  emissionOrder: "Order of the emission coefficients",
  baseMva: "Base, in MVA",
  powerUnit: "Unit of power",
  scale: "Multiply by",
  speedUnit: "Unit of speed",
  regions: "Regions",
  from: "From, as 2026-07-06",
  to: "Until, as 2026-07-07",
  periodMinutes: "Minutes in a period",
};

/** @type {Record<string, string>} */
const CHOICES = {
  "constant-first": "Constant first: a + b·P + c·P²",
  "quadratic-first": "Quadratic first: a·P² + b·P + c",
  mps: "m/s",
  kmh: "km/h",
  kw: "kW",
  mw: "MW",
  gw: "GW",
  sum: "Add them up",
  buses: "Add them up, and give each to its bus",
  pu: "Per unit",
};

/**
 * Sends a file until the service accepts it. What the file leaves open becomes a question; no answer is preselected.
 * @param {File} file
 */
export function uploader(file) {
  const questions = h("div", { class: "stack" });
  const refusal = h("div");
  /** @type {Map<string, { option: string, control: HTMLInputElement | HTMLSelectElement }>} */
  const asked = new Map();

  /** @param {Fault} fault */
  function question({ option = "", choices, detail }) {
    // Only `column` may be given more than once, and each such question has its own choices.
    const key = option === "column" ? String(choices ?? detail) : option;
    if (asked.has(key)) return false;
    const control = choices
      ? select(option, [["", "Choose…"], ...choices.map(labelOf)], "")
      : h("input", { name: option, autocomplete: "off" });
    asked.set(key, { option, control });
    questions.append(
      h("div", { class: "notice warning stack" }, h("p", {}, detail), field(OPTIONS[option] ?? option, control)),
    );
    return true;
  }

  return {
    content: [refusal, questions],
    forget() {
      asked.clear();
      fill(questions);
      fill(refusal);
    },
    /**
     * @template T
     * @param {string} path
     * @param {Record<string, string>} [options]
     * @returns {Promise<T | undefined>} undefined when refused
     */
    async send(path, options = {}) {
      /** @type {Record<string, string[]>} */
      const answers = {};
      for (const { option, control } of asked.values()) if (control.value) (answers[option] ??= []).push(control.value);
      try {
        return await post(path, { body: file, query: { ...options, ...answers } });
      } catch (error) {
        const faults = error instanceof Problem ? error.faults : [];
        const rest = faults.filter((fault) => !fault.option || !question(fault)).map((fault) => fault.detail);
        const details = faults.length > 0 ? rest : [explain(error)];
        fill(refusal, details.length > 0 && notice("error", "The file could not be read", details));
        [...asked.values()].find(({ control }) => !control.value)?.control.focus();
        return undefined;
      }
    },
  };
}

/**
 * @param {string} choice
 * @returns {[string, string]}
 */
function labelOf(choice) {
  return [choice, Object.hasOwn(CHOICES, choice) ? CHOICES[choice] : choice];
}
