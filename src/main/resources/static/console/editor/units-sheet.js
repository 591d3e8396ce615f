import { h } from "../ui/dom.js";
import { POINTS, ZONES } from "./cell-text.js";
import { addButton, memberGrid } from "./member-grid.js";

const FUEL = "Fuel cost per hour";
const EMISSION = "Emission per hour";
const RESERVE = "Reserve cost per hour";

/** @type {import("./member-grid.js").MemberField[]} */
const FIELDS = [
  { key: "minMw", title: "Minimum", unit: "MW", group: "Limits" },
  { key: "maxMw", title: "Maximum", unit: "MW", group: "Limits" },
  { key: "rampUpMwPerHour", title: "Ramp up", unit: "MW/h", group: "Limits", whenAbsent: "any" },
  { key: "rampDownMwPerHour", title: "Ramp down", unit: "MW/h", group: "Limits", whenAbsent: "any" },
  { key: "initialMw", title: "Initial", unit: "MW", group: "Limits", whenAbsent: "free" },
  { key: "cost.constant", title: "Constant", group: FUEL },
  { key: "cost.linear", title: "Linear", unit: "× MW", group: FUEL },
  { key: "cost.quadratic", title: "Quadratic", unit: "× MW²", group: FUEL },
  { key: "cost.valveAmplitude", title: "Valve ripple", unit: "amplitude", group: FUEL },
  { key: "cost.valveFrequency", title: "Valve ripple", unit: "rad/MW", group: FUEL },
  { key: "emission.constant", title: "Constant", group: EMISSION },
  { key: "emission.linear", title: "Linear", unit: "× MW", group: EMISSION },
  { key: "emission.quadratic", title: "Quadratic", unit: "× MW²", group: EMISSION },
  { key: "emission.expAmplitude", title: "Exponential", unit: "amplitude", group: EMISSION },
  { key: "emission.expRate", title: "Exponential", unit: "1/MW", group: EMISSION },
  { key: "reserveCost.constant", title: "Constant", group: RESERVE },
  { key: "reserveCost.linear", title: "Linear", unit: "× MW", group: RESERVE },
  { key: "prohibitedZones", title: "Prohibited zones", unit: `MW, as ${ZONES.example}`, notation: ZONES },
  {
    key: "cost.points",
    title: "Fuel cost as points instead",
    unit: `MW: cost, as ${POINTS.example}`,
    notation: POINTS,
  },
];

/** @param {import("./grid.js").Sheet} sheet */
export function unitsSheet(sheet) {
  const hint =
    "An empty coefficient is 0. Scroll right for emission, reserve, zones and cost points. Cells take a paste from a spreadsheet.";
  return [
    memberGrid(sheet, "units", FIELDS),
    h("div", { class: "row" }, addButton(sheet, "units"), h("small", { class: "grow" }, hint)),
  ];
}
