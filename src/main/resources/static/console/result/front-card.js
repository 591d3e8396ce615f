import { tableDownloads } from "../api/download.js";
import { chart, legend } from "../charts/chart.js";
import { BLUE, INK, ORANGE, SURFACE } from "../charts/colours.js";
import { GRID, tooltip, xAxis, yAxis } from "../charts/parts.js";
import { nearest } from "../charts/scatter.js";
import { amount, gapPercent, number } from "../text/numbers.js";
import { measureOf, MEASURES, titled, unitOf } from "../text/words.js";
import { action, stepper } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { card } from "../ui/layout.js";

const REACH_PIXELS = 48;

/**
 * The front, on which a click or the slider picks a point. Its points are not joined, since a front may have holes.
 * @param {Solved} solved
 * @param {import("./result-view.js").Choice} choice
 * @param {() => void} onPick
 */
export function frontCard({ job, request, summary, points }, choice, onPick) {
  const measure = measureOf(job.objective);
  const compromise = summary.compromiseIndex;
  const places = points.map((point) => [point.emission, point[measure] ?? 0]);
  const element = chart(`${MEASURES[measure]} against emission for ${points.length} schedules`, "tall");
  const slider = stepper("Point", points.length, pick);

  /** @param {number} index */
  function pick(index) {
    choice.pick(index);
    draw();
    onPick();
  }

  function draw() {
    slider.show(choice.index);
    const marker = /** @type {const} */ ({ type: "scatter", silent: true });
    element.draw({
      grid: GRID,
      xAxis: xAxis(titled("Emission", unitOf("emission", request.case))),
      yAxis: yAxis(titled(MEASURES[measure], unitOf(measure, request.case))),
      tooltip: tooltip("item", ({ dataIndex }) => {
        const point = points[dataIndex];
        return [
          `Point ${dataIndex + 1}${dataIndex === compromise ? ", the compromise" : ""}`,
          [MEASURES[measure], amount(point[measure])],
          ["Emission", amount(point.emission)],
          ["Gap at most", gapPercent(point.gap)],
          point.totalIndex != null && ["Total Index", number(point.totalIndex, 4)],
          point.mcf != null && ["MCF", number(point.mcf, 4)],
        ];
      }),
      series: [
        {
          type: "scatter",
          data: places,
          symbolSize: points.length > 100 ? 5 : 8,
          itemStyle: { color: BLUE, opacity: 1 },
        },
        {
          ...marker,
          data: compromise == null ? [] : [places[compromise]],
          symbol: "diamond",
          symbolSize: 16,
          itemStyle: { color: ORANGE, borderColor: SURFACE, opacity: 1 },
          label: {
            show: true,
            formatter: "Compromise",
            color: INK,
            distance: 12,
            position: measure === "profit" ? "right" : [22, -16],
          },
        },
        {
          ...marker,
          data: [places[choice.index]],
          symbolSize: 24,
          itemStyle: { color: "transparent", borderColor: INK, borderWidth: 2, opacity: 1 },
        },
      ],
    });
  }

  element.onPick = (plot, x, y) => {
    const index = nearest(plot, places, x, y, REACH_PIXELS);
    if (index !== undefined) pick(index);
  };
  draw();

  const keys = legend([
    { name: "A schedule", colour: BLUE, shape: "circle" },
    compromise != null && {
      name: `Compromise (${request.study?.compromise ?? "fuzzy"})`,
      colour: ORANGE,
      shape: "diamond",
    },
    { name: "Shown", colour: INK, shape: "ring" },
  ]);
  const back = compromise != null && action("Compromise", () => pick(compromise), { class: "small" });
  return card(
    {
      title: "Pareto front",
      note: "Click a point to see its schedule.",
      tools: tableDownloads(`jobs/${job.id}/exports/front`),
    },
    element,
    keys,
    points.length > 1 && h("div", { class: "row" }, slider.element, back),
  );
}
