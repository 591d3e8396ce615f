import { h } from "./dom.js";

/**
 * Tabs that the arrow keys move between.
 * @param {[key: string, label: string][]} choices
 * @param {string} chosen
 * @param {(key: string) => void} onPick
 */
export function tabs(choices, chosen, onPick) {
  const list = h("div", { class: "tabs", role: "tablist" });
  const buttons = choices.map(([key, label]) =>
    h("button", { type: "button", role: "tab", value: key, onclick: () => (markTab(list, key), onPick(key)) }, label),
  );
  list.append(...buttons);
  markTab(list, chosen);
  list.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const next = buttons.at((buttons.findIndex((button) => button === event.target) + step) % buttons.length);
    next?.focus();
    next?.click();
  });
  return list;
}

/**
 * @param {HTMLElement} list
 * @param {string} key
 */
export function markTab(list, key) {
  for (const button of list.querySelectorAll("button")) {
    button.ariaSelected = String(button.value === key);
    button.tabIndex = button.value === key ? 0 : -1;
  }
}
