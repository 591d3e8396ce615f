import { fileButton } from "../imports/file-input.js";
import { fitWind } from "../imports/wind-fit.js";
import { h } from "../ui/dom.js";
import { empty } from "../ui/states.js";
import { draft } from "./draft.js";
import { addButton, memberGrid } from "./member-grid.js";
import { idsOf } from "./members.js";
import { seriesGrid } from "./series-grid.js";

/** @typedef {import("./member-grid.js").MemberField} MemberField */

const PANEL = "Panel model, instead of a peak in MW";

/** @type {Record<"windFarms" | "solarPlants", { fixed: MemberField[], weather: MemberField[], title: string, hint: string }>} */
const SOURCES = {
  windFarms: {
    title: "Wind speed",
    hint: "A Weibull law for each farm.",
    fixed: [
      { key: "ratedMw", title: "Rated power", unit: "MW" },
      { key: "cutInMps", title: "Cut-in speed", unit: "m/s" },
      { key: "ratedMps", title: "Rated speed", unit: "m/s" },
      { key: "cutOutMps", title: "Cut-out speed", unit: "m/s" },
    ],
    weather: [
      { key: "weibullShape", title: "Shape" },
      { key: "weibullScaleMps", title: "Scale", unit: "m/s" },
    ],
  },
  solarPlants: {
    title: "Sunshine",
    hint: "Give the peak (0 at night) or the panel's irradiance; and either α and β, or the mean and its deviation.",
    fixed: [
      { key: "panel.areaM2", title: "Area", unit: "m²", group: PANEL },
      { key: "panel.efficiency", title: "Efficiency", unit: "0 to 1", group: PANEL },
      { key: "panel.temperatureCoefficientPerK", title: "Heat loss", unit: "per K", group: PANEL },
      { key: "panel.referenceTemperatureC", title: "Reference", unit: "°C", group: PANEL },
    ],
    weather: [
      { key: "peakMw", title: "Peak", unit: "MW" },
      { key: "betaAlpha", title: "Beta α" },
      { key: "betaBeta", title: "Beta β" },
      { key: "meanShare", title: "Mean", unit: "share of peak" },
      { key: "standardDeviationShare", title: "Deviation", unit: "share of peak" },
      { key: "panel.peakIrradianceWPerM2", title: "Peak irradiance", unit: "W/m²" },
      { key: "panel.cellTemperatureC", title: "Cell temperature", unit: "°C" },
    ],
  },
};

/** @param {import("./grid.js").Sheet} sheet */
export function windSheet(sheet) {
  const fit = fileButton(
    "Fit from measurements…",
    "measurements",
    async (file) => (await fitWind(file)) && sheet.redraw(),
  );
  const text = "Add one by hand, or fit its wind from a table of measured speeds.";
  return sourceSheet(sheet, "windFarms", ["No wind farms", text], fit);
}

/** @param {import("./grid.js").Sheet} sheet */
export function solarSheet(sheet) {
  return sourceSheet(sheet, "solarPlants", ["No solar plants", "A plant's output is its peak times a Beta variable."]);
}

/**
 * @param {import("./grid.js").Sheet} sheet
 * @param {keyof typeof SOURCES} kind
 * @param {[title: string, text: string]} whenEmpty
 * @param {Child} [tool]
 */
function sourceSheet(sheet, kind, whenEmpty, tool) {
  const ids = idsOf(draft.request, kind);
  if (ids.length === 0) return empty(...whenEmpty, addButton(sheet, kind), tool);
  const { fixed, weather, title, hint } = SOURCES[kind];
  const series = ids.flatMap((group, index) =>
    weather.map(({ key, ...heading }) => ({ ...heading, group, path: ["case", kind, index, ...key.split(".")] })),
  );
  return [
    memberGrid(sheet, kind, fixed),
    h("div", { class: "row" }, addButton(sheet, kind), tool),
    h("div", {}, h("h3", {}, title), h("small", {}, hint)),
    seriesGrid(sheet, title, series),
  ];
}
