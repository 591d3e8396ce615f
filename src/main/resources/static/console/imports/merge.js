import { JSON_ONLY_OF_UNITS } from "../editor/json-only.js";
import { addMember, CORRELATION, diagonalMatrix, idsOf, replaceMembers, sourceIds } from "../editor/members.js";
import { at, isObject, listAt, put } from "../editor/paths.js";
import { horizonOf } from "../editor/series.js";
import { periodClock } from "../text/clock.js";

/**
 * Puts the part of a case that a table gave into a request, and leaves the rest.
 * @param {JsonObject} request
 * @param {JsonObject} part
 * @param {string} table its kind: one of periods gives only series, for units, stores and buses that the case has
 * @returns {string[]} what the user should check
 */
export function mergePart(request, part, table = "units") {
  return Object.entries(part).flatMap(([key, value]) => {
    const members = listAt(part, [key]);
    if (key === "units" && table === "units") return mergeUnits(request, members);
    if (key === "windFarms" || key === "solarPlants" || key === "forecasts") return mergeSources(request, key, members);
    if (key === "units" || key === "storage") return mergeSeries(request, ["case", key], members);
    if (key === "network") return mergeSeries(request, ["case", key, "buses"], listAt(value, ["buses"]));
    put(request, ["case", key], value);
    return [];
  });
}

/**
 * @param {JsonObject} request
 * @param {Json[]} units
 */
function mergeUnits(request, units) {
  const old = idsOf(request, "units");
  const origins = units.map((unit) => old.indexOf(String(at(unit, ["id"]))));
  const kept = new Set();
  units.forEach((unit, index) => {
    for (const field of ["bus", ...Object.keys(JSON_ONLY_OF_UNITS)]) {
      const value = at(request, ["case", "units", origins[index], field]);
      if (value === undefined || !isObject(unit) || field in unit) continue;
      unit[field] = value;
      kept.add(field);
    }
  });
  const notes =
    kept.size > 0 ? [`Units of the same name keep what the table does not give: ${[...kept].join(", ")}.`] : [];
  if (!origins.includes(-1)) {
    replaceMembers(request, "units", units, origins);
    return notes;
  }
  put(request, ["case", "units"], units);
  if (at(request, ["case", "losses"]) === undefined) return notes;
  return [...notes, "The case's losses were given for other units. Check them, or remove them, under Losses."];
}

/**
 * @param {JsonObject} request
 * @param {Path} list of units, stores or buses
 * @param {Json[]} members each with its id and some series
 */
function mergeSeries(request, list, members) {
  const indexes = new Map(listAt(request, list).map((member, index) => [at(member, ["id"]), index]));
  return members.filter(isObject).flatMap((member) => {
    const known = indexes.get(member.id);
    if (known === undefined)
      return `The case has no "${member.id}" among its ${list.at(-1)}, so its columns are left out.`;
    overlay(request, [...list, known], member);
    return [];
  });
}

/**
 * @param {JsonObject} request
 * @param {"windFarms" | "solarPlants" | "forecasts"} kind
 * @param {Json[]} sources
 */
function mergeSources(request, kind, sources) {
  return sources.filter(isObject).flatMap((source) => {
    const known = idsOf(request, kind).indexOf(String(source.id));
    const path = ["case", kind, known < 0 ? addMember(request, kind) : known];
    // A forecast has quantiles or one certain output, so either replaces the other.
    if ("quantiles" in source) put(request, [...path, "mw"], undefined);
    if ("mw" in source) put(request, [...path, "quantiles"], undefined);
    overlay(request, path, source);
    return known < 0 ? [`The case had no source "${source.id}", so it was added. Check what else it needs.`] : [];
  });
}

/**
 * @param {JsonObject} request
 * @param {Path} path
 * @param {JsonObject} fields
 */
function overlay(request, path, fields) {
  for (const [key, value] of Object.entries(fields)) {
    if (isObject(value)) overlay(request, [...path, key], value);
    else put(request, [...path, key], value);
  }
}

/**
 * Gives each fitted site's wind to a farm, and the sites' correlations to those farms.
 * @param {JsonObject} request
 * @param {WindFit["case"]} fit
 * @param {(number | "new" | "skip")[]} targets for each site, the index of its farm
 */
export function mergeFit(request, fit, targets) {
  const [startTime, minutes] = ["startTime", "periodMinutes"].map((key) => at(request, ["case", key]));
  const clock = periodClock({ startTime: String(startTime ?? ""), periodMinutes: Number(minutes) || 60 });
  /** @param {number[]} values one, or one for each hour of the day */
  const byPeriod = (values) =>
    values.length === 1
      ? values
      : Array.from({ length: horizonOf(request) }, (_, period) => values[clock.hour(period)]);

  const pairs = fit.windFarms.flatMap(({ id, weibullShape, weibullScaleMps }, site) => {
    const target = targets[site];
    if (target === "skip") return [];
    const farm = target === "new" ? addMember(request, "windFarms", { id }) : target;
    const weather = { weibullShape: byPeriod(weibullShape), weibullScaleMps: byPeriod(weibullScaleMps) };
    overlay(request, ["case", "windFarms", farm], weather);
    return { site, farm };
  });
  if (!fit.correlation || pairs.length < 2) return;
  if (at(request, CORRELATION) === undefined) put(request, CORRELATION, diagonalMatrix(sourceIds(request).length, 1));
  for (const row of pairs) {
    for (const column of pairs)
      put(request, [...CORRELATION, row.farm, column.farm], fit.correlation[row.site][column.site]);
  }
}
