/**
 * Wraps slow work so that one run is under way at a time. Calls made meanwhile become a single later run, so that
 * dragging a slider does not queue a request for every step.
 * @param {() => Promise<unknown>} work
 */
export function coalesced(work) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    try {
      while (wanted) {
        wanted = false;
        await work();
      }
    } finally {
      running = false;
    }
  };
}
