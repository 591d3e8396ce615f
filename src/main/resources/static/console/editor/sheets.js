import { number } from "../text/numbers.js";
import { fill, h } from "../ui/dom.js";
import { markTab, tabs } from "../ui/tabs.js";
import { draft } from "./draft.js";
import { JSON_ONLY_OF_UNITS } from "./json-only.js";
import { jsonSheet } from "./json-sheet.js";
import { correlationSheet, lossesSheet } from "./matrix-sheets.js";
import { idsOf } from "./members.js";
import { periodsSheet } from "./periods-sheet.js";
import { horizonOf } from "./series.js";
import { solarSheet, windSheet } from "./source-sheets.js";
import { unitsSheet } from "./units-sheet.js";

const UNIT_FIELDS = new RegExp(`^/case/units\\b(?!/\\d+/(${Object.keys(JSON_ONLY_OF_UNITS).join("|")})\\b)`);

/** @param {import("./members.js").Kind} kind */
const members = (kind) => () => idsOf(draft.request, kind).length;

/**
 * The editor's tabs. `owns` matches the JSON pointers that each shows; the last takes what no other does.
 * @type {{ key: string, label: string, owns: RegExp, size?: () => number, draw: (sheet: import("./grid.js").Sheet) => Child }[]}
 */
export const SHEETS = [
  { key: "units", label: "Units", owns: UNIT_FIELDS, size: members("units"), draw: unitsSheet },
  {
    key: "periods",
    label: "Demand",
    owns: /^\/case\/(demandMw|periodMinutes|startTime|pricePerMwh|reserveMw|currency|emission(Unit|CapPerHour|CapTotal))\b/,
    size: () => horizonOf(draft.request),
    draw: periodsSheet,
  },
  { key: "wind", label: "Wind", owns: /^\/case\/windFarms\b/, size: members("windFarms"), draw: windSheet },
  { key: "solar", label: "Solar", owns: /^\/case\/solarPlants\b/, size: members("solarPlants"), draw: solarSheet },
  { key: "correlation", label: "Correlation", owns: /^\/case\/correlation\b/, draw: correlationSheet },
  { key: "losses", label: "Losses", owns: /^\/case\/losses\b/, draw: lossesSheet },
  { key: "json", label: "JSON", owns: /^\/case\b/, draw: jsonSheet },
];

/** @param {string} pointer */
export function sheetOwning(pointer) {
  return SHEETS.find(({ owns }) => owns.test(pointer));
}

/**
 * The buttons stay while their counts change, so that an edit which ends with a click on one does not lose the click.
 * @param {(key: string) => void} onPick
 */
export function sheetTabs(onPick) {
  const element = tabs(
    SHEETS.map(({ key }) => [key, ""]),
    "",
    onPick,
  );
  /** @param {string} chosen */
  const show = (chosen) => {
    markTab(element, chosen);
    SHEETS.forEach((sheet, index) => {
      const faults = draft.faults.filter(({ pointer }) => sheetOwning(pointer) === sheet).length;
      const size = sheet.size?.() ?? 0;
      fill(
        element.children[index],
        sheet.label,
        size > 0 && h("span", { class: "count" }, number(size, 0)),
        faults > 0 && h("span", { class: "count bad" }, `${faults} to mend`),
      );
    });
  };
  return { element, show };
}
