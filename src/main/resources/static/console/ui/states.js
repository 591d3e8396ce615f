import { fill, h } from "./dom.js";

/** @type {WeakMap<Element, object>} */
const latestLoad = new WeakMap();

/**
 * Fills `target` with what `make` gives, showing the wait and any failure. A later load overtakes an earlier one.
 * @param {HTMLElement} target
 * @param {AbortSignal} signal
 * @param {() => Promise<Child>} make
 * @param {{ keep?: boolean }} [options] `keep` leaves the old content in place, dimmed, until the new is there
 */
export async function load(target, signal, make, { keep = false } = {}) {
  const ticket = {};
  latestLoad.set(target, ticket);
  target.ariaBusy = "true";
  if (!keep || !target.hasChildNodes()) fill(target, h("p", { class: "loading", role: "status" }, "Loading…"));
  const retry = h("button", { type: "button", onclick: () => load(target, signal, make) }, "Try again");
  const content = await make().catch((error) =>
    h(
      "div",
      { class: "empty", role: "alert" },
      h("h2", {}, "This could not be loaded"),
      h("p", {}, explain(error)),
      retry,
    ),
  );
  if (signal.aborted || latestLoad.get(target) !== ticket) return;
  target.ariaBusy = null;
  fill(target, content);
}

/**
 * A part of a view that loads by itself.
 * @param {AbortSignal} signal
 * @param {() => Promise<Child>} make
 */
export function later(signal, make) {
  const target = h("div", { class: "stack" });
  load(target, signal, make);
  return target;
}

/**
 * @param {string} title
 * @param {string} text
 * @param {Child[]} actions
 */
export function empty(title, text, ...actions) {
  return h("div", { class: "empty" }, h("h2", {}, title), h("p", {}, text), h("div", { class: "row" }, actions));
}

/**
 * @param {"info" | "warning" | "error"} tone
 * @param {string} title
 * @param {Child[]} items
 */
export function notice(tone, title, items = []) {
  return h(
    "div",
    { class: `notice ${tone}`, role: tone === "error" ? "alert" : "status" },
    h("strong", {}, title),
    items.length > 0 &&
      h(
        "ul",
        {},
        items.map((item) => h("li", {}, item)),
      ),
  );
}

/** @param {string[]} texts */
export function warnings(texts) {
  return texts.length > 0 && notice("warning", texts.length === 1 ? "Warning" : "Warnings", texts);
}

/** @param {unknown} error */
export function explain(error) {
  return error instanceof Error ? error.message : String(error);
}
