import { action, attempt } from "../ui/controls.js";
import { h } from "../ui/dom.js";

/**
 * @param {string} label
 * @param {string} name
 * @param {(file: File) => unknown} onFile
 */
export function fileButton(label, name, onFile) {
  const input = h("input", { type: "file", name, hidden: true });
  input.addEventListener("change", async () => {
    const file = input.files?.[0];
    if (file) await attempt(() => onFile(file));
    // So that the same file, once mended, can be picked again.
    input.value = "";
  });
  return [action(label, () => input.click()), input];
}

/**
 * Takes a file dropped anywhere on the page, until the signal fires.
 * @param {AbortSignal} signal
 * @param {(file: File) => unknown} onFile
 */
export function acceptDrops(signal, onFile) {
  /** @param {boolean} on */
  const invite = (on) => document.body.classList.toggle("dropping", on);
  addEventListener("dragover", (event) => invite(!!event.dataTransfer?.types.includes("Files")), { signal });
  addEventListener("dragleave", () => invite(false), { signal });
  /** @param {DragEvent} event */
  const drop = (event) => {
    invite(false);
    const files = event.dataTransfer?.files ?? [];
    if (files.length === 0 || document.querySelector("dialog")) return;
    attempt(() => {
      if (files.length > 1) throw new Error("Drop one file at a time.");
      return onFile(files[0]);
    });
  };
  addEventListener("drop", drop, { signal });
}
