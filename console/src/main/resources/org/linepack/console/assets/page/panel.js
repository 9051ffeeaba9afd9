/** One chart or list under its heading. */

import { Chart } from "../common/chart.js";
import { html, setText } from "../common/dom.js";
import { byLevel, SIGNS } from "../common/marks.js";

/** @import { Span } from "../common/chart.js" */
/** @import { List, Plot, Row, Status, View } from "./subjects/subject.js" */

export class Panel {
  #caption = html("span", { class: "reading" });
  #rows = html("tbody");
  #shownRows = "";
  #subject;
  /** @type {Chart | undefined} */
  #chart;

  /**
   * @param {Plot | List} subject
   * @param {string[]} times
   */
  constructor(subject, times) {
    this.#subject = subject;
    const heading = html("div", { class: "heading" }, html("h2", {}, subject.title), this.#caption);
    const body = html("div");
    if ("unit" in subject) {
      if (subject.control) heading.append(subject.control);
      const x = { title: "", labels: times, time: true };
      this.#chart = new Chart(body, { x, unit: subject.unit, logarithmic: false });
    } else {
      const columns = subject.columns.map((column) => html("th", { scope: "col" }, column));
      Object.assign(body, { className: "scroll", tabIndex: 0 });
      body.append(html("table", {}, html("thead", {}, html("tr", {}, ...columns)), this.#rows));
    }
    this.element = html("section", {}, heading, body);
  }

  /**
   * @param {View} view
   * @param {Span} span
   */
  show(view, span) {
    const content = this.#subject.content(view);
    showStatus(this.#caption, view.seen.length > 0 ? content : { reading: "" });
    if ("traces" in content) {
      const { times } = view.setup;
      const padded = content.traces.map((one) => ({ ...one, values: times.map((_, t) => one.values[t] ?? null) }));
      this.#chart?.show(padded, span);
    } else if (this.#shownRows !== JSON.stringify(content.rows)) {
      this.#shownRows = JSON.stringify(content.rows);
      this.#rows.replaceChildren(...content.rows.toSorted(byLevel).flatMap(tableRows));
    }
  }

  destroy() {
    this.#chart?.destroy();
  }
}

/**
 * @param {HTMLElement} element
 * @param {Status} status
 */
export function showStatus(element, { reading, level = "normal" }) {
  setText(element, SIGNS[level] + reading);
  element.className = `reading ${level}`;
  element.title = reading;
}

/** @param {Row} row */
function tableRows({ level, cells: [name, ...cells], note }) {
  const figures = cells.map((cell) => html("td", {}, cell));
  const row = html("tr", { class: level }, html("th", { scope: "row" }, SIGNS[level] + name), ...figures);
  return note ? [row, html("tr", { class: "note" }, html("td", { colspan: cells.length + 1 }, note))] : [row];
}
