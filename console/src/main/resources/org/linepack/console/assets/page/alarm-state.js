/** What an alarm's fields mean to an operator. */

import { capitalised } from "../common/format.js";

/** @import { Alarm } from "./types.js" */

/** From the most urgent, each with a shape that tells it from the others without its colour. */
const PRIORITIES = new Map([
  ["high", "▲"],
  ["medium", "◆"],
  ["low", "●"],
]);

/** @param {Alarm} alarm */
export const needsAttention = (alarm) => (alarm.active || !alarm.acknowledged) && !alarm.shelved && !alarm.suppressedBy;

/** @param {Alarm} alarm */
export const awaitsOperator = (alarm) => needsAttention(alarm) && !alarm.acknowledged;

/**
 * 0 for the most urgent.
 * @param {Alarm} alarm
 */
export const rank = (alarm) => [...PRIORITIES.keys()].indexOf(alarm.priority);

/** @param {Alarm} alarm */
export const sign = (alarm) => PRIORITIES.get(alarm.priority) ?? "●";

/** Names that leave a line room for its figure, and hold whether it is near its limit or past it. */
const SHORT_NAMES = new Map([
  ["pressure-near-limit", "Pressure"],
  ["line-at-limit", "Line loading"],
  ["award-undeliverable", "Award short"],
  ["contract-curtailed", "Contract cut"],
]);

/** @param {string} kind */
export const kindName = (kind) => SHORT_NAMES.get(kind) ?? capitalised(kind.replaceAll("-", " "));

/**
 * Such as "Supplier lost S1".
 * @param {string} id
 */
export const nameOf = (id) => id.replace(/^([^:]*):?/, (_, kind) => `${kindName(kind)} `).trim();

/** @param {Alarm} alarm */
export const searchText = (alarm) => `${nameOf(alarm.id)} ${alarm.id} ${alarm.user} ${alarm.comment}`.toLowerCase();

/**
 * Its value, to the digits that its message has. A pressure's is its distance from a limit.
 * @param {Alarm} alarm
 */
export function figure({ value, unit }) {
  if (!unit) return "";
  if (unit === "bar") return `${Math.abs(value).toFixed(1)} bar ${value <= -0.05 ? "past" : "left"}`;
  const rounded = Math.abs(value) >= 10 ? Math.round(value) : Number(value.toPrecision(2));
  return unit === "%" ? `${rounded}%` : `${rounded} ${unit}`;
}

/**
 * Who last acted, and why.
 * @param {Alarm} alarm
 */
export const byWhom = (alarm) => [alarm.user, alarm.comment].filter(Boolean).join(": ");
