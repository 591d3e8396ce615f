import { get } from "../api/client.js";
import { scatterChart } from "../charts/scatter.js";
import { measureOf, MEASURES, titled, unitOf } from "../text/words.js";
import { action } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { card } from "../ui/layout.js";
import { load } from "../ui/states.js";

/** Beyond this many periods in all solutions together, the service is asked only on request. */
const QUICK_PERIODS = 2500;

/**
 * @param {Solved} solved
 * @param {AbortSignal} signal
 */
export function frontRiskCard({ job, request: { case: system }, points }, signal) {
  const measure = measureOf(job.objective);
  const body = h("div", { class: "stack" });
  const draw = async () => {
    /** @type {FrontRisk} */
    const risk = await get(`jobs/${job.id}/front/risk`, { signal });
    const withReserve = risk.points.map(({ emission, totals }) => [
      emission,
      (measure === "profit" ? totals.expectedProfit : totals.expectedTotalCost) ?? 0,
    ]);
    return scatterChart({
      x: titled("Emission", unitOf("emission", system)),
      y: titled(MEASURES[measure], unitOf(measure, system)),
      series: [
        { name: "As scheduled", points: points.map((point) => [point.emission, point[measure] ?? 0]) },
        { name: "With expected reserve cost", points: withReserve },
      ],
    });
  };
  const show = () => load(body, signal, draw);
  if (points.length * job.periodCount <= QUICK_PERIODS) show();
  else body.append(h("div", {}, action("Work it out", show)));
  return card(
    { title: "The front with reserve cost", note: "What each schedule comes to once shortfalls are paid for." },
    body,
  );
}
