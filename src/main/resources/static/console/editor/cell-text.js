import { at } from "./paths.js";

// Text that is not what its field needs is kept as text. The service then names the fault, and nothing is guessed.

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const ONE = new RegExp(`^${NUMBER}$`, "i");
const TWO = new RegExp(String.raw`^(${NUMBER})\s*(?:[:–-]|to)\s*(${NUMBER})$`, "i");

/**
 * How a value is written in a cell.
 * @typedef {object} Notation
 * @property {(value: Json | undefined) => string} show
 * @property {(text: string) => Json | undefined} parse
 * @property {string} [example] of a notation that holds a whole list
 */

/** @param {Json | undefined} value */
function show(value) {
  return value === undefined ? "" : typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** @param {string} text */
function parseNumber(text) {
  const bare = text.trim().replace(/^−/, "-");
  if (bare === "") return undefined;
  return ONE.test(bare) && Number.isFinite(Number(bare)) ? Number(bare) : bare;
}

/** @type {Notation} */
export const NUMERIC = { show, parse: parseNumber };

/** @type {Notation} */
export const TEXT = { show, parse: (text) => (text.trim() === "" ? undefined : text) };

/** @type {Notation} See api/json.js. */
export const SEED = { show, parse: (text) => (/^-?\d{16,}$/.test(text.trim()) ? text.trim() : parseNumber(text)) };

/** @type {Notation} */
export const NUMBERS = {
  example: "0.1; 0.2; 0.3",
  show: (value) => (Array.isArray(value) ? value.map(show).join("; ") : show(value)),
  parse(text) {
    const values = text.split(/;|,?\s+/).flatMap((part) => parseNumber(part) ?? []);
    return values.length > 0 ? values : undefined;
  },
};

export const ZONES = pairs("fromMw", "toMw", "–", "90–110; 140–160");
export const POINTS = pairs("mw", "cost", ": ", "50: 900; 200: 4100");

/**
 * @param {string} first
 * @param {string} second
 * @param {string} joint
 * @param {string} example
 * @returns {Notation}
 */
function pairs(first, second, joint, example) {
  return {
    example,
    show: (value) =>
      Array.isArray(value)
        ? value.map((pair) => show(at(pair, [first])) + joint + show(at(pair, [second]))).join("; ")
        : show(value),
    parse(text) {
      const parts = text.split(";").filter((part) => part.trim() !== "");
      const matches = parts.map((part) => TWO.exec(part.trim())).filter((match) => match !== null);
      if (parts.length === 0) return undefined;
      if (matches.length < parts.length) return text;
      return matches.map(([, left, right]) => ({ [first]: Number(left), [second]: Number(right) }));
    },
  };
}
