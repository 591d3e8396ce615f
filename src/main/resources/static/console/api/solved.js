import { get } from "./client.js";

/**
 * Reads a job's request and result, but for the schedules.
 * @param {Job} job one with an outcome
 * @param {AbortSignal} signal
 * @returns {Promise<Solved>}
 */
export async function readSolved(job, signal) {
  /** @type {[JobRequest, Result, Front]} */
  const [request, summary, front] = await Promise.all([
    get(`jobs/${job.id}/request`, { signal }),
    get(`jobs/${job.id}/summary`, { signal }),
    get(`jobs/${job.id}/front`, { signal }),
  ]);
  return { job, request, summary, points: front.points };
}
