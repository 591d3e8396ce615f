import { at, listAt } from "./paths.js";

// No sheet but the JSON one has a control for these. They stay in the request, and count in the answer.

/** @type {Record<string, string>} */
export const JSON_ONLY_OF_UNITS = {
  availableMw: "outages and deratings",
  requiredMw: "required output",
  maxReserveMw: "the units' reserve limits",
  commitment: "commitment",
};

/** @type {Record<string, string>} */
export const JSON_ONLY_OF_CASE = {
  forecasts: "Forecasts",
  renewableCosts: "Renewable costs",
  storage: "Storage",
  penalties: "Penalties",
  network: "Network",
};

/**
 * @param {JsonObject} request
 * @param {string} field
 */
export function someUnitHas(request, field) {
  return listAt(request, ["case", "units"]).some((unit) => at(unit, [field]) !== undefined);
}

/**
 * @param {JsonObject} request
 * @returns {string[]} in words, the parts that it has
 */
export function jsonOnlyParts(request) {
  /** @param {Json | undefined} value */
  const given = (value) => value !== undefined && value !== "none" && !(Array.isArray(value) && value.length === 0);
  return [
    ...Object.entries(JSON_ONLY_OF_UNITS).flatMap(([field, words]) => (someUnitHas(request, field) ? words : [])),
    ...Object.entries(JSON_ONLY_OF_CASE).flatMap(([field, words]) =>
      given(at(request, ["case", field])) ? words.toLowerCase() : [],
    ),
    ...(given(at(request, ["study", "contingencies"])) ? ["contingencies"] : []),
  ];
}
