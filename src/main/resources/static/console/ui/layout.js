import { h } from "./dom.js";
import { setTitle } from "./router.js";

/**
 * A view's heading, which also names the browser's tab.
 * @param {string} title
 * @param {Child} details
 * @param {Child[]} actions
 */
export function pageHead(title, details, ...actions) {
  setTitle(title);
  return h(
    "header",
    { class: "page-head" },
    h("div", { class: "grow" }, h("h1", {}, title), h("p", { class: "muted" }, details)),
    h("div", { class: "row" }, actions),
  );
}

/**
 * @param {{ title: string, note?: Child, tools?: Child, class?: string }} head
 * @param {Child[]} body
 */
export function card({ title, note, tools, class: extra = "" }, ...body) {
  return h(
    "section",
    { class: `card ${extra}`, "aria-label": title },
    h(
      "header",
      {},
      h("div", { class: "grow" }, h("h2", {}, title), note && h("p", { class: "muted" }, note)),
      tools && h("div", { class: "row" }, tools),
    ),
    body,
  );
}

/** @typedef {[label: string, value: string, unit?: string] | false} Figure */

/** @param {Figure[]} items */
export function figures(items) {
  return h(
    "dl",
    { class: "figures" },
    items.map(
      (item) =>
        item && h("div", {}, h("dt", {}, item[0]), h("dd", {}, item[1], item[2] && h("small", {}, ` ${item[2]}`))),
    ),
  );
}

/**
 * @param {number} share from 0 to 1
 * @param {string} label
 */
export function progressBar(share, label = "Progress") {
  return h("progress", { value: share, "aria-label": label });
}
