/** Finds room for a diagram's labels. */

/** @typedef {{x: number, y: number}} Point */
/** @typedef {Point & {width: number, height: number}} Box */

export const LINE_PX = 13;
const CHARACTER_PX = 6.6;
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
const covers = (box, { x, y }) => overlap(box, { x: x - 3, y: y - 3, width: 6, height: 6 });

/** Costs, in points of ink covered. */
const HIDING_A_NODE = 10;
const LEAVING_OUT_LINES = 6;

export class Room {
  /** @type {Box[]} */
  #taken = [];
  #size;
  #nodes;
  #ink;

  /**
   * @param {{width: number, height: number}} size
   * @param {Point[]} nodes
   * @param {Point[]} ink points along the edges
   */
  constructor(size, nodes, ink) {
    this.#size = size;
    this.#nodes = nodes;
    this.#ink = ink;
  }

  /**
   * Takes the clearest place beside a point, for the whole label or else its first line. There is none if each is off
   * the picture or on an earlier label.
   * @param {Point} anchor
   * @param {number} gapPx
   * @param {string[]} lines
   */
  take(anchor, gapPx, lines) {
    const best = [lines, lines.slice(0, 1)]
      .flatMap((shown) => SIDES.map((side) => this.#beside(anchor, gapPx, side, shown)))
      .filter((box) => this.#fits(box))
      .map((box) => ({ ...box, cost: this.#cost(box) + (box.lines.length < lines.length ? LEAVING_OUT_LINES : 0) }))
      .sort((a, b) => a.cost - b.cost)
      .at(0);
    if (best) this.#taken.push(best);
    return best;
  }

  /**
   * @param {Point} anchor
   * @param {number} gapPx
   * @param {number[]} side
   * @param {string[]} lines
   */
  #beside(anchor, gapPx, [right, down], lines) {
    // Widths go in steps, so that a reading with one more digit seldom makes its label jump.
    const width = CHARACTER_PX * 3 * Math.ceil(Math.max(...lines.map((line) => line.length)) / 3);
    const height = LINE_PX * lines.length;
    const gap = right && down ? 0.6 * gapPx : gapPx;
    const x = anchor.x + right * (gap + width / 2) - width / 2;
    const y = anchor.y + down * (gap + height / 2) - height / 2;
    return { x: right ? x : Math.max(0, Math.min(x, this.#size.width - width)), y, width, height, right, lines };
  }

  /** @param {Box} box */
  #fits(box) {
    const { width, height } = this.#size;
    const inside = box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= height;
    return inside && !this.#taken.some((other) => overlap(box, other));
  }

  /** @param {Box} box */
  #cost(box) {
    const covered = (/** @type {Point[]} */ points) => points.filter((point) => covers(box, point)).length;
    return covered(this.#ink) + HIDING_A_NODE * covered(this.#nodes);
  }
}
