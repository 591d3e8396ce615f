import { action } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { send } from "./client.js";

/**
 * Downloads go through fetch, since a plain link cannot carry the API key.
 * @param {string} label
 * @param {string} path
 * @param {import("./client.js").Call & { name?: string }} [call] `name` stands in where the service gives none
 */
export function downloadButton(label, path, call = {}) {
  const download = async () => {
    const response = await send(call.body ? "POST" : "GET", path, call);
    const given = /filename="([^"]+)"/.exec(response.headers.get("Content-Disposition") ?? "");
    save(await response.blob(), call.name ?? given?.[1] ?? "windlass");
  };
  return action(label, download, { class: "small download", title: `Download: ${label}` });
}

/**
 * @param {string} path
 * @param {import("../ui/router.js").Query} [query]
 */
export function tableDownloads(path, query = {}) {
  return [
    downloadButton("CSV", path, { query: { ...query, format: "csv" } }),
    downloadButton("Excel", path, { query: { ...query, format: "xlsx" } }),
  ];
}

/**
 * @param {Blob} content
 * @param {string} name
 */
export function save(content, name) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
