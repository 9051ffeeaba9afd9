/** The slider that takes the diagrams and the charts back to an earlier interval. */

import { byId } from "../common/dom.js";
import { clock } from "../common/format.js";

/** @import { Interval, Setup } from "./types.js" */

export class Timeline {
  #slider = byId("moment", HTMLInputElement);
  #latest = byId("latest", HTMLButtonElement);
  #last = 0;
  #chosen = Infinity;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#slider.oninput = () => {
      this.#chosen = this.#slider.valueAsNumber < this.#last ? this.#slider.valueAsNumber : Infinity;
      onChange();
    };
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
    this.#last = Math.max(0, intervals.length - 1);
    const shown = Math.min(this.#chosen, this.#last);
    this.#slider.max = String(setup.times.length - 1);
    this.#slider.valueAsNumber = shown;
    this.#slider.setAttribute("aria-valuetext", clock(setup.times[shown]));
    this.#latest.disabled = this.#chosen === Infinity;
    return intervals.slice(0, shown + 1);
  }
}
