import { get } from "../api/client.js";

import { moment } from "../text/clock.js";
import { jobFacts, nameOf } from "../text/words.js";
import { searchBox } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { card } from "../ui/layout.js";
import { load } from "../ui/states.js";

/**
 * The latest jobs with a result, each with a tick box.
 * @param {Set<string>} ids
 * @param {(id: string, on: boolean) => void} toggle
 * @param {AbortSignal} signal
 */
export function jobPicker(ids, toggle, signal) {
  const list = h("div");
  /** @param {Job} job */
  const item = (job) => {
    const box = h("input", { type: "checkbox", value: job.id, checked: ids.has(job.id) });
    box.addEventListener("change", () => toggle(job.id, box.checked));
    const text = h(
      "span",
      { class: "grow" },
      h("span", { class: "clip", title: nameOf(job) }, nameOf(job)),
      h("small", {}, jobFacts(job)),
      h("small", {}, moment(job.createdAt)),
    );
    return h("li", {}, h("label", {}, box, text));
  };
  /** @param {string} search */
  const find = (search) =>
    load(list, signal, async () => {
      /** @type {JobPage} */
      const page = await get("jobs", { query: { search, state: ["succeeded", "cancelled"] }, signal });
      const jobs = page.items.filter((job) => job.outcome);
      if (jobs.length === 0)
        return h("p", { class: "muted" }, search ? "No finished job has such a name." : "No job has finished yet.");
      return h("ul", { class: "items short" }, jobs.map(item));
    });
  find("");
  return {
    element: card({ title: "Jobs" }, searchBox("Search by name", "", find), list),
    sync() {
      for (const box of list.querySelectorAll("input")) box.checked = ids.has(box.value);
    },
  };
}
