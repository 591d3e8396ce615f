import { field } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { bind, boundInput } from "./bindings.js";
import { NUMERIC, TEXT } from "./cell-text.js";
import { draft } from "./draft.js";
import { seriesGrid } from "./series-grid.js";
import { DEMAND, horizonOf, resizeHorizon } from "./series.js";

/** Far above the service's default limit; this only keeps a slip of the finger from freezing the page. */
const MOST_PERIODS = 200_000;

/** @param {import("./grid.js").Sheet} sheet */
export function periodsSheet(sheet) {
  const count = h("input", {
    type: "number",
    name: "periods",
    min: 1,
    max: MOST_PERIODS,
    required: true,
    value: horizonOf(draft.request),
  });
  count.addEventListener("change", () => {
    if (!count.reportValidity()) return;
    draft.edit((request) => resizeHorizon(request, count.valueAsNumber));
    // After the focus has moved on, so that it can be restored.
    setTimeout(() => sheet.redraw());
  });
  const start = boundInput(bind(["case", "startTime"], TEXT, "none"));
  const settings = h(
    "div",
    { class: "fields" },
    field("Periods", count, "New periods repeat the last."),
    field("Minutes per period", boundInput(bind(["case", "periodMinutes"], NUMERIC, "60"))),
    h("div", { class: "span" }, field("Start time", start, "As 2026-03-29T00:00+01:00[Europe/Berlin]")),
    field("Currency", boundInput(bind(["case", "currency"], TEXT)), "A label, as EUR."),
    field("Emission unit", boundInput(bind(["case", "emissionUnit"], TEXT)), "A label, as t."),
    field("Cap on total emission", boundInput(bind(["case", "emissionCapTotal"], NUMERIC, "none"))),
  );
  const grid = seriesGrid(sheet, "The periods", [
    { path: DEMAND, title: "Demand", unit: "MW" },
    { path: ["case", "pricePerMwh"], title: "Market price", unit: "per MWh" },
    { path: ["case", "emissionCapPerHour"], title: "Emission cap", unit: "per hour" },
    { path: ["case", "reserveMw"], title: "Reserve", unit: "MW" },
  ]);
  return h("div", { class: "pair top-aligned" }, grid, settings);
}
