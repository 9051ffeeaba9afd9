/** The charts, a subject at a time. Each subject's button says how it stands, so that no trouble is out of sight. */

import { byId, html } from "../common/dom.js";
import { Panel, showStatus } from "./panel.js";
import { awardsSubject, UP_AWARDS } from "./subjects/awards.js";
import { contractsSubject } from "./subjects/contracts.js";
import { devicesSubject } from "./subjects/devices.js";
import { FUEL, gasSubject, pressurePlot } from "./subjects/gas.js";
import { DISPATCH, loadSubject, SHED, WIND } from "./subjects/load.js";

/** @import { Span } from "../common/chart.js" */
/** @import { List, Plot, Subject, View } from "./subjects/subject.js" */
/** @import { Awards, Setup } from "./types.js" */

const PANELS_IN_A_ROW = 3;
const ROOM_FOR_TWO_ROWS = matchMedia("(height >= 880px)");

export class Trends {
  #setup;
  #onChange;
  #onOpen;
  #pressure;
  /** @type {Awards | undefined} */
  #awards;
  /** @type {{subject: Subject, button: HTMLElement, status: HTMLElement}[]} */
  #tabs = [];
  /** @type {Subject | undefined} the overview, if none */
  #open;
  /** @type {Panel[]} */
  #panels = [];
  #overview = html("button", {}, html("b", {}, "Overview"));

  /**
   * @param {Setup} setup
   * @param {() => void} onChange
   * @param {() => void} onOpen called when the operator asks to see a subject
   */
  constructor(setup, onChange, onOpen) {
    this.#setup = setup;
    this.#onChange = onChange;
    this.#onOpen = onOpen;
    this.#pressure = pressurePlot(setup);
    this.#overview.onclick = () => this.#choose(undefined);
    byId("panels", HTMLElement).onchange = onChange;
    ROOM_FOR_TWO_ROWS.onchange = () => {
      this.#arrange();
      onChange();
    };
  }

  /**
   * @param {View} view
   * @param {Span} span
   */
  show(view, span) {
    // The awards follow the setup, and some runs have none.
    if (this.#tabs.length === 0 || (view.awards && !this.#awards)) this.#offerSubjects(view.awards);
    const now = view.seen.at(-1);
    for (const { subject, status } of this.#tabs) showStatus(status, now ? subject.status(view, now) : { reading: "" });
    this.#panels.forEach((panel) => panel.show(view, span));
  }

  /** @param {number} junction */
  chooseJunction(junction) {
    this.#pressure.control.selectedIndex = junction + 1;
    this.#onChange();
  }

  destroy() {
    this.#panels.forEach((panel) => panel.destroy());
  }

  /** @param {Awards | undefined} awards */
  #offerSubjects(awards) {
    const setup = this.#setup;
    this.#awards = awards;
    const subjects = [
      loadSubject(setup),
      gasSubject(setup, this.#pressure),
      awardsSubject(awards),
      devicesSubject(setup),
      contractsSubject(setup),
    ];
    this.#tabs = subjects
      .filter(({ panels }) => panels.length > 0)
      .map((subject) => {
        const status = html("span", { class: "reading" });
        const button = html("button", { "data-subject": subject.title }, html("b", {}, subject.title), status);
        button.onclick = () => this.#choose(subject);
        return { subject, button, status };
      });
    this.#open = subjects.find(({ title }) => title === this.#open?.title);
    byId("subjects", HTMLElement).replaceChildren(this.#overview, ...this.#tabs.map(({ button }) => button));
    this.#arrange();
  }

  /** @param {Subject | undefined} subject */
  #choose(subject) {
    this.#open = subject;
    this.#onOpen();
    this.#arrange();
    this.#onChange();
  }

  #arrange() {
    this.#overview.ariaPressed = String(!this.#open);
    this.#tabs.forEach(({ subject, button }) => (button.ariaPressed = String(subject === this.#open)));
    this.destroy();
    this.#panels = (this.#open?.panels ?? this.#overviewPanels()).map((panel) => new Panel(panel, this.#setup.times));
    const holder = byId("panels", HTMLElement);
    holder.style.setProperty("--columns", String(Math.min(PANELS_IN_A_ROW, this.#panels.length)));
    holder.replaceChildren(...this.#panels.map(({ element }) => element));
  }

  /** @returns {(Plot | List)[]} */
  #overviewPanels() {
    const offered = this.#tabs.flatMap(({ subject }) => subject.panels);
    return [DISPATCH, UP_AWARDS, this.#pressure, SHED, WIND, FUEL]
      .filter((panel) => offered.includes(panel))
      .slice(0, PANELS_IN_A_ROW * (ROOM_FOR_TWO_ROWS.matches ? 2 : 1));
  }
}
