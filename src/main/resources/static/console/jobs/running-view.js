import { get, serviceNow } from "../api/client.js";
import { poll } from "../api/poll.js";
import { convergenceChart } from "../charts/convergence.js";
import { amount, duration, NONE, percent } from "../text/numbers.js";
import { active, isFront, measureOf, MEASURES } from "../text/words.js";
import { fill, h } from "../ui/dom.js";
import { card, figures, progressBar } from "../ui/layout.js";
import { refresh } from "../ui/router.js";
import { cancelButton, gapText, stateBadge } from "./status.js";

/**
 * Follows a job until it ends, and then shows the page anew.
 * @param {Job} first
 * @param {AbortSignal} signal
 */
export function runningView(first, signal) {
  const measure = MEASURES[measureOf(first.objective)];
  const convergence = convergenceChart(measure);
  const [trouble, state, numbers] = [h("div"), h("div", { class: "grow" }), h("div")];
  const bar = progressBar(0);
  const note = isFront(first.objective) ? `At the end of the front with the best ${measure.toLowerCase()}.` : "";
  const plot = card({ title: "Best value and bound", note }, convergence.content);
  /** @type {Progress[]} */
  let steps = [];
  let startedAt = first.startedAt;

  /** @param {Job} job */
  function show(job) {
    // Another worker starts from the beginning.
    if (job.startedAt !== startedAt) [steps, startedAt] = [[], job.startedAt];
    const seconds = startedAt ? Math.max(steps.at(-1)?.seconds ?? 0, (serviceNow() - Date.parse(startedAt)) / 1000) : 0;
    if (job.bestValue != null || job.bound != null) {
      steps.push({ done: job.progress, seconds, value: job.bestValue ?? undefined, bound: job.bound ?? undefined });
      convergence.draw(steps);
    }
    plot.hidden = steps.length === 0;
    bar.value = job.progress;
    const hint =
      job.state === "queued" ? "Waiting for a free worker." : "Cancelling keeps the best schedule found so far.";
    fill(state, stateBadge(job), h("span", { class: "muted" }, hint));
    fill(
      numbers,
      figures([
        ["Work done", percent(job.progress)],
        [`Best ${measure.toLowerCase()} so far`, amount(job.bestValue)],
        ["Bound", amount(job.bound)],
        ["Gap at most", gapText(job)],
        ["Running for", job.state === "running" ? duration(seconds) : NONE],
      ]),
    );
  }

  show(first);
  poll(signal, trouble, async () => {
    /** @type {Job} */
    const job = await get(`jobs/${first.id}`, { signal, wait: 1 });
    if (!active(job)) return void refresh();
    show(job);
    return 50;
  });
  const head = h(
    "div",
    { class: "row" },
    state,
    cancelButton("jobs", first, () => {}),
  );
  return [trouble, h("section", { class: "card", "aria-label": "Progress" }, head, bar, numbers), plot];
}
