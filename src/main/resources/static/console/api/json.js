// A seed may be any 64-bit integer, which a JavaScript number would round. Long ones are held as text.

/**
 * @param {string} text
 * @returns {unknown}
 */
export function parseJson(text) {
  return JSON.parse(text.replace(/([{,]\s*"seed"\s*:\s*)(-?\d{16,})(?=\s*[,}])/g, '$1"$2"'));
}

/**
 * @param {unknown} value
 * @param {number} [indent]
 */
export function writeJson(value, indent) {
  return JSON.stringify(value, null, indent).replace(/([{,]\s*"seed":\s*)"(-?\d{16,})"/g, "$1$2");
}
