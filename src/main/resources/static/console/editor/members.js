import { at, listAt, put } from "./paths.js";

// The loss matrix follows the order of the units, and the correlation matrix that of the sources. They change together.

/** @typedef {"units" | "windFarms" | "solarPlants"} Kind */

export const CORRELATION = ["case", "correlation"];
export const LOSS_MATRIX = ["case", "losses", "b"];
export const LOSS_VECTOR = ["case", "losses", "b0"];

const SOURCES = /** @type {const} */ (["windFarms", "solarPlants", "forecasts"]);
const STEMS = { units: "G", windFarms: "W", solarPlants: "S", forecasts: "F" };

/**
 * @param {JsonObject} request
 * @param {Kind | "forecasts" | "storage"} kind
 */
export function idsOf(request, kind) {
  return listAt(request, ["case", kind]).map((member) => String(at(member, ["id"]) ?? ""));
}

/** @param {JsonObject} request */
export function sourceIds(request) {
  return SOURCES.flatMap((kind) => idsOf(request, kind));
}

/**
 * @param {JsonObject} request
 * @param {Kind | "forecasts"} kind
 * @param {JsonObject} [given]
 * @returns {number} its index
 */
export function addMember(request, kind, given = {}) {
  const old = listAt(request, ["case", kind]);
  const taken = new Set([...idsOf(request, "units"), ...sourceIds(request), ...idsOf(request, "storage")]);
  let number = old.length + 1;
  while (taken.has(STEMS[kind] + number)) number++;
  const member = { id: STEMS[kind] + number, ...(kind === "units" && { cost: {} }), ...given };
  replaceMembers(request, kind, [...old, member], [...old.keys(), -1]);
  return old.length;
}

/**
 * @param {JsonObject} request
 * @param {Kind} kind
 * @param {number} index
 */
export function removeMember(request, kind, index) {
  const old = listAt(request, ["case", kind]);
  const kept = [...old.keys()].filter((each) => each !== index);
  replaceMembers(
    request,
    kind,
    kept.map((each) => old[each]),
    kept,
  );
}

/**
 * @param {JsonObject} request
 * @param {Kind | "forecasts"} kind
 * @param {Json[]} members
 * @param {number[]} origins each member's earlier index, or -1 for a new one
 */
export function replaceMembers(request, kind, members, origins) {
  if (kind === "units") {
    const count = idsOf(request, kind).length;
    const linear = listAt(request, LOSS_VECTOR);
    if (linear.length === count && count > 0)
      put(
        request,
        LOSS_VECTOR,
        origins.map((origin) => linear[origin] ?? 0),
      );
    rearrange(request, LOSS_MATRIX, count, origins, 0);
  } else {
    const all = [...sourceIds(request).keys()];
    const first = SOURCES.slice(0, SOURCES.indexOf(kind)).flatMap((earlier) => idsOf(request, earlier)).length;
    const order = [
      ...all.slice(0, first),
      ...origins.map((origin) => (origin < 0 ? origin : origin + first)),
      ...all.slice(first + idsOf(request, kind).length),
    ];
    rearrange(request, CORRELATION, all.length, order, 1);
  }
  put(request, ["case", kind], members);
}

/**
 * @param {number} size
 * @param {number} diagonal
 */
export function diagonalMatrix(size, diagonal) {
  const indexes = [...Array(size).keys()];
  return indexes.map((row) => indexes.map((column) => (row === column ? diagonal : 0)));
}

/**
 * A matrix of another size belongs to other members, and is left for the user to mend.
 * @param {JsonObject} request
 * @param {Path} path
 * @param {number} size
 * @param {number[]} origins
 * @param {number} diagonal of a new member
 */
function rearrange(request, path, size, origins, diagonal) {
  const old = listAt(request, path);
  if (old.length !== size || size === 0) return;
  const matrix = origins.map((row, i) =>
    origins.map((column, j) => at(old, [row, column]) ?? (i === j ? diagonal : 0)),
  );
  put(request, path, matrix.length > 0 ? matrix : undefined);
}
