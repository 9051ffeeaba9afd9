/** Finds room for a diagram's labels. */

/** @typedef {{x: number, y: number}} Point */
/** @typedef {Point & {width: number, height: number}} Box */
/** @typedef {Box & {right: number, lines: string[], afar: boolean}} Place of a label; `right` is its side, from -1 to 1 */

export const LINE_PX = 13;
const INK_RADIUS_PX = 3;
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

/** @type {(box: Box, point: Point, radiusPx?: number) => boolean} */
const covers = (box, { x, y }, radiusPx = INK_RADIUS_PX) =>
  x + radiusPx > box.x && x - radiusPx < box.x + box.width && y + radiusPx > box.y && y - radiusPx < box.y + box.height;

/** How much further off a label may stand, with a line to its element. */
const FURTHER_PX = [0, 18, 36];

/** Costs, in points of ink covered. */
const SHORTER_WORDING = 40;
const EACH_PX_FURTHER = 0.3;

export class Room {
  /** @type {Box[]} */
  #taken = [];
  #size;
  #nodes;
  #radiusPx;
  #ink;

  /**
   * @param {{width: number, height: number}} size
   * @param {Point[]} nodes
   * @param {number} radiusPx of a node
   * @param {Point[]} ink points along the edges
   */
  constructor(size, nodes, radiusPx, ink) {
    this.#size = size;
    this.#nodes = nodes;
    this.#radiusPx = radiusPx;
    this.#ink = ink;
  }

  /**
   * Takes the clearest place beside a point. There is none if each is off the picture, on a node or on an earlier label.
   * @param {Point} anchor
   * @param {number} gapPx
   * @param {string[][]} wordings the label's lines, and then shorter forms of it
   * @param {boolean} mayStandOff
   * @returns {Place | undefined}
   */
  take(anchor, gapPx, wordings, mayStandOff) {
    const reachPx = gapPx + (mayStandOff ? Math.max(...FURTHER_PX) : 0) + LINE_PX * wordings[0].length;
    const ink = this.#ink.filter(({ y }) => Math.abs(y - anchor.y) <= reachPx + INK_RADIUS_PX);
    /** @type {Place | undefined} */
    let best;
    let leastCost = Infinity;
    for (const [shortened, lines] of wordings.entries()) {
      for (const furtherPx of mayStandOff ? FURTHER_PX : [0]) {
        const ownCost = SHORTER_WORDING * shortened + EACH_PX_FURTHER * furtherPx;
        for (const side of SIDES) {
          if (ownCost >= leastCost) break;
          const box = this.#beside(anchor, gapPx + furtherPx, side, lines);
          const cost = this.#fits(box) ? ownCost + ink.filter((point) => covers(box, point)).length : Infinity;
          if (cost >= leastCost) continue;
          best = { ...box, afar: furtherPx > 0 };
          leastCost = cost;
        }
      }
    }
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
    const characters = Math.max(...lines.map((line) => line.length));
    const width = CHARACTER_PX * (characters < 3 ? characters + 0.5 : 3 * Math.ceil(characters / 3));
    const height = LINE_PX * lines.length;
    const gap = right && down ? 0.8 * gapPx : gapPx;
    const x = anchor.x + right * (gap + width / 2) - width / 2;
    const y = anchor.y + down * (gap + height / 2) - height / 2;
    return { x: right ? x : Math.max(0, Math.min(x, this.#size.width - width)), y, width, height, right, lines };
  }

  /** @param {Box} box */
  #fits(box) {
    const { width, height } = this.#size;
    const inside = box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= height;
    const hidesNode = () => this.#nodes.some((node) => covers(box, node, this.#radiusPx));
    return inside && !this.#taken.some((other) => overlap(box, other)) && !hidesNode();
  }
}
