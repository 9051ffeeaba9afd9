/** A short signal when an alarm begins to wait for an operator, if they have asked for one. */

import { byId, setText } from "../common/dom.js";
import { rank } from "./alarm-state.js";

/** @import { Alarm } from "./types.js" */

const SOUND_KEY = "linepack.sound";

/** By rank: the more urgent, the more beeps, and the higher. */
const BEEPS_HZ = [[880, 880, 880], [660, 660], [440]];
const BEEP_SECONDS = 0.15;
const VOLUME = 0.2;

/** A flood is one signal: within this time only a more urgent alarm sounds again. */
const QUIET_MS = 3000;

export class AlarmSound {
  #wanted = byId("sound", HTMLInputElement);
  /** @type {AudioContext | undefined} */
  #audio;
  /** @type {Map<string, number>} the rank of each active alarm that was waiting when last heard */
  #heard = new Map();
  #last = { atMs: -Infinity, rank: 0 };

  constructor() {
    this.#wanted.checked = localStorage.getItem(SOUND_KEY) === "on";
    this.#wanted.onchange = () => {
      localStorage.setItem(SOUND_KEY, this.#wanted.checked ? "on" : "off");
      this.#wake();
      if (this.#wanted.checked) this.#play(BEEPS_HZ.length - 1);
    };
    for (const gesture of ["click", "keydown"]) addEventListener(gesture, () => this.#wake());
    this.#wake();
  }

  /** @param {Alarm[]} waiting */
  hear(waiting) {
    const fresh = waiting.filter((alarm) => rank(alarm) < (this.#heard.get(alarm.id) ?? Infinity));
    this.#heard = new Map(waiting.map((alarm) => [alarm.id, rank(alarm)]));
    if (fresh.length === 0 || !this.#wanted.checked || this.#audio?.state !== "running") return;
    const most = Math.min(...fresh.map(rank));
    if (most >= this.#last.rank && performance.now() - this.#last.atMs < QUIET_MS) return;
    this.#last = { atMs: performance.now(), rank: most };
    this.#play(most);
  }

  /** A browser keeps a page silent until it has been clicked or typed in, so the label says when that is so. */
  #wake() {
    const label = () => {
      const blocked = this.#wanted.checked && this.#audio?.state !== "running";
      setText(byId("sound-label", HTMLElement), blocked ? "Sound blocked" : "Sound");
    };
    if (this.#wanted.checked) {
      this.#audio ??= new AudioContext();
      this.#audio.onstatechange = label;
      this.#audio.resume();
    }
    label();
  }

  /** @param {number} urgency a rank */
  #play(urgency) {
    const audio = this.#audio;
    if (!audio) return;
    const volume = new GainNode(audio, { gain: VOLUME });
    volume.connect(audio.destination);
    BEEPS_HZ[urgency].forEach((frequency, n) => {
      const beep = new OscillatorNode(audio, { frequency });
      const from = audio.currentTime + 2 * n * BEEP_SECONDS;
      beep.connect(volume);
      beep.start(from);
      beep.stop(from + BEEP_SECONDS);
    });
  }
}
