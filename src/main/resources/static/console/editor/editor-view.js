import { Problem } from "../api/client.js";
import { acceptDrops } from "../imports/file-input.js";
import { openFile } from "../imports/open-file.js";
import { submit } from "../jobs/examples.js";
import { count } from "../text/numbers.js";
import { OBJECTIVES, sizeOf } from "../text/words.js";
import { action, field } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { pageHead } from "../ui/layout.js";
import { remember } from "../ui/router.js";
import { notice } from "../ui/states.js";
import { bind, boundInput } from "./bindings.js";
import { NUMBERS, TEXT } from "./cell-text.js";
import { draft } from "./draft.js";
import { controlOf, markFaults } from "./faults.js";
import { JSON_ONLY_OF_CASE, jsonOnlyParts } from "./json-only.js";
import { idsOf, sourceIds } from "./members.js";
import { openOrigin, originBar, showOrigin } from "./origins.js";
import { at, listAt } from "./paths.js";
import { horizonOf } from "./series.js";
import { solverForm, studyForm } from "./settings-forms.js";
import { sheetOwning, SHEETS, sheetTabs } from "./sheets.js";

const LISTED_FAULTS = 8;

addEventListener("beforeunload", (event) => draft.unsent && event.preventDefault());

/** @param {Visit} visit */
export async function editorView({ query, signal }) {
  const resumed = await openOrigin({ example: query.get("example"), job: query.get("job") }, signal);
  const sweep = NUMBERS.parse(query.get("sweep") ?? "");
  if (sweep) draft.request.shortfallProbabilities ??= sweep;
  if (query.has("name") && !resumed) draft.request.name = query.get("name");

  let shown = SHEETS.find(({ key }) => key === query.get("tab")) ?? SHEETS[0];
  const [news, faultList, name, unseen] = [h("div"), h("div"), h("div"), h("div")];
  const bar = sheetTabs(showSheet);
  const panel = h("div", { class: "stack", role: "tabpanel" });
  const forms = h("div", { class: "pair" });
  const summary = h("span", { class: "grow muted" });
  const undo = action("Undo", () => (draft.undo(), fill(news), redraw()));
  const toFaults = action("", () => faultList.querySelector("button")?.focus(), { class: "link complaint" });
  const solve = action("Solve", send, { class: "primary", name: "solve" });
  const editor = h(
    "div",
    { class: "stack" },
    faultList,
    h("section", { class: "card", "aria-label": "Case" }, name, unseen, bar.element, panel),
    forms,
  );

  function redrawForms() {
    fill(name, field("Name", boundInput(bind(["name"], TEXT, "Unnamed"))));
    fill(unseen, jsonOnlyNotice());
    bar.show(shown.key);
    fill(forms, studyForm(redrawForms), solverForm(redrawForms));
    fill(faultList, faultNotice(reveal));
    markFaults(editor, draft.faults);
    toFaults.textContent = `${count(draft.faults.length, "fault")} at the last try`;
    toFaults.hidden = draft.faults.length === 0;
  }

  /** @param {string} focus a JSON pointer */
  function redraw(focus = "") {
    fill(panel, shown.draw({ focus, redraw, redrawForms }));
    redrawForms();
    const control = controlOf(editor, focus);
    control?.focus();
    control?.scrollIntoView({ block: "nearest", inline: "center" });
    return control;
  }

  /** @type {(key: string, focus?: string) => HTMLElement | undefined} */
  function showSheet(key, focus) {
    shown = SHEETS.find((sheet) => sheet.key === key) ?? shown;
    remember({ tab: shown.key });
    return redraw(focus);
  }

  /** @param {string} pointer */
  function reveal(pointer) {
    if (showSheet(sheetOwning(pointer)?.key ?? shown.key, pointer)) return;
    // An unknown field has no control, but the JSON shows it.
    if (!/^\/case\/(units|windFarms|solarPlants|losses|correlation)$/.test(pointer)) showSheet("json");
    faultList.scrollIntoView({ block: "nearest" });
  }

  async function send() {
    if (draft.unreadable !== undefined) {
      showSheet("json");
      throw new Error("The JSON cannot be read. Mend it first.");
    }
    try {
      await submit(draft.request);
      draft.unsent = false;
    } catch (error) {
      if (!(error instanceof Problem) || error.faults.length === 0) throw error;
      draft.faults = error.faults;
      reveal(error.faults[0].pointer);
    }
  }

  /** @param {File} file */
  async function importFile(file) {
    const opened = await openFile(file);
    if (!opened || signal.aborted) return;
    draft.faults = [];
    draft.origin = "";
    showOrigin(origins, {});
    fill(news, notice(opened.notes.length > 0 ? "warning" : "info", `Read ${file.name}`, opened.notes));
    showSheet(opened.tab);
  }

  draft.onChange = () => {
    const { request } = draft;
    const rows = listAt(request, ["shortfallProbabilities"]).length;
    const size = sizeOf({ unitCount: idsOf(request, "units").length, periodCount: horizonOf(request) });
    const objective = /** @type {Objective} */ (at(request, ["study", "objective"]) ?? "cost");
    const sources = sourceIds(request).length;
    summary.textContent = [OBJECTIVES[objective], size, sources > 0 && count(sources, "renewable source")]
      .filter(Boolean)
      .join(" · ");
    solve.textContent = rows > 0 ? `Sweep ${count(rows, "job")}` : "Solve";
    undo.disabled = !draft.canUndo;
  };
  draft.onChange();
  if (resumed) fill(news, notice("info", "Your unsent changes are still here."));

  const origins = await originBar(signal, () => (fill(news), redraw()), importFile);
  const period = Number(query.get("period"));
  const focus = sweep ? "/shortfallProbabilities" : period >= 1 ? `/case/demandMw/${period - 1}` : "";
  redraw(focus);
  // Only a control that is on the page can take the focus.
  setTimeout(() => controlOf(editor, focus)?.focus());
  acceptDrops(signal, importFile);
  const footer = h("div", { class: "action-bar row" }, summary, toFaults, undo, solve);
  return [pageHead("New job", "Describe the system, say what to ask of it, and solve."), origins, news, editor, footer];
}

function jsonOnlyNotice() {
  const parts = jsonOnlyParts(draft.request);
  const text = `Also in this request, and shown only in the JSON tab and the workbook: ${parts.join(", ")}.`;
  return parts.length > 0 && notice("info", text);
}

/** @param {(pointer: string) => void} reveal */
function faultNotice(reveal) {
  const { faults } = draft;
  if (faults.length === 0) return null;
  const links = faults
    .slice(0, LISTED_FAULTS)
    .map(({ pointer, detail }) => action(`${placeOf(pointer)}: ${detail}`, () => reveal(pointer), { class: "link" }));
  const more =
    faults.length > LISTED_FAULTS
      ? [`${faults.length - LISTED_FAULTS} more stand at their fields, or follow once these are mended.`]
      : [];
  return notice("error", `Nothing was queued: ${count(faults.length, "fault")} to mend`, [...links, ...more]);
}

/** @param {string} pointer */
function placeOf(pointer) {
  const [, part, list, index] = pointer.split("/");
  if (
    list === "units" ||
    list === "windFarms" ||
    list === "solarPlants" ||
    list === "forecasts" ||
    list === "storage"
  ) {
    const id = idsOf(draft.request, list)[Number(index)];
    if (id) return id;
  }
  if (Object.hasOwn(JSON_ONLY_OF_CASE, list)) return JSON_ONLY_OF_CASE[list];
  return sheetOwning(pointer)?.label ?? (part === "solver" ? "Solver" : part === "name" ? "Name" : "Study");
}
