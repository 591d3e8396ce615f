import { amount, duration } from "../text/numbers.js";
import { chart, legend } from "./chart.js";
import { BLUE, ORANGE } from "./colours.js";
import { GRID, line, tooltip, xAxis, yAxis } from "./parts.js";

const BEST = { name: "Best schedule found", colour: BLUE, shape: "line" };
const BOUND = { name: "Bound: no schedule can beat it", colour: ORANGE, shape: "dashed" };

/** @param {string} axis */
export function convergenceChart(axis) {
  const element = chart("The best value and the bound over the solve's time");
  return {
    content: [element, legend([BEST, BOUND])],
    /** @param {Progress[]} steps */
    draw(steps) {
      /** @param {"value" | "bound"} name */
      const track = (name) => steps.map((step) => [step.seconds, step[name] ?? "-"]);
      const style = /** @type {const} */ ({ step: "end", showSymbol: steps.length < 40 });
      element.draw({
        grid: GRID,
        xAxis: xAxis("Seconds", { min: 0 }),
        yAxis: yAxis(axis),
        tooltip: tooltip("axis", ({ dataIndex }) => [
          `After ${duration(steps[dataIndex].seconds)}`,
          ["Best", amount(steps[dataIndex].value), BEST],
          ["Bound", amount(steps[dataIndex].bound), BOUND],
        ]),
        series: [line(BLUE, track("value"), style), line(ORANGE, track("bound"), { ...style, dashed: true })],
      });
    },
  };
}
