/** What the gas contracts allow, against what their units take. */

import { html } from "../../common/dom.js";
import { fixed } from "../../common/format.js";
import { byLevel } from "../../common/marks.js";
import { ROUNDING, sum } from "../readings.js";
import { DARK, GREY, INK, loss, trace } from "./subject.js";

/** @import { Level } from "../../common/marks.js" */
/** @import { Interval, Setup, Take } from "../types.js" */
/** @import { List, Plot, Subject } from "./subject.js" */

/** @type {(setup: Setup) => Subject} */
export function contractsSubject(setup) {
  return {
    title: "Contracts",
    status(_, now) {
      const refusedKgPerS = sum(now.contracts.map((take) => take.refusedKgPerS));
      if (refusedKgPerS > ROUNDING) return { reading: `${fixed(refusedKgPerS, 1)} kg/s refused`, level: "trouble" };
      const strained = now.contracts.filter((take) => standing(take).level !== "normal");
      if (strained.length === 0) return { reading: "within their limits" };
      const overrun = strained.filter((take) => take.overrunKg > ROUNDING).length;
      return { reading: overrun > 0 ? `${overrun} overrun` : `${strained.length} curtailed`, level: "warning" };
    },
    panels: setup.contracts.length > 0 ? [takePlot(setup), TERMS] : [],
  };
}

/** @type {(take: Take) => {level: Level, words: string}} */
function standing({ nominatedKgPerS, scheduledKgPerS, refusedKgPerS, overrunKg }) {
  if (refusedKgPerS > ROUNDING) return { level: "trouble", words: `refuses ${fixed(refusedKgPerS, 1)} kg/s` };
  if (overrunKg > ROUNDING) return { level: "warning", words: "is overrun" };
  return nominatedKgPerS - scheduledKgPerS > ROUNDING
    ? { level: "warning", words: `is curtailed to ${fixed((100 * scheduledKgPerS) / nominatedKgPerS, 0)}%` }
    : { level: "normal", words: "is within its limits" };
}

/** @param {Interval} now */
const tightest = ({ contracts }) =>
  [...contracts.keys()].sort((a, b) => byLevel(standing(contracts[a]), standing(contracts[b])))[0];

/** @type {(setup: Setup) => Plot} */
function takePlot({ contracts }) {
  const options = ["Tightest", ...contracts.map(({ id }) => id)].map((name) => html("option", {}, name));
  const control = html("select", { id: "contract", "aria-label": "Contract to chart" }, ...options);
  return {
    title: "Take",
    unit: "kg/s",
    control,
    content({ seen }) {
      const now = seen.at(-1);
      const c = control.selectedIndex > 0 ? control.selectedIndex - 1 : now ? tightest(now) : 0;
      const rate = (/** @type {Exclude<keyof Take, "cycle">} */ figure) =>
        seen.map((then) => then.contracts[c][figure]);
      const { level, words } = now ? standing(now.contracts[c]) : {};
      return {
        reading: `${contracts[c].id} ${words}`,
        level,
        traces: [
          trace("Taken", "stack", GREY, rate("takenKgPerS")),
          ...loss("Refused", rate("refusedKgPerS")),
          trace("Nominated", "limit", DARK, rate("nominatedKgPerS")),
          trace("Scheduled", "line", INK, rate("scheduledKgPerS")),
        ],
      };
    },
  };
}

/** @type {List} */
const TERMS = {
  title: "Contracts",
  columns: ["Contract", "Cycle", "Scheduled", "Taken", "Refused", "Day's limit"],
  content({ setup, seen }) {
    const rows = (seen.at(-1)?.contracts ?? []).map((take, c) => {
      const { id, units, firm, maxKgPerDay } = setup.contracts[c];
      const { level, words } = standing(take);
      const rates = [take.scheduledKgPerS, take.takenKgPerS, take.refusedKgPerS].map((kgPerS) => fixed(kgPerS, 1));
      const used = maxKgPerDay ? `${fixed((100 * take.gasDayKg) / maxKgPerDay, 0)}% used` : "none";
      const note = `${firm ? "Firm" : "Interruptible"} gas for ${units.join(", ")}. It ${words}.`;
      return { level, cells: [id, take.cycle, ...rates, used], note };
    });
    return { reading: "kg/s", rows };
  },
};
