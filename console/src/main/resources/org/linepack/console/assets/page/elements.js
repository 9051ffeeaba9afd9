/** What the grid's and the pipeline's diagrams say of each element in one interval. */

import { capitalised, fixed, number } from "../common/format.js";
import { byLevel } from "../common/marks.js";
import { isCut, isLow, isOffGas, isOut, ROUNDING } from "./readings.js";

/** @import { Mark } from "../common/marks.js" */
/** @import { Interval, Setup } from "./types.js" */

/** @typedef {{text: string, level: Mark["level"]}} Plant */

/**
 * @param {Setup} setup
 * @param {Interval} now
 * @returns {Mark[]}
 */
export function busMarks(setup, now) {
  const { buses, units, farms, batteries } = setup;
  /** @type {Plant[][]} */
  const plants = buses.map(() => []);
  units.forEach(({ id, bus }, u) => plants[bus].push(unit(now, id, u, `${fixed(now.unitMw[u], 0)} MW`, "warning")));
  farms.forEach(({ id, bus }, f) =>
    plants[bus].push({ text: `${id} ${fixed(now.renewableMw[f], 0)} MW`, level: "normal" }),
  );
  batteries.forEach(({ id, bus }, b) =>
    plants[bus].push({
      text: `${id} ${fixed(now.batteryMw[b], 0)} MW, ${fixed(now.storedMwh[b], 0)} MWh`,
      level: "normal",
    }),
  );
  now.busShedMw.forEach((mw, b) => {
    if (mw > ROUNDING) plants[b].push({ text: `${fixed(mw, 0)} MW shed`, level: "shed" });
  });
  return buses.map(({ id }, b) => ({
    name: `Bus ${id}`,
    label: [`Bus ${id}`, ...mostTroubled(plants[b])],
    brief: id,
    reading: (plants[b].map(({ text }) => text).join(", ") || "no generation") + price(now.priceUsdPerMwh[b]),
    level: worst(plants[b]) ?? "normal",
    stress: 0,
  }));
}

/**
 * @param {Setup} setup
 * @param {Interval} now
 * @returns {Mark[]}
 */
export function lineMarks(setup, now) {
  return setup.lines.map(({ id }, l) => {
    const name = `Line ${id}`;
    if (isOut(now, "line", id)) return { name, label: [`${id} out`], reading: "out", level: "out", stress: 0 };
    const flowMw = Math.abs(now.lineMw[l]);
    const limitMw = now.lineLimitMw[l];
    const percent = limitMw ? (100 * flowMw) / limitMw : 0;
    return {
      name,
      label: [limitMw ? `${id} ${fixed(percent, 0)}%` : `${id} ${fixed(flowMw, 0)} MW`],
      reading: `${fixed(flowMw, 0)} MW${limitMw ? `, ${fixed(percent, 0)}% of ${number(limitMw)}` : ", no limit"}`,
      level: Math.round(percent) > 100 ? "trouble" : Math.round(percent) === 100 ? "warning" : "normal",
      stress: Math.min(1, percent / 100),
    };
  });
}

/**
 * @param {Setup} setup
 * @param {Interval} now
 * @returns {Mark[]}
 */
export function junctionMarks(setup, now) {
  const { junctions, units, suppliers, planned } = setup;
  /** @type {Plant[][]} */
  const plants = junctions.map(() => []);
  units.forEach(({ id, junction }, u) => {
    if (junction !== null)
      plants[junction].push(unit(now, id, u, `${fixed(now.fuelDeliveredKgPerS[u], 1)} kg/s`, "normal"));
  });
  suppliers.forEach(({ id, junction }, s) =>
    plants[junction].push(plant(now, "supplier", id, `${fixed(now.supplyKgPerS[s], 1)} kg/s`)),
  );
  return junctions.map(({ id }, j) => {
    const [bar, minBar, maxBar] = [now.junctionBar[j], now.minBar[j], now.maxBar[j]];
    const low = isLow(bar, minBar, planned.junctionBar[now.interval][j]);
    const pressure = `${fixed(bar, 1)} bar`;
    return {
      name: `Junction ${id}`,
      label: [`${id} ${pressure}`, ...mostTroubled(plants[j])],
      brief: id,
      reading: [`${pressure} (${number(minBar)} to ${number(maxBar)})`, ...plants[j].map((p) => p.text)].join(", "),
      level: worst(plants[j]) ?? (low ? "warning" : "normal"),
      stress: lowness(now, j),
    };
  });
}

/**
 * @param {Setup} setup
 * @param {Interval} now
 * @returns {Mark[]}
 */
export function linkMarks(setup, now) {
  const { links, junctions } = setup;
  return links.map(({ id, kind, from, to }) => {
    const out = isOut(now, kind, id);
    const end = (/** @type {number} */ j) => `${fixed(now.junctionBar[j], 1)} bar at ${junctions[j].id}`;
    return {
      name: `${capitalised(kind)} ${id}`,
      label: out ? [`${id} out`] : kind === "compressor" ? [id] : [],
      reading: `${out ? "out, " : ""}${end(from)}, ${end(to)}`,
      level: out ? "out" : "normal",
      stress: (lowness(now, from) + lowness(now, to)) / 2,
    };
  });
}

/** @type {(element: {id: string}) => Mark} */
export const unmeasured = ({ id }) => ({
  name: id,
  label: [id],
  reading: "not yet measured",
  level: "normal",
  stress: 0,
});

/** @type {(now: Interval, kind: string, id: string, reading: string) => Plant} */
const plant = (now, kind, id, reading) =>
  isOut(now, kind, id) ? { text: `${id} out`, level: "out" } : { text: `${id} ${reading}`, level: "normal" };

/** @param {number | null | undefined} usdPerMwh */
const price = (usdPerMwh) => (usdPerMwh == null ? "" : `; ${fixed(usdPerMwh, 2)} $/MWh`);

/** @type {(now: Interval, id: string, u: number, reading: string, levelOffGas: Mark["level"]) => Plant} */
function unit(now, id, u, reading, levelOffGas) {
  if (isCut(now, u)) return { text: `${id} cut to ${reading}`, level: "trouble" };
  if (isOut(now, "unit", id)) return plant(now, "unit", id, reading);
  if (now.unitOn[u] === false) return { text: `${id} ${now.unitStarting[u] ? "starting" : "off"}`, level: "normal" };
  if (!isOffGas(now, u)) return plant(now, "unit", id, reading);
  return { text: `${id} ${reading}, ${now.unitFuel[u] === "backup" ? "on backup" : "switching"}`, level: levelOffGas };
}

/** @param {Plant[]} plants */
const worst = (plants) =>
  /** @type {const} */ (["trouble", "out", "warning", "shed"]).find((bad) => plants.some(({ level }) => level === bad));

/**
 * The two plants at a place that most need to be seen.
 * @param {Plant[]} plants
 */
function mostTroubled(plants) {
  const sorted = plants.toSorted(byLevel);
  return sorted.slice(0, 2).map(({ text }) => text);
}

/**
 * From 0 at a junction's highest pressure to 1 at its lowest.
 * @param {Interval} now
 * @param {number} j
 */
function lowness({ junctionBar, minBar, maxBar }, j) {
  return Math.max(0, Math.min(1, (maxBar[j] - junctionBar[j]) / (maxBar[j] - minBar[j]) || 0));
}
