/** What the page shows while the case is being planned. */

import { byId, setText } from "../common/dom.js";
import { capitalised, fixed, number } from "../common/format.js";

/** @import { Progress } from "./types.js" */

/** @param {Progress} progress */
export function describePlanning({ step, seconds, limitSeconds }) {
  const limit = limitSeconds === null ? "" : `; the search stops at ${number(limitSeconds)} s`;
  return `${capitalised(step)} (${fixed(seconds, 0)} s${limit})`;
}

/** @param {Progress | null} progress */
export function showPlanning(progress) {
  byId("planning", HTMLElement).hidden = !progress;
  if (!progress) return;
  setText(byId("planning-step", HTMLElement), describePlanning(progress));
  // Only a time limit says how much is left, and the work after the search has none.
  const bar = byId("planning-bar", HTMLProgressElement);
  const { seconds, limitSeconds } = progress;
  if (limitSeconds !== null && seconds < limitSeconds) bar.value = seconds / limitSeconds;
  else bar.removeAttribute("value");
}
