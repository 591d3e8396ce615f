const UNDO_STEPS = 30;

/** @returns {JsonObject} */
export function blankRequest() {
  return { case: { demandMw: [""], units: [{ id: "G1", cost: {} }] } };
}

/** The request being edited. It outlives the view, so that a look at another page loses nothing. */
class Draft {
  request = blankRequest();
  /** The query that it was opened from. */
  origin = "";
  /** Whether it holds work that no job has stored. */
  unsent = false;
  /** @type {Fault[]} from the service's last refusal */
  faults = [];
  /** @type {string | undefined} JSON that the user typed and that does not parse yet */
  unreadable;
  onChange = () => {};
  /** @type {JsonObject[]} */
  #earlier = [];

  /**
   * @template T
   * @param {(request: JsonObject) => T} change
   */
  edit(change) {
    this.#earlier = [...this.#earlier.slice(1 - UNDO_STEPS), structuredClone(this.request)];
    const result = change(this.request);
    this.unreadable = undefined;
    this.unsent = true;
    this.onChange();
    return result;
  }

  /** @param {JsonObject} request */
  replace(request) {
    this.faults = [];
    this.edit(() => (this.request = request));
  }

  /**
   * Starts from a stored request. Unsent work stays within reach of undo.
   * @param {JsonObject} request
   * @param {string} origin
   */
  open(request, origin) {
    const keep = this.unsent;
    this.replace(request);
    if (!keep) this.#earlier = [];
    this.origin = origin;
    this.unsent = false;
    this.onChange();
  }

  get canUndo() {
    return this.#earlier.length > 0;
  }

  undo() {
    this.request = this.#earlier.pop() ?? this.request;
    this.faults = [];
    this.unreadable = undefined;
    this.unsent = true;
    this.onChange();
  }
}

export const draft = new Draft();
