import { fill, h } from "../ui/dom.js";
import { explain, notice } from "../ui/states.js";
import { Problem } from "./client.js";

const AFTER_OUTAGE_MS = 3000;

/**
 * Repeats `step` until it or the signal says stop. It rides out an outage, and rests while the tab is hidden.
 * @param {AbortSignal} signal
 * @param {HTMLElement} trouble where a failure is shown
 * @param {() => Promise<number | undefined>} step gives the milliseconds until the next, or undefined to stop
 */
export async function poll(signal, trouble, step) {
  while (!signal.aborted) {
    try {
      const pause = await step();
      fill(trouble);
      if (pause === undefined) return;
      await sleep(pause);
    } catch (error) {
      if (signal.aborted) return;
      if (error instanceof Problem && (error.status === 0 || error.status >= 500)) {
        const text = `${error.message} What you see may be out of date. Trying again…`;
        if (trouble.textContent !== text) fill(trouble, notice("warning", text));
        await sleep(AFTER_OUTAGE_MS);
      } else {
        await new Promise((onclick) => {
          const retry = h("button", { type: "button", class: "small", onclick }, "Try again");
          const message = h("span", { class: "grow" }, explain(error));
          fill(trouble, h("div", { class: "notice error row", role: "alert" }, message, retry));
        });
      }
    }
    if (document.hidden)
      await new Promise((wake) => document.addEventListener("visibilitychange", wake, { once: true }));
  }
}

/** @param {number} milliseconds */
function sleep(milliseconds) {
  return new Promise((wake) => setTimeout(wake, milliseconds));
}
