import { h } from "../ui/dom.js";
import { NUMERIC, TEXT } from "./cell-text.js";
import { draft } from "./draft.js";
import { at, pointerOf, put } from "./paths.js";

/**
 * Ties a control to one place in the draft.
 * @typedef {object} Binding
 * @property {string} pointer
 * @property {import("./cell-text.js").Notation} notation
 * @property {() => Json | undefined} read
 * @property {(value: Json | undefined) => void} write
 * @property {() => string} [placeholder]
 */

/**
 * @param {Path} path
 * @param {import("./cell-text.js").Notation} [notation]
 * @param {string} [whenAbsent]
 * @returns {Binding}
 */
export function bind(path, notation = NUMERIC, whenAbsent = "") {
  return {
    pointer: pointerOf(path),
    notation,
    read: () => at(draft.request, path),
    write: (value) => put(draft.request, path, value),
    placeholder: () => whenAbsent,
  };
}

/**
 * @param {Binding} binding
 * @param {import("../ui/dom.js").Attributes} [attributes]
 */
export function boundInput(binding, attributes = {}) {
  const { pointer, notation } = binding;
  const input = h("input", {
    name: pointer,
    autocomplete: "off",
    spellcheck: "false",
    class: notation !== TEXT && !notation.example && "numeric",
    "data-example": notation.example,
    ...attributes,
  });
  input.addEventListener("change", () => {
    draft.edit(() => binding.write(notation.parse(input.value)));
    input.ariaInvalid = null;
  });
  showValue(input, binding);
  return input;
}

/**
 * @param {HTMLInputElement} input
 * @param {Binding} binding
 */
export function showValue(input, binding) {
  const text = binding.notation.show(binding.read());
  if (input.value !== text) input.value = text;
  input.style.setProperty("--length", String(Math.min(text.length, 22)));
  input.placeholder = binding.placeholder?.() ?? "";
}
