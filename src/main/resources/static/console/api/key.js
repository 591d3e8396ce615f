import { field } from "../ui/controls.js";
import { ask } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { notice } from "../ui/states.js";

const STORED = "windlass.key";
const JWT = /^eyJ[\w-]+\.[\w-]+\.[\w-]+$/;

/** @type {Promise<boolean> | undefined} */
let question;
let onChange = () => {};

/** The key lasts as long as the browser's tab. */
export function currentKey() {
  return sessionStorage.getItem(STORED);
}

/**
 * @param {string | null} key
 * @returns {Record<string, string>}
 */
export function credentials(key) {
  if (!key) return {};
  return JWT.test(key) ? { Authorization: `Bearer ${key}` } : { "X-API-Key": key };
}

/**
 * Asks once, however many requests were refused together.
 * @param {string | null} refused the key that the service turned down
 * @returns {Promise<boolean>} whether there is another to try
 */
export async function renewKey(refused) {
  if (currentKey() && currentKey() !== refused) return true;
  question ??= askForKey(refused !== null).finally(() => (question = undefined));
  return question;
}

/** @param {HTMLElement} button */
export function offerSignOut(button) {
  onChange = () => (button.hidden = !currentKey());
  onChange();
  button.addEventListener("click", () => {
    sessionStorage.removeItem(STORED);
    location.reload();
  });
}

/** @param {boolean} again */
async function askForKey(again) {
  sessionStorage.removeItem(STORED);
  onChange();
  const input = h("input", { type: "password", name: "key", required: true, pattern: "[ -~]+", autocomplete: "off" });
  const accepted = await ask({
    title: "This service needs an API key",
    body: [
      again && notice("error", "The service did not accept that key."),
      field("API key or access token", input, "It is kept until you close this tab."),
    ],
    accept: "Continue",
  });
  if (accepted) sessionStorage.setItem(STORED, input.value.trim());
  onChange();
  return accepted;
}
