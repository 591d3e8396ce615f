import { count, number, percent, sum } from "../text/numbers.js";

const MOST_SINGLE_UNITS = 15;
const GROUPS = 10;

/**
 * The layers of a stacked schedule, from the bottom. A large fleet is grouped by how hard its units run, base load
 * first, since hundreds of slivers show nothing.
 * @param {Pick<DispatchCase["units"][number], "id" | "maxMw">[]} units
 * @param {Pick<PeriodResult, "unitsMw">[]} periods
 * @returns {{ name: string, members: number[], values: number[] }[]}
 */
export function bandsOf(units, periods) {
  /** @param {number[]} members */
  const output = (members) => periods.map(({ unitsMw }) => sum(members.map((unit) => unitsMw[unit])));
  if (units.length <= MOST_SINGLE_UNITS)
    return units.map(({ id }, unit) => ({ name: id, members: [unit], values: output([unit]) }));

  const loads = units.map(({ maxMw }, unit) => (maxMw > 0 ? sum(output([unit])) / (maxMw * periods.length) : 0));
  /** @type {number[][]} */
  const groups = Array.from({ length: GROUPS }, () => []);
  loads.forEach((load, unit) => groups[Math.max(0, Math.min(GROUPS - 1, Math.floor((1 - load) * GROUPS)))].push(unit));
  return groups.flatMap((members, group) => {
    const range = `${number(100 - ((group + 1) * 100) / GROUPS, 0)}–${percent(1 - group / GROUPS)}`;
    return members.length > 0
      ? { name: `${count(members.length, "unit")} at ${range} load`, members, values: output(members) }
      : [];
  });
}
