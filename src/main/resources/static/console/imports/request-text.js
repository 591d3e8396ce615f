import { parseJson } from "../api/json.js";
import { isObject } from "../editor/paths.js";

/**
 * Decodes JSON as editors and PowerShell save it: UTF-8 or UTF-16, with or without a byte-order mark.
 * @param {Uint8Array} bytes
 */
export function decodeJson(bytes) {
  const [first, second] = bytes;
  const encoding = first === 0xfe || first === 0 ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error("The file is neither UTF-8 nor UTF-16. Save it as UTF-8.");
  }
}

/**
 * @param {string} text a request, or a case alone
 * @returns {JsonObject}
 */
export function readRequest(text) {
  /** @type {Json} */
  let value;
  try {
    value = /** @type {Json} */ (parseJson(text));
  } catch (error) {
    throw new Error(`This is not valid JSON: ${error instanceof Error ? error.message : error}.`, { cause: error });
  }
  if (isObject(value) && "case" in value) return value;
  if (isObject(value) && ("units" in value || "demandMw" in value)) return { case: value };
  throw new Error('This JSON is not a request: it needs an object with a "case".');
}
