import { action } from "../ui/controls.js";
import { bind } from "./bindings.js";
import { TEXT } from "./cell-text.js";
import { draft } from "./draft.js";
import { editableGrid } from "./grid.js";
import { addMember, idsOf, removeMember } from "./members.js";
import { at } from "./paths.js";

/** @typedef {import("./members.js").Kind} Kind */

/**
 * @typedef {object} MemberField
 * @property {string} key its path within a member, joined by dots
 * @property {string} title
 * @property {string} [unit]
 * @property {string} [group]
 * @property {string} [whenAbsent]
 * @property {import("./cell-text.js").Notation} [notation]
 */

const NOUNS = { units: "unit", windFarms: "wind farm", solarPlants: "solar plant" };

/**
 * A row for each unit, wind farm or solar plant.
 * @param {import("./grid.js").Sheet} sheet
 * @param {Kind} kind
 * @param {MemberField[]} fields
 */
export function memberGrid(sheet, kind, fields) {
  const ids = idsOf(draft.request, kind);
  const placed =
    at(draft.request, ["case", "network"]) !== undefined ||
    ids.some((_, row) => at(draft.request, ["case", kind, row, "bus"]) !== undefined);
  /** @type {(title: string, key: string) => import("./grid.js").GridColumn} */
  const text = (title, key) => ({ title, class: "text", bind: (row) => bind(["case", kind, row, key], TEXT) });
  /** @param {number} row */
  const remove = (row) => {
    draft.edit((request) => removeMember(request, kind, row));
    // Their pointers name rows that have now moved.
    draft.faults = [];
    sheet.redraw(`/case/${kind}/${Math.min(row, ids.length - 2)}/id`);
  };
  return editableGrid(sheet, {
    label: `The ${NOUNS[kind]}s`,
    rows: ids.length,
    rowName: (row) => ids[row],
    grow(rows) {
      for (let row = ids.length; row < rows; row++) addMember(draft.request, kind);
    },
    columns: [
      text("Name", "id"),
      ...(placed ? [text("Bus", "bus")] : []),
      ...fields.map(({ key, notation, whenAbsent, ...heading }) => ({
        ...heading,
        class: notation?.example && "text list",
        bind: (/** @type {number} */ row) => bind(["case", kind, row, ...key.split(".")], notation, whenAbsent),
      })),
      {
        title: "",
        class: "row-end",
        cell: (row) =>
          action("×", () => remove(row), { class: "small quiet", "aria-label": `Remove ${ids[row]}`, title: "Remove" }),
      },
    ],
  });
}

/**
 * @param {import("./grid.js").Sheet} sheet
 * @param {Kind} kind
 */
export function addButton(sheet, kind) {
  const add = () => sheet.redraw(`/case/${kind}/${draft.edit((request) => addMember(request, kind))}/id`);
  return action(`Add a ${NOUNS[kind]}`, add);
}
