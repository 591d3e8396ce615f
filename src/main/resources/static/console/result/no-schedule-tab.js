import { BAD, BLUE, INK, MUTED } from "../charts/colours.js";
import { trackChart } from "../charts/horizon.js";
import { rules } from "../charts/parts.js";
import { submit } from "../jobs/examples.js";
import { periodClock } from "../text/clock.js";
import { megawatts, plain } from "../text/numbers.js";
import { some, STOPS } from "../text/words.js";
import { action } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { card, figures } from "../ui/layout.js";
import { address } from "../ui/router.js";
import { empty } from "../ui/states.js";
import { fleetRange, hasStorage } from "./balance.js";

/** @type {Record<Reason["kind"], string>} */
const KINDS = {
  capacity: "Too little capacity",
  "minimum-generation": "Too much minimum generation",
  ramp: "Ramps too slow",
  "emission-cap": "Emission cap too tight",
  "prohibited-zones": "Prohibited zones in the way",
  reserve: "Too little reserve",
  storage: "Storage cannot keep its level",
  network: "Limits of the network in the way",
  commitment: "Units cannot start or stop in time",
};

/** @param {Solved} solved */
export function noScheduleTab({ job, request, summary }) {
  if (summary.outcome !== "infeasible") {
    const text = `${STOPS[summary.stopReason]} before a schedule was found, and nothing proves that there is none. More effort or time may settle it.`;
    return h("section", { class: "card" }, empty("No schedule was found", text));
  }
  return [
    h(
      "section",
      { class: "card", "aria-label": "Verdict" },
      h("p", { class: "verdict" }, "No schedule can meet this case. That is proven."),
      summary.reasons.map((reason) => reasonItem(job, request, reason)),
    ),
    demandCard(request.case, summary.reasons),
  ];
}

/**
 * @param {Job} job
 * @param {JobRequest} request
 * @param {Reason} reason
 */
function reasonItem(job, request, { kind, periodIndex, message, units, feasibleAtShortfallProbability: easier }) {
  const place = periodIndex == null ? "Whole horizon" : periodClock(request.case).long(periodIndex);
  const edit = address("new", { job: job.id, tab: "periods", period: periodIndex == null ? null : periodIndex + 1 });
  const retry = () => submit({ ...request, study: { ...request.study, shortfallProbability: easier } });
  return h(
    "div",
    { class: "notice error reason" },
    h("strong", {}, `${place}: ${KINDS[kind].toLowerCase()}`),
    h("p", {}, message),
    units.length > 0 &&
      h(
        "p",
        { class: "muted" },
        `${kind === "network" || kind === "storage" ? "Involved" : "Units involved"}: ${some(units, 12)}`,
      ),
    h(
      "div",
      { class: "row" },
      h("a", { class: "button small", href: edit }, periodIndex == null ? "Edit the case" : "Edit this period"),
      easier != null && action(`Solve at shortfall probability ${plain(easier)}`, retry, { class: "small" }),
    ),
  );
}

/**
 * @param {DispatchCase} system
 * @param {Reason[]} reasons
 */
function demandCard(system, reasons) {
  const ranges = system.demandMw.map((_, period) => fleetRange(system.units, period));
  const [least, most] = [ranges.map((range) => range.least), ranges.map((range) => range.most)];
  const before = [
    "losses",
    "ramps",
    hasStorage(system) && "storage",
    system.reserveMw && "reserve",
    system.network && "the network",
  ];
  const head = {
    title: "Demand against the thermal units' limits",
    note: `Before ${before.filter(Boolean).join(", ")} and renewables.`,
  };
  if (system.demandMw.length === 1) {
    return card(
      head,
      figures([
        ["Demand", megawatts(system.demandMw[0]), "MW"],
        ["All units at minimum", megawatts(least[0]), "MW"],
        ["All units at maximum", megawatts(most[0]), "MW"],
      ]),
    );
  }
  const marked = new Set(reasons.flatMap((reason) => reason.periodIndex ?? []));
  const plot = trackChart({
    system,
    axis: "MW",
    size: "",
    fromZero: true,
    format: megawatts,
    marks: rules([...marked].map((at) => ({ at, label: `Period ${at + 1}`, colour: BAD, shape: "dotted" }))),
    around: [...marked][0],
    tracks: [
      { name: "Demand", colour: INK, values: system.demandMw },
      { name: "All units at maximum", colour: BLUE, dashed: true, values: most },
      { name: "All units at minimum", colour: MUTED, dashed: true, values: least },
    ],
  });
  return card(head, plot.element, plot.legend);
}
