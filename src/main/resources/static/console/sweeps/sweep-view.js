import { get } from "../api/client.js";
import { tableDownloads } from "../api/download.js";
import { poll } from "../api/poll.js";
import { MOST_SERIES } from "../charts/colours.js";
import { cancelButton, deleteButton, stateBadge } from "../jobs/status.js";
import { moment } from "../text/clock.js";
import { count } from "../text/numbers.js";
import { active, nameOf, OBJECTIVES, sizeOf } from "../text/words.js";
import { fill, h } from "../ui/dom.js";
import { card, pageHead, progressBar } from "../ui/layout.js";
import { address, go, refresh } from "../ui/router.js";
import { warnings } from "../ui/states.js";
import { sweepCharts, sweepTable } from "./sweep-figures.js";

/** @param {Visit} visit */
export async function sweepView({ id, signal }) {
  /** @type {Sweep} */
  const first = await get(`sweeps/${id}`, { signal });
  const jobs = (first.rows ?? []).map((row) => row.job);
  /** @type {JobRequest} */
  const { case: system } = await get(`jobs/${jobs[0].id}/request`, { signal });
  const [trouble, body] = [h("div"), h("div", { class: "stack" })];
  const bar = progressBar(first.progress);
  let drawn = "";

  /** @param {Sweep} sweep */
  function show({ rows = [], progress }) {
    bar.value = progress;
    const states = rows.map((row) => row.job.state).join();
    if (states === drawn) return;
    drawn = states;
    const tools = !active(first) && tableDownloads(`sweeps/${id}/exports/table`);
    fill(
      body,
      warnings([...new Set(rows.flatMap((row) => row.summary?.warnings ?? []))]),
      sweepCharts(system, rows),
      card({ title: "Table", note: "Each row opens its job.", tools }, sweepTable(system, rows)),
    );
  }

  show(first);
  if (active(first)) {
    poll(signal, trouble, async () => {
      /** @type {Sweep} */
      const sweep = await get(`sweeps/${id}`, { signal, wait: 1 });
      if (!active(sweep)) return void refresh();
      show(sweep);
      return 50;
    });
  }
  const sweep = (first.rows ?? []).map((row) => row.shortfallProbability).join(" ");
  const solved = jobs.filter((job) => job.outcome).map((job) => job.id);
  const facts = [OBJECTIVES[jobs[0].objective], sizeOf(jobs[0]), count(jobs.length, "job"), moment(first.createdAt)];
  const head = pageHead(
    nameOf(first),
    [stateBadge(first), facts.join(" · ")],
    h("a", { class: "button", href: address("new", { job: jobs[0].id, sweep, name: nameOf(first) }) }, "Edit a copy"),
    solved.length > 1 &&
      solved.length <= MOST_SERIES &&
      h("a", { class: "button", href: address("compare", { job: solved }) }, "Compare"),
    active(first) ? cancelButton("sweeps", first, () => {}) : deleteButton("sweeps", first, () => go("#/sweeps")),
  );
  return [head, trouble, active(first) && bar, body];
}
