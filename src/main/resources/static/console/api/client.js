import { parseJson, writeJson } from "./json.js";
import { credentials, currentKey, renewKey } from "./key.js";

/**
 * @typedef {object} Call
 * @property {import("../ui/router.js").Query} [query]
 * @property {AbortSignal} [signal]
 * @property {number} [wait] seconds for which the service may hold its answer until the work has ended
 * @property {unknown} [body] a file, or a value to send as JSON
 */

/** The service's refusal, or status 0 when it did not answer. */
export class Problem extends Error {
  /**
   * @param {number} status
   * @param {string} message
   * @param {Fault[]} faults
   */
  constructor(status, message, faults = []) {
    super(message);
    this.status = status;
    this.faults = faults;
  }
}

let clockOffset = 0;

/** The service's time in milliseconds, for durations that a wrong clock on this computer must not distort. */
export function serviceNow() {
  return Date.now() + clockOffset;
}

/**
 * @template T
 * @param {string} path below /api/v1/
 * @param {Call} [call]
 * @returns {Promise<T>}
 */
export async function get(path, call) {
  return /** @type {T} */ (parseJson(await (await send("GET", path, call)).text()));
}

/**
 * @template T
 * @param {string} path
 * @param {Call} [call]
 * @returns {Promise<T>}
 */
export async function post(path, call) {
  return /** @type {T} */ (parseJson(await (await send("POST", path, call)).text()));
}

/**
 * @param {string} method
 * @param {string} path
 * @param {Call} [call]
 * @returns {Promise<Response>} a successful one
 */
export async function send(method, path, call = {}) {
  const { query = {}, signal, wait, body } = call;
  const url = new URL(`api/v1/${path}`, document.baseURI);
  for (const [name, value] of Object.entries(query)) {
    for (const each of [value].flat()) if (each != null && each !== "") url.searchParams.append(name, String(each));
  }
  const key = currentKey();
  const headers = new Headers(credentials(key));
  if (wait) headers.set("Prefer", `wait=${wait}`);
  if (body) headers.set("Content-Type", body instanceof Blob ? "application/octet-stream" : "application/json");
  const payload = body instanceof Blob ? body : body ? writeJson(body) : null;
  const response = await fetch(url, { method, headers, signal, body: payload }).catch(() => {
    throw new Problem(0, "The service does not answer. Check that it is running and that you are connected.");
  });
  noteClock(response);
  if (response.ok) return response;
  if (response.status !== 401) throw await problemOf(response);
  if (await renewKey(key)) return send(method, path, call);
  throw new Problem(401, "This service needs an API key.");
}

/** @param {Response} response */
function noteClock(response) {
  const offset = Date.parse(response.headers.get("Date") ?? "") - Date.now();
  // The header counts whole seconds, so a small offset says nothing.
  clockOffset = Math.abs(offset) > 3000 ? offset : 0;
}

/** @param {Response} response */
async function problemOf(response) {
  /** @type {{ detail?: string, title?: string, errors?: Fault[] }} */
  const problem = await response.json().catch(() => ({}));
  const message = problem.detail ?? problem.title ?? `The service answered with status ${response.status}.`;
  return new Problem(response.status, message, problem.errors);
}
