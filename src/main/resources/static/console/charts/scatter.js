import { amount } from "../text/numbers.js";
import { chart, legend } from "./chart.js";
import { seriesStyle } from "./colours.js";
import { GRID, line, tooltip, xAxis, yAxis, ZOOM, ZOOM_HEIGHT } from "./parts.js";

/**
 * Several sets of points, told apart by shape and colour.
 * @param {object} plot
 * @param {string} plot.x the axis's title
 * @param {string} plot.y
 * @param {{ name: string, points: number[][], style?: number, href?: (index: number) => string }[]} plot.series
 *     `href` is where a click on a point leads
 * @param {"straight" | "steps"} [plot.joined]
 * @param {boolean} [plot.logX]
 * @param {boolean} [plot.zoom]
 * @param {(value: number) => string} [plot.formatX]
 */
export function scatterChart({ x, y, series, joined, logX = false, zoom = false, formatX = amount }) {
  const keys = series.map(({ name, style }, index) => ({ name, id: `set-${index}`, ...seriesStyle(style ?? index) }));
  const element = chart(`${y} against ${x}`, "tall").draw({
    grid: { ...GRID, bottom: GRID.bottom + (zoom ? ZOOM_HEIGHT : 0) },
    dataZoom: zoom ? [ZOOM] : [],
    xAxis: logX ? { ...xAxis(x), type: "log" } : xAxis(x),
    yAxis: yAxis(y),
    tooltip: tooltip("item", ({ seriesIndex = 0, dataIndex }) => {
      const [across, up] = series[seriesIndex].points[dataIndex];
      return [series[seriesIndex].name, [y, amount(up)], [x, formatX(across)]];
    }),
    series: series.map(({ points }, index) =>
      line(keys[index].colour, points, {
        id: keys[index].id,
        symbol: keys[index].shape,
        symbolSize: points.length === 1 ? 13 : points.length > 100 ? 6 : 9,
        showSymbol: true,
        emphasis: { focus: "series" },
        step: joined === "steps" && "end",
        ...(joined ? {} : { lineStyle: { opacity: 0 } }),
      }),
    ),
  });
  element.onPick = (plot, left, top) => {
    const places = series.flatMap(({ points, href }) => points.map((point, index) => ({ point, href: href?.(index) })));
    const target = nearest(
      plot,
      places.map(({ point }) => point),
      left,
      top,
      10,
    );
    const href = target === undefined ? undefined : places[target].href;
    if (href) location.hash = href;
  };
  return [element, legend(keys, element)];
}

/**
 * @param {Chart} plot
 * @param {number[][]} points
 * @param {number} x
 * @param {number} y
 * @param {number} reach in pixels
 * @returns {number | undefined} the index of the point that a click was meant for
 */
export function nearest(plot, points, x, y, reach) {
  const distances = points.map((point) => {
    const [left, top] = plot.convertToPixel("grid", point);
    return Math.hypot(left - x, top - y);
  });
  const least = Math.min(...distances);
  return least <= reach ? distances.indexOf(least) : undefined;
}
