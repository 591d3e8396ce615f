import { h } from "../ui/dom.js";

/** Faults of a whole list or section. They belong to no one field. */
const GENERAL = /^(\/case(\/units|\/windFarms|\/solarPlants)?|\/study|\/solver)?$/;

let messages = 0;

/**
 * Finds the field that a fault belongs at: the very one, a field that holds the list it lies in, or else the first
 * field inside the object that it names.
 * @template {{ pointer: string, holdsList: boolean }} Field
 * @param {string} fault a JSON pointer
 * @param {Iterable<Field>} fields
 */
export function fieldOf(fault, fields) {
  /** @type {Field | undefined} */
  let inside;
  if (GENERAL.test(fault)) return inside;
  for (const field of fields) {
    if (field.pointer === fault || (field.holdsList && fault.startsWith(`${field.pointer}/`))) return field;
    if (!inside && field.pointer.startsWith(`${fault}/`)) inside = field;
  }
  return inside;
}

/**
 * @param {Element} root
 * @param {string} fault
 */
export function controlOf(root, fault) {
  return fieldOf(fault, controlsIn(root))?.control;
}

/**
 * Writes each fault under its field, or under its row of a table.
 * @param {Element} root
 * @param {Fault[]} faults
 */
export function markFaults(root, faults) {
  for (const old of root.querySelectorAll(".fault, .fault-row")) old.remove();
  const controls = faults.length > 0 ? controlsIn(root) : [];
  for (const { pointer, detail } of faults) {
    const control = fieldOf(pointer, controls)?.control;
    if (!control) continue;
    const example = control.dataset.example && ` Write it as ${control.dataset.example}.`;
    const message = h("span", { class: "fault", id: `fault-${messages++}` }, detail, example);
    control.ariaInvalid = "true";
    control.setAttribute("aria-describedby", message.id);
    const row = control.closest("tr");
    if (row) faultCell(row).append(message);
    else control.after(message);
  }
}

/** @param {Element} root */
function controlsIn(root) {
  return [.../** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll('[name^="/"]'))].map((control) => ({
    control,
    pointer: control.getAttribute("name") ?? "",
    holdsList: "example" in control.dataset,
  }));
}

/** @param {HTMLTableRowElement} row */
function faultCell(row) {
  const existing = row.nextElementSibling?.closest(".fault-row")?.firstElementChild;
  if (existing) return existing;
  const cell = h("td", { colspan: row.cells.length });
  row.after(h("tr", { class: "fault-row" }, cell));
  return cell;
}
