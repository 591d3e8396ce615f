import { h } from "./dom.js";

/**
 * Shows a modal form until it is accepted or dismissed.
 * @param {object} form
 * @param {string} form.title
 * @param {Child} form.body
 * @param {string} form.accept the label of the accepting button
 * @param {"primary" | "danger"} [form.tone]
 * @param {boolean} [form.wide]
 * @param {() => Promise<boolean>} [form.check] runs on accepting; false keeps the form open
 * @returns {Promise<boolean>} whether it was accepted
 */
export function ask({ title, body, accept, tone = "primary", wide = false, check }) {
  const submit = h("button", { class: tone }, accept);
  const dismiss = h("button", { type: "button", onclick: () => dialog.close() }, "Cancel");
  const form = h("form", { class: "stack" }, h("h2", {}, title), body, h("div", { class: "row end" }, dismiss, submit));
  /** @type {HTMLDialogElement} */
  const dialog = h("dialog", { "aria-label": title, class: wide && "wide" }, form);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (submit.ariaBusy) return;
    submit.ariaBusy = "true";
    if ((await check?.()) !== false) dialog.close("accepted");
    submit.ariaBusy = null;
  });
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue === "accepted");
    });
  });
}
