/** The slider that takes the diagrams and the charts back to an earlier interval, and the time that the charts span. */

import { byId, html } from "../common/dom.js";
import { moment } from "../common/format.js";
import { INTERVALS_PER_HOUR, ROUNDING } from "./readings.js";

/** @import { Span } from "../common/chart.js" */
/** @import { Interval, Setup } from "./types.js" */

const SPANS_HOURS = [24, 12, 6];
/** The share of a chart that lies ahead of the interval that is shown. It holds the two-hour projection. */
const SHARE_AHEAD = 1 / 3;

export class Timeline {
  #slider = byId("moment", HTMLInputElement);
  #latest = byId("latest", HTMLButtonElement);
  #hours = byId("span", HTMLSelectElement);
  #strip = byId("shed-strip", SVGSVGElement);
  #intervals = 0;
  #last = 0;
  #chosen = Infinity;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#slider.oninput = () => {
      this.#chosen = this.#slider.valueAsNumber < this.#last ? this.#slider.valueAsNumber : Infinity;
      onChange();
    };
    this.#hours.onchange = onChange;
    this.#latest.onclick = () => {
      this.follow();
      this.#slider.focus();
      onChange();
    };
  }

  follow() {
    this.#chosen = Infinity;
  }

  /**
   * Moves the slider, and returns the intervals up to the one that it points at.
   * @param {Setup} setup
   * @param {Interval[]} intervals
   */
  show(setup, intervals) {
    if (this.#intervals !== setup.times.length) this.#offerSpans(setup.times.length);
    this.#markShed(intervals);
    this.#last = Math.max(0, intervals.length - 1);
    const shown = Math.min(this.#chosen, this.#last);
    this.#slider.max = String(setup.times.length - 1);
    this.#slider.valueAsNumber = shown;
    this.#slider.setAttribute("aria-valuetext", moment(setup.times, shown));
    this.#latest.disabled = this.#chosen === Infinity;
    return intervals.slice(0, shown + 1);
  }

  /**
   * The intervals around the one that is shown. They move on by whole hours, so that the charts mostly stand still.
   * @returns {Span}
   */
  span() {
    const now = Math.min(this.#chosen, this.#last);
    const length = Number(this.#hours.value);
    const end = INTERVALS_PER_HOUR * Math.ceil((now + SHARE_AHEAD * length) / INTERVALS_PER_HOUR);
    const last = Math.min(this.#intervals - 1, Math.max(length, end));
    return { first: Math.max(0, last - length), last, now };
  }

  /** @param {number} intervals */
  #offerSpans(intervals) {
    this.#intervals = intervals;
    const shorter = SPANS_HOURS.filter((hours) => (hours + 1) * INTERVALS_PER_HOUR < intervals);
    this.#hours.replaceChildren(
      html("option", { value: intervals }, "Whole run"),
      ...shorter.map((hours) => html("option", { value: hours * INTERVALS_PER_HOUR }, `${hours} hours`)),
    );
    this.#hours.selectedIndex = shorter.length === SPANS_HOURS.length ? 1 : 0;
    this.#strip.setAttribute("viewBox", `0 0 ${intervals} 1`);
  }

  /** @param {Interval[]} intervals */
  #markShed(intervals) {
    const marks = intervals.filter(({ shedMw }) => shedMw > ROUNDING).map(({ interval }) => `M${interval} 0h1v1h-1z`);
    this.#strip.children[0].setAttribute("d", marks.join(""));
  }
}
