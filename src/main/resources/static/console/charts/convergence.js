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
        yAxis: yAxis(axis, closeRange(steps)),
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

/**
 * A first, loose bound would flatten all that follows, so the axis leaves out figures far beyond the typical ones.
 * Nor does it magnify a closed gap into a wide one.
 * @param {Progress[]} steps
 */
function closeRange(steps) {
  const last = steps.at(-1);
  if (last?.value == null || last.bound == null) return {};
  const { value, bound } = last;
  const all = steps.flatMap((step) => [step.value ?? [], step.bound ?? []].flat());
  const distances = all.map((each) => Math.abs(each - value)).sort((a, b) => a - b);
  const reach = 10 * Math.max(Math.abs(value - bound), distances[Math.floor(distances.length / 2)]);
  const near = all.filter((each) => Math.abs(each - value) <= reach);
  const margin = 1e-4 * Math.abs(value);
  const [least, most] = [Math.min(...near, value - margin), Math.max(...near, value + margin)];
  if (least === most || (near.length === all.length && most - least > 3 * margin)) return {};
  const tick = 10 ** Math.floor(Math.log10(most - least));
  return { min: (Math.ceil(least / tick) - 1) * tick, max: (Math.floor(most / tick) + 1) * tick };
}
