/** The plan's awards against what is firm. The test was made under the forecast, so what has failed since is added. */

import { capitalised, clock, fixed } from "../../common/format.js";
import { isCut, isOut, ROUNDING, sum } from "../readings.js";
import { AMBER, GREY, INK, loss, PALE, trace } from "./subject.js";

/** @import { Awards, Holding, Interval, Setup } from "../types.js" */
/** @import { List, Plot, Row, Status, Subject, View } from "./subject.js" */

/** @typedef {Holding["direction"]} Direction */

/** As in the test of the awards, which leaves room for the tolerances that a plan is solved to. */
const SHORT_BELOW_SHARE = 0.99;
/** A smaller award reads as 0.0 MW. */
const SHOWN_MW = 0.05;

export const UP_AWARDS = plot("up");
const DOWN_AWARDS = plot("down");

/** @type {(awards: Awards | undefined) => Subject} */
export function awardsSubject(awards) {
  return {
    title: "Awards",
    status(view, now) {
      const [up, down] = [status(view, now, "up"), status(view, now, "down")];
      const [name, worse] = down.level && !up.level ? ["down", down] : ["up", up];
      return { ...worse, reading: `${name}: ${worse.reading}` };
    },
    panels: awards?.holdings.length ? [UP_AWARDS, DOWN_AWARDS, HOLDERS] : [],
  };
}

/** @type {(direction: Direction) => Plot} */
function plot(direction) {
  return {
    title: `${capitalised(direction)} awards`,
    unit: "MW",
    content(view) {
      const { awardMw = [], deliverableMw = [], firmMw = [] } = view.awards?.[direction] ?? {};
      const now = view.seen.at(-1);
      const notFirmMw = deliverableMw.map((mw, t) => Math.max(0, mw - firmMw[t]));
      const lackingMw = awardMw.map((mw, t) => mw - deliverableMw[t]);
      return {
        ...(now ? status(view, now, direction) : { reading: "" }),
        traces: [
          trace("Firm", "stack", GREY, firmMw),
          trace("Not firm", "stack", PALE, notFirmMw),
          ...loss("Short", lackingMw, AMBER),
          trace("Awarded", "line", INK, awardMw),
        ],
      };
    },
  };
}

/** @type {(view: View, now: Interval, direction: Direction) => Status} */
function status(view, now, direction) {
  const [awardMw, deliverableMw, firmMw] = /** @type {const} */ (["awardMw", "deliverableMw", "firmMw"]).map(
    (figure) => view.awards?.[direction][figure][now.interval] ?? 0,
  );
  const reading = `${fixed(firmMw, 0)} of ${fixed(awardMw, 0)} MW firm`;
  const failed = heldAt(view, now).filter((held) => held.direction === direction && failure(view.setup, now, held));
  const failedMw = Math.round(sum(failed.map((held) => held.firmMw)));
  if (failedMw > 0) return { reading: `${failedMw} firm MW lost`, level: "trouble" };
  if (deliverableMw >= SHORT_BELOW_SHARE * awardMw) return { reading };
  return { reading, level: "warning" };
}

/** @type {List} */
const HOLDERS = {
  title: "Holders",
  columns: ["Unit", "Way", "Award", "Deliverable", "Firm"],
  content(view) {
    const now = view.seen.at(-1);
    const held = now
      ? heldAt(view, now)
          .filter(({ awardMw }) => awardMw >= SHOWN_MW)
          .sort((a, b) => b.awardMw - a.awardMw)
      : [];
    if (!now || held.length === 0) return { reading: "none in this hour", rows: [] };
    return {
      reading: `MW in the hour from ${clock(view.setup.times[held[0].firstInterval])}`,
      rows: held.map((one) => row(one, failure(view.setup, now, one))),
    };
  },
};

/** @type {(held: Holding, failed: string) => Row} */
function row({ unit, direction, awardMw, deliverableMw, firmMw, limitedBy, cause, remedy }, failed) {
  const limit = limitedBy && `Limited by ${limitedBy}${cause && ` (${cause})`}.`;
  return {
    level: failed ? "trouble" : limitedBy ? "warning" : "normal",
    cells: [unit, direction, ...[awardMw, deliverableMw, firmMw].map((mw) => fixed(mw, 1))],
    note: [failed, limit, remedy && `Remedy: ${remedy}.`].filter(Boolean).join(" "),
  };
}

/** @type {(view: View, now: Interval) => Holding[]} */
const heldAt = ({ awards }, { interval }) =>
  (awards?.holdings ?? []).filter((held) => held.firstInterval <= interval && interval <= held.lastInterval);

/**
 * Why a holder cannot give its award now, whatever the test found; empty if nothing is known against it.
 * @type {(setup: Setup, now: Interval, held: Holding) => string}
 */
function failure({ units, batteries }, now, { unit, direction }) {
  if (isOut(now, "unit", unit)) return "Lost: the unit is out.";
  const u = units.findIndex(({ id }) => id === unit);
  if (direction === "down") return "";
  if (isCut(now, u)) return "Lost: its fuel is cut.";
  return now.storedMwh[batteries.findIndex(({ id }) => id === unit)] <= ROUNDING ? "Lost: the battery is empty." : "";
}
