import { periodClock } from "../text/clock.js";
import { chart, legend } from "./chart.js";
import { MUTED } from "./colours.js";
import { GRID, indexAxis, line, tooltip, yAxis } from "./parts.js";

/** Beyond this many periods, bars turn into areas and the charts can be zoomed. */
export const LONG_HORIZON = 96;

/**
 * The frame that all charts over the periods share.
 * @param {DispatchCase} system
 * @returns {ChartOption}
 */
export function horizonFrame(system) {
  const clock = periodClock(system);
  const periods = system.demandMw.length;
  const xAxis = indexAxis(clock.timed ? "" : "Period", periods, clock.short);
  const below = clock.timed ? 8 : GRID.bottom;
  if (periods <= LONG_HORIZON) return { grid: { ...GRID, bottom: below }, xAxis };
  const slider = { height: 20, bottom: 8, showDetail: false, brushSelect: false, borderColor: "var(--edge)" };
  return {
    grid: { ...GRID, bottom: below + 32 },
    xAxis,
    dataZoom: [{ type: "slider", minValueSpan: 12, textStyle: { color: MUTED }, ...slider }],
  };
}

/**
 * @param {string} label
 * @param {Parameters<typeof chart>[1]} size
 * @param {DispatchCase} system
 */
export function horizonChart(label, size, system) {
  const element = chart(label, size);
  if (system.demandMw.length > LONG_HORIZON) element.group = "horizon";
  return element;
}

/** @typedef {{ name: string, colour: string, values: (number | null)[], dashed?: boolean }} Track */

/**
 * Values that hold for a period each. A null leaves a gap.
 * @param {object} plot
 * @param {DispatchCase} plot.system
 * @param {string} plot.axis
 * @param {(Track | false)[]} plot.tracks
 * @param {(value: number) => string} plot.format
 * @param {LineSeries["markLine"]} [plot.marks]
 * @param {boolean} [plot.fromZero]
 * @param {Parameters<typeof chart>[1]} [plot.size]
 */
export function trackChart({ system, axis, tracks: given, format, marks, fromZero = false, size = "short" }) {
  const tracks = given.filter((track) => track !== false);
  const clock = periodClock(system);
  const short = system.demandMw.length <= LONG_HORIZON;
  const element = horizonChart(`${tracks.map((track) => track.name).join(", ")}, by period`, size, system);
  const keys = tracks.map(({ name, colour, dashed }) => ({ name, colour, shape: dashed ? "dashed" : "line" }));
  element.draw({
    ...horizonFrame(system),
    yAxis: yAxis(axis, { scale: !fromZero }),
    tooltip: tooltip("axis", ({ dataIndex }) => [
      clock.long(dataIndex),
      ...tracks.map(({ name, values }, index) => {
        const value = values[dataIndex];
        return /** @type {import("./parts.js").TipRow} */ ([
          name,
          value === null ? "undefined" : format(value),
          keys[index],
        ]);
      }),
    ]),
    series: tracks.map(({ colour, values, dashed }, index) => ({
      ...line(
        colour,
        values.map((value) => value ?? "-"),
        { dashed, step: "middle", symbolSize: 5 },
      ),
      showSymbol: short && (!dashed || values.length === 1),
      ...(short ? {} : { lineStyle: { color: colour, width: 1, type: dashed ? "dashed" : "solid" } }),
      markLine: index === 0 ? marks : undefined,
    })),
  });
  return { element, legend: legend(keys) };
}

/**
 * A list of one value, or of one for each period, as one for each.
 * @param {number[]} series
 * @param {DispatchCase} system
 */
export function overHorizon(series, system) {
  return system.demandMw.map((_, period) => series[series.length === 1 ? 0 : period]);
}
