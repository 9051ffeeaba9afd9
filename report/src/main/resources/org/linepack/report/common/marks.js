/** How an element stands, and the signs that say so. */

/** @typedef {"normal" | "affected" | "shed" | "warning" | "trouble" | "out"} Level */

/**
 * How one node or edge looks now.
 * @typedef {object} Mark
 * @property {string} name
 * @property {string[]} label its lines in the picture, if it has room
 * @property {string} [brief] its label in a crowded picture; without it, a normal element has none there
 * @property {string} reading all that is known of it, for the table and the pointer
 * @property {Level} level
 * @property {number} stress from 0 to 1; the higher, the darker
 */

/** What says each level without its colour, from the worst. */
export const SIGNS = { trouble: "▲ ", warning: "◆ ", out: "✕ ", affected: "● ", shed: "▽ ", normal: "" };

const LEVELS = Object.keys(SIGNS);

/**
 * Sorts the worst first.
 * @type {(a: {level: Level}, b: {level: Level}) => number}
 */
export const byLevel = (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level);
