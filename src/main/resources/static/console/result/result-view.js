import { get } from "../api/client.js";
import { riskTab } from "../risk/risk-tab.js";
import { renewablesOf } from "../text/words.js";

import { fill, h } from "../ui/dom.js";
import { indexInAddress, remember, sibling } from "../ui/router.js";
import { warnings } from "../ui/states.js";
import { tabs } from "../ui/tabs.js";
import { detailsTab } from "./details-tab.js";
import { noScheduleTab } from "./no-schedule-tab.js";
import { scheduleTab } from "./schedule-tab.js";

/**
 * The solution that the tabs show.
 * @typedef {object} Choice
 * @property {number} index
 * @property {(index: number) => void} pick
 * @property {(index: number) => Promise<Solution>} read
 */

/**
 * @param {Solved} solved
 * @param {Visit} visit
 */
export function resultView(solved, { tab, signal }) {
  const { job, request, summary, points } = solved;
  const choice = chooser(solved, signal);
  /** @type {Map<string, [string, () => Child]>} */
  const panels = new Map();
  if (points.length === 0) panels.set("", ["Outcome", () => noScheduleTab(solved)]);
  else panels.set("", ["Result", () => scheduleTab(solved, choice, signal)]);
  if (points.length > 0 && renewablesOf(request.case))
    panels.set("risk", ["Risk", () => riskTab(solved, choice, signal)]);
  panels.set("details", ["Solve details", () => detailsTab(solved)]);

  const panel = h("div", { class: "stack", role: "tabpanel" });
  /** @param {string} key */
  const show = (key) => fill(panel, panels.get(key)?.[1]());
  const first = panels.has(tab) ? tab : "";
  show(first);
  const bar = tabs(
    [...panels].map(([key, [label]]) => [key, label]),
    first,
    (key) => {
      history.replaceState(null, "", sibling(`jobs/${job.id}${key && "/"}${key}`));
      show(key);
    },
  );
  return [warnings(summary.warnings), bar, panel];
}

/**
 * @param {Solved} solved
 * @param {AbortSignal} signal
 * @returns {Choice}
 */
function chooser({ job, summary, points }, signal) {
  /** @type {{ index: number, solution: Solution } | undefined} */
  let last;
  return {
    index: indexInAddress("point", points.length) ?? summary.compromiseIndex ?? 0,
    pick(index) {
      this.index = index;
      remember({ point: index + 1 });
    },
    async read(index) {
      if (last?.index === index) return last.solution;
      /** @type {Solution} */
      const solution = await get(`jobs/${job.id}/solutions/${index}`, { signal });
      last = { index, solution };
      return solution;
    },
  };
}
