import { get } from "../api/client.js";
import { fileButton } from "../imports/file-input.js";
import { listExamples } from "../jobs/examples.js";
import { moment } from "../text/clock.js";
import { nameOf } from "../text/words.js";
import { action, attempt, labelled, select } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { remember } from "../ui/router.js";
import { blankRequest, draft } from "./draft.js";

/**
 * Loads the example or job that an address names. Unsent work on the same one is resumed instead.
 * @param {{ example?: string | null, job?: string | null }} origin
 * @param {AbortSignal} signal
 * @returns {Promise<boolean>} whether it was resumed
 */
export async function openOrigin(origin, signal) {
  const path = pathOf(origin);
  if (draft.unsent && (!path || path === draft.origin)) return true;
  draft.open(path ? await get(path, { signal }) : blankRequest(), path);
  return false;
}

/** @param {Parameters<typeof openOrigin>[0]} origin */
function pathOf({ example, job }) {
  if (example) return `examples/${encodeURIComponent(example)}`;
  return job ? `jobs/${encodeURIComponent(job)}/request` : "";
}

/**
 * The ways to start a case.
 * @param {AbortSignal} signal
 * @param {() => void} onOpen
 * @param {(file: File) => unknown} onFile
 */
export async function originBar(signal, onOpen, onFile) {
  /** @type {[Example[], JobPage]} */
  const [examples, jobs] = await Promise.all([listExamples(signal), get("jobs", { signal })]);
  let latest = "";
  /** @param {Parameters<typeof openOrigin>[0]} origin */
  const open = async (origin) => {
    const path = (latest = pathOf(origin));
    /** @type {JsonObject} */
    const request = path ? await get(path, { signal }) : blankRequest();
    if (path !== latest) return;
    draft.open(request, path);
    showOrigin(bar, origin);
    onOpen();
  };
  /** @type {(name: string, label: string, choices: [string, string][]) => HTMLSelectElement} */
  const picker = (name, label, choices) => {
    const chosen = choices.find(([value]) => pathOf({ [name]: value }) === draft.origin)?.[0] ?? "";
    const list = select(
      name,
      [["", `${label}…`], ...choices],
      chosen,
      (value) => value && attempt(() => open({ [name]: value })),
    );
    list.disabled = choices.length === 0;
    return labelled(`Start from ${label.toLowerCase()}`, list);
  };
  const lists = [
    picker(
      "example",
      "An example",
      examples.map(({ name, title }) => [name, title ?? name]),
    ),
    picker(
      "job",
      "An earlier job",
      jobs.items.map((job) => [job.id, `${nameOf(job)} · ${moment(job.createdAt)}`]),
    ),
  ];
  const bar = h(
    "section",
    { class: "origins row", "aria-label": "Start from" },
    h("strong", {}, "Start from"),
    lists,
    fileButton("A file…", "file", onFile),
    action("A blank case", () => open({})),
    h("small", { class: "grow" }, "Or drop a JSON, CSV, Excel, MATPOWER or pglib-uc file on this page."),
  );
  return bar;
}

/**
 * Makes the address and the bar name this origin, and no earlier one.
 * @param {HTMLElement} bar
 * @param {Parameters<typeof openOrigin>[0]} origin
 */
export function showOrigin(bar, origin) {
  remember({ example: null, job: null, period: null, sweep: null, name: null, ...origin });
  for (const list of bar.querySelectorAll("select")) if (!(list.name in origin)) list.value = "";
}
