/** Numbers and times as text. Times arrive as ISO 8601 in the case's zone and are only cut, never converted. */

const whole = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const rounded = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4 });
const exact = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 8 });

/**
 * A reading, to about four digits.
 * @param {number} value
 */
export function number(value) {
  if (value === 0) return "0";
  if (Math.abs(value) < 1e-3) return value.toExponential(1);
  return (Math.abs(value) >= 1000 ? whole : rounded).format(value);
}

/**
 * An axis mark, with every digit that tells it from its neighbours.
 * @param {number} value
 */
export function tick(value) {
  if (value === 0) return "0";
  return Math.abs(value) < 1e-3 ? value.toExponential() : exact.format(value);
}

/**
 * A reading that changes, with a steady count of decimals.
 * @param {number} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  if (Math.abs(value) >= 1000) return whole.format(value);
  return value.toFixed(decimals).replace(/^-(?=[0.]*$)/, "");
}

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {string} iso */
export const clock = (iso) => iso.slice(11, 16);

/** @param {string} iso */
export const date = (iso) => iso.slice(0, 10);

const WEEKDAY = new Intl.DateTimeFormat("en-US", { weekday: "short", timeZone: "UTC" });

/** @param {string} iso */
export const weekday = (iso) => WEEKDAY.format(new Date(date(iso)));

/**
 * Such as "Tue 11".
 * @param {string} iso
 */
export const day = (iso) => `${weekday(iso)} ${Number(iso.slice(8, 10))}`;

/**
 * The time of one of a run's intervals, with its day if the run has more than one.
 * @param {string[]} times
 * @param {number} interval
 */
export function moment(times, interval) {
  const oneDay = date(times[0]) === date(times[times.length - 1]);
  return oneDay ? clock(times[interval]) : `${day(times[interval])} ${clock(times[interval])}`;
}

/** @param {string} iso */
export const minuteOfDay = (iso) => 60 * Number(iso.slice(11, 13)) + Number(iso.slice(14, 16));
