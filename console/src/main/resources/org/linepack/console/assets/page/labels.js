/** Finds room for a diagram's labels. */

/** @typedef {{x: number, y: number}} Point */
/** @typedef {Point & {width: number, height: number}} Box */

export const LINE_PX = 13;
const CHARACTER_PX = 6.3;
const SIDES = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

/** @type {(a: Box, b: Box) => boolean} */
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** @type {(box: Box, point: Point) => boolean} */
const covers = (box, { x, y }) => overlap(box, { x, y, width: 0, height: 0 });

export class Room {
  /** @type {Box[]} */
  #taken = [];
  #width;
  #height;
  #ink;

  /**
   * @param {number} width
   * @param {number} height
   * @param {Point[]} ink points of the drawing, of which a label should cover as few as it can
   */
  constructor(width, height, ink) {
    this.#width = width;
    this.#height = height;
    this.#ink = ink;
  }

  /**
   * Takes the clearest place beside a point, unless every one is off the picture or on an earlier label.
   * @param {Point} anchor
   * @param {number} gapPx
   * @param {string[]} lines
   */
  take(anchor, gapPx, lines) {
    // Widths go in steps, so that a reading with one more digit does not make its label jump.
    const width = CHARACTER_PX * 3 * Math.ceil(Math.max(...lines.map((line) => line.length)) / 3);
    const height = LINE_PX * lines.length;
    const places = SIDES.map(([right, down]) => {
      const gap = right && down ? 0.6 * gapPx : gapPx;
      const x = anchor.x + right * (gap + width / 2) - width / 2;
      const y = anchor.y + down * (gap + height / 2) - height / 2;
      const box = { x: right ? x : Math.max(0, Math.min(x, this.#width - width)), y, width, height, right };
      return { ...box, covered: this.#ink.filter((point) => covers(box, point)).length };
    }).filter((box) => this.#fits(box));
    const best = places.sort((a, b) => a.covered - b.covered).at(0);
    if (best) this.#taken.push(best);
    return best;
  }

  /** @param {Box} box */
  #fits(box) {
    const inside = box.x >= 0 && box.y >= 0 && box.x + box.width <= this.#width && box.y + box.height <= this.#height;
    return inside && !this.#taken.some((other) => overlap(box, other));
  }
}
