import { cancelButton, deleteButton, stateWithProgress } from "../jobs/status.js";
import { moment } from "../text/clock.js";
import { active, nameOf } from "../text/words.js";
import { h } from "../ui/dom.js";
import { pageHead } from "../ui/layout.js";
import { liveList } from "../ui/live-list.js";
import { address } from "../ui/router.js";
import { empty } from "../ui/states.js";

export const SUGGESTED_SWEEP = "0.05 0.1 0.2 0.3 0.4 0.5";
const EXAMPLE = { example: "two-farms-1800", sweep: SUGGESTED_SWEEP };

/** @param {Visit} visit */
export async function sweepsView({ signal }) {
  /** @param {Sweep} sweep */
  const link = (sweep) => h("a", { href: address(`sweeps/${sweep.id}`), class: "clip" }, nameOf(sweep));
  /** @type {ReturnType<typeof liveList<Sweep>>} */
  const list = liveList({
    path: "sweeps",
    filter: () => ({}),
    signal,
    whenEmpty: () =>
      empty(
        "No sweeps yet",
        "To see what caution costs, give a new job several shortfall probabilities.",
        h("a", { class: "button primary", href: address("new", EXAMPLE) }, "Start from an example"),
      ),
    columns: [
      { title: "Sweep", class: "text name", cell: link },
      { title: "State", class: "text", cell: stateWithProgress },
      { title: "Jobs", cell: (sweep) => String(sweep.rowCount) },
      { title: "Created", class: "muted", cell: (sweep) => moment(sweep.createdAt) },
      {
        title: "",
        cell: (sweep) => (active(sweep) ? cancelButton : deleteButton)("sweeps", sweep, list.refresh, "small quiet"),
      },
    ],
  });
  list.restart();
  return [
    pageHead("Sweeps", "One case, solved at several shortfall probabilities."),
    h("section", { class: "card" }, list.element),
  ];
}
