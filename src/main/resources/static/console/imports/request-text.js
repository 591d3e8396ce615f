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
 * Does not parse the text, so that a damaged case also goes to the reader that can name its fault.
 * @param {string} text
 */
export function isPglibCase(text) {
  return /"thermal_generators"\s*:/.test(text);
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
    throw new Error(`The JSON cannot be read: ${error instanceof Error ? error.message : error}.`, { cause: error });
  }
  const repeated = repeatedField(text, value);
  if (repeated) throw new Error(`The field ${repeated} stands twice in one object. Keep the one that is meant.`);
  if (isObject(value) && "case" in value) return value;
  if (isObject(value) && ("units" in value || "demandMw" in value)) return { case: value };
  throw new Error('This JSON is not a request: it needs an object with a "case".');
}

/**
 * JSON.parse would silently keep the last of two fields with one name.
 * @param {string} text
 * @param {Json} value what it made of the text
 */
function repeatedField(text, value) {
  /** @type {Map<string, number>} */
  const lost = new Map();
  /** @type {(source: string, by: number) => void} */
  const tally = (source, by) => {
    for (const [, string, colon] of source.matchAll(/("(?:[^"\\]|\\.)*")\s*(:?)/g)) {
      const name = colon && JSON.stringify(JSON.parse(string));
      if (name) lost.set(name, (lost.get(name) ?? 0) + by);
    }
  };
  tally(text, 1);
  tally(JSON.stringify(value), -1);
  return [...lost].find(([, count]) => count > 0)?.[0];
}
