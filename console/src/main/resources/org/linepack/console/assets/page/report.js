/** The button that saves a finished run's report. */

import { byId, html, setText } from "../common/dom.js";
import { address, attempt, getFile, Refusal } from "./api.js";

/** @import { Run } from "./types.js" */

const UNAVAILABLE = 503;
const RETRY_MS = 1000;
/** Time for the browser to have saved the file. */
const KEEP_MS = 60_000;

const button = byId("report", HTMLButtonElement);

/** @param {Run | undefined} run */
export function offerReport(run) {
  button.hidden = run?.state !== "finished";
  if (run) button.onclick = () => save(run.id);
}

/** @param {string} run */
async function save(run) {
  button.disabled = true;
  setText(button, "Writing…");
  const file = await attempt(() => written(address("runs", run, "report.html")));
  button.disabled = false;
  setText(button, "Report");
  if (!file) return;
  const href = URL.createObjectURL(file);
  html("a", { href, download: "report.html" }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

/**
 * A large case's report can take longer than one request may wait.
 * @param {string} url
 */
async function written(url) {
  for (;;) {
    try {
      return await getFile(url);
    } catch (failure) {
      if (!(failure instanceof Refusal && failure.status === UNAVAILABLE)) throw failure;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}
