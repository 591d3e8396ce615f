import { draft } from "../editor/draft.js";
import { field, select } from "../ui/controls.js";
import { ask } from "../ui/dialog.js";
import { mergePart } from "./merge.js";
import { decodeJson, isPglibCase, readRequest } from "./request-text.js";
import { uploader } from "./upload.js";
import { fitWind } from "./wind-fit.js";

/** @type {[string, string][]} */
const CONTENTS = [
  ["units", "Units"],
  ["periods", "Demand, prices or weather by period"],
  ["losses", "A loss matrix"],
  ["wind", "Measured wind speeds"],
  ["workbook", "A whole case, with a sheet for each part"],
  ["matpower", "A MATPOWER case"],
  ["pglib-uc", "A pglib-uc case"],
];

/** Formats that leave nothing to confirm. */
const SELF_EVIDENT = new Set(["matpower", "pglib-uc"]);

/**
 * Reads a file into the draft. A whole case replaces it; a table replaces its own part.
 * @param {File} file
 * @returns {Promise<{ tab: string, notes: string[] } | undefined>} undefined if the user gave up
 */
export async function openFile(file) {
  const json = /\.json$/i.test(file.name) ? decodeJson(new Uint8Array(await file.arrayBuffer())) : undefined;
  if (json !== undefined && !isPglibCase(json)) {
    draft.replace(readRequest(json));
    return { tab: "units", notes: [] };
  }
  const upload = uploader(file);
  const content = select("content", CONTENTS, json ? "pglib-uc" : likelyContent(file.name), upload.forget);
  /** @type {Imported | undefined} */
  let imported;
  const check = async () => content.value === "wind" || !!(imported = await upload.send(`imports/${content.value}`));
  const body = [field("The file holds", content), upload.content];
  const settled = SELF_EVIDENT.has(content.value) && (await check());
  if (!settled && !(await ask({ title: `Open ${file.name}`, body, accept: "Open", check }))) return undefined;
  if (!imported) return (await fitWind(file)) ? { tab: "wind", notes: [] } : undefined;

  const { warnings, case: part, name = file.name.replace(/\.\w+$/, ""), study, solver } = imported;
  if (content.value !== "workbook" && !SELF_EVIDENT.has(content.value)) {
    return {
      tab: content.value,
      notes: [...warnings, ...draft.edit((request) => mergePart(request, part, content.value))],
    };
  }
  draft.replace({ name, case: part, ...(study && { study }), ...(solver && { solver }) });
  return { tab: "units", notes: warnings };
}

/**
 * Only a suggestion, which the user confirms.
 * @param {string} name
 */
function likelyContent(name) {
  if (/\.m$/i.test(name)) return "matpower";
  if (/loss/i.test(name)) return "losses";
  if (/demand|load|period|price/i.test(name)) return "periods";
  return /\.xlsx$/i.test(name) && !/unit|fleet/i.test(name) ? "workbook" : "units";
}
