/** Pause, step, speed, injection and stop for the run that is shown. */

import { byId, html, setText } from "../common/dom.js";
import { capitalised, moment, number } from "../common/format.js";
import { address, command } from "./api.js";
import { confirmed, onSubmit } from "./dialogs.js";

/** @import { Run, Setup } from "./types.js" */
/** @import { Watch } from "./watch.js" */

const SPEEDS = [1, 60, 300, 1200, 3600, null];

/** @param {number | null} speed */
const speedOption = (speed) =>
  html(
    "option",
    { value: speed ?? "" },
    speed === null ? "Full speed" : speed === 1 ? "Real time" : `${number(speed)}× speed`,
  );

export class Controls {
  #pause = byId("pause", HTMLButtonElement);
  #step = byId("step", HTMLButtonElement);
  #speed = byId("speed", HTMLSelectElement);
  #inject = byId("inject", HTMLButtonElement);
  #stop = byId("stop", HTMLButtonElement);
  #dialog = byId("inject-dialog", HTMLDialogElement);
  /** @type {Watch | undefined} */
  #watch;
  #shownSpeed = "";

  constructor() {
    this.#pause.onclick = () => this.#send(this.#watch?.run?.state === "paused" ? "resume" : "pause");
    this.#step.onclick = () => this.#send("step");
    this.#speed.onchange = () => this.#send("speed", { speed: Number(this.#speed.value) || null });
    this.#stop.onclick = async () => (await confirmed("stop-dialog")) && this.#send("stop");
    this.#inject.onclick = () => this.#offerInjections();
    onSubmit("outage-form", () => this.#scale([byId("outage", HTMLSelectElement).value], 0));
    onSubmit("wind-form", () => {
      const left = 1 - byId("wind-percent", HTMLInputElement).valueAsNumber / 100;
      this.#scale(JSON.parse(byId("wind-farm", HTMLSelectElement).value), left);
    });
  }

  /** @param {Watch | undefined} watch */
  show(watch) {
    this.#watch = watch;
    const { run, setup } = watch ?? {};
    byId("steering", HTMLElement).hidden = !run?.controllable;
    setText(this.#pause, run?.state === "paused" ? "Resume" : "Pause");
    setText(byId("state", HTMLElement), run ? describeState(run) : "");
    if (run) this.#showSpeed(run);
    if (!run || !setup) return;
    const injected = injections(run, setup).map(({ text }) => text);
    setText(byId("injected", HTMLElement), injected.length ? `Injected: ${injected.join("; ")}` : "");
  }

  /**
   * Only a change is shown, so that a redraw does not undo a choice that is on its way to the server.
   * @param {Run} run
   */
  #showSpeed({ id, speed }) {
    if (this.#shownSpeed === `${id} ${speed}`) return;
    this.#shownSpeed = `${id} ${speed}`;
    this.#speed.replaceChildren(...[...new Set([...SPEEDS, speed])].map(speedOption));
    this.#speed.value = String(speed ?? "");
  }

  #offerInjections() {
    const { run, setup } = this.#watch ?? {};
    if (!run || !setup) return;
    const farms = setup.farms.filter((farm) => farm.kind === "wind").map((farm) => farm.id);
    const choices = [...(farms.length > 1 ? [farms] : []), ...farms.map((id) => [id])];
    byId("wind-form", HTMLElement).hidden = farms.length === 0;
    byId("wind-farm", HTMLElement).replaceChildren(
      ...choices.map((ids) => html("option", { value: JSON.stringify(ids) }, ids.length > 1 ? "every farm" : ids[0])),
    );
    byId("outage", HTMLElement).replaceChildren(
      ...setup.switches.map(({ signal, kind, id }) => html("option", { value: signal }, `${kind} ${id}`)),
    );
    byId("injections", HTMLElement).replaceChildren(
      ...injections(run, setup).map(({ signal, text }) => {
        const remove = html("button", { "aria-label": `Remove: ${text}` }, "Remove");
        remove.onclick = () => this.#scale([signal], 1);
        return html("li", {}, text, remove);
      }),
    );
    this.#dialog.showModal();
  }

  /**
   * @param {string[]} signals
   * @param {number} scale
   */
  async #scale(signals, scale) {
    this.#dialog.close();
    await this.#send("injections", { signals, scale });
  }

  /**
   * @param {string} action
   * @param {object} body
   */
  async #send(action, body = {}) {
    if (this.#watch) await command(address("runs", this.#watch.id, action), body);
  }
}

/** @param {Run} run */
function describeState({ state, message, controllable }) {
  if (state === "failed") return `▲ Failed: ${message}`;
  const elsewhere = !controllable && (state === "running" || state === "paused");
  return capitalised(state) + (elsewhere ? ", fed from elsewhere" : "");
}

/**
 * @param {Run} run
 * @param {Setup} setup
 */
function injections(run, setup) {
  return run.injections.map(({ signal, scale, fromInterval }) => {
    const out = setup.switches.find((candidate) => candidate.signal === signal);
    const what = out ? `${out.kind} ${out.id} out` : `${signal} at ${Math.round(100 * scale)}%`;
    return { signal, text: `${what} from ${moment(setup.times, Math.min(fromInterval, setup.times.length - 1))}` };
  });
}
