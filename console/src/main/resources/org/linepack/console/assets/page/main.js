/** Chooses the run to show, and redraws the page whenever it changes. */

import { byId, setText } from "../common/dom.js";
import { clock, date, weekday } from "../common/format.js";
import { AlarmList } from "./alarms.js";
import { address, command, get, Refusal } from "./api.js";
import { Controls } from "./controls.js";
import { signIn } from "./dialogs.js";
import { enlarge, Networks } from "./networks.js";
import { describePlanning, showPlanning } from "./planning.js";
import { RemedyPanel } from "./remedy.js";
import { offerReport } from "./report.js";
import { Timeline } from "./timeline.js";
import { Trends } from "./trends.js";
import { Watch } from "./watch.js";

/** @import { Listing, Run } from "./types.js" */

const LIST_EVERY_MS = 2000;
const PLANNING_EVERY_MS = 500;
const WHEN = new Intl.DateTimeFormat(undefined, {
  month: "short",
  day: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  hourCycle: "h23",
});

const chooser = byId("runs", HTMLSelectElement);
const start = byId("start", HTMLButtonElement);
const controls = new Controls();
const alarms = new AlarmList();
const remedy = new RemedyPanel();
const timeline = new Timeline(redrawSoon);

/** @type {Listing | undefined} */
let listing;
/** @type {Watch | undefined} */
let watch;
/** @type {{networks: Networks, trends: Trends} | undefined} */
let pictures;
let unreachable = false;
let redrawing = false;

/** The run named in the page's address, or else the newest. */
function openRun() {
  const named = new URLSearchParams(location.hash.slice(1)).get("run");
  const id = (listing?.runs.find((run) => run.id === named) ?? listing?.runs[0])?.id;
  if (id === watch?.id) return;
  if (id) history.replaceState(null, "", `#${new URLSearchParams({ run: id })}`);
  watch?.close();
  pictures?.networks.destroy();
  pictures?.trends.destroy();
  pictures = undefined;
  timeline.follow();
  watch = id ? new Watch(id, redrawSoon) : undefined;
  redrawSoon();
}

async function listRuns() {
  try {
    listing = await get(address("runs"));
    unreachable = false;
  } catch (failure) {
    unreachable = !(failure instanceof Refusal && failure.status === 401);
    if (!unreachable) signIn();
  }
  openRun();
  redrawSoon();
}

function redrawSoon() {
  // Frames stop in a hidden tab, where the title is all that shows.
  const waiting = alarms.announce(watch);
  document.title = `${waiting ? `(${waiting}) ` : ""}${watch?.run ? `${watch.run.name} · ` : ""}Linepack console`;
  if (redrawing) return;
  redrawing = true;
  requestAnimationFrame(() => {
    redrawing = false;
    redraw();
  });
}

function redraw() {
  const setup = watch?.setup;
  byId("offline", HTMLElement).hidden = !unreachable && !watch?.lost;
  byId("run", HTMLElement).hidden = !setup;
  byId("empty", HTMLElement).hidden = Boolean(setup);
  setText(byId("why-empty", HTMLElement), whyEmpty());
  showPlanning(watch ? null : (listing?.case?.progress ?? null));
  showRuns();
  controls.show(watch);
  if (!watch || !setup) {
    setText(byId("clock", HTMLElement), "--:--");
    setText(byId("date", HTMLElement), "");
    return;
  }
  const seen = timeline.show(setup, watch.intervals);
  const time = seen.at(-1)?.time;
  setText(byId("clock", HTMLElement), time ? clock(time) : "--:--");
  const remark =
    seen.length < watch.intervals.length ? " · looking back" : seen.at(-1)?.estimated ? " · estimated" : "";
  setText(
    byId("date", HTMLElement),
    `${weekday(time ?? setup.times[0])} ${date(time ?? setup.times[0])} · ${setup.timeZone}${remark}`,
  );
  byId("clock", HTMLElement).classList.toggle("past", seen.length < watch.intervals.length);
  remedy.show(watch);
  alarms.show(watch);
  pictures ??= {
    networks: new Networks(setup, (junction) => pictures?.trends.chooseJunction(junction)),
    trends: new Trends(setup, redrawSoon, () => enlarge(undefined)),
  };
  pictures.networks.show(seen.at(-1));
  pictures.trends.show({ setup, seen, awards: watch.awards }, timeline.span());
}

function whyEmpty() {
  const run = watch?.run;
  if (run?.state === "failed") return `This run failed: ${run.message}`;
  if (watch) return "Opening the run…";
  if (!listing) return "";
  if (!listing.case) return "No run yet. This console has no case of its own; it shows the runs that others start.";
  const { name, plan, message } = listing.case;
  if (plan === "failed") return `▲ No run can start, because ${name} has no plan: ${message}`;
  return plan === "ready"
    ? `The plan for ${name} is ready. “Start a run” replays its day.`
    : `Preparing the plan for ${name}…`;
}

function showRuns() {
  const runs = listing?.runs ?? [];
  const labels = runs.map((listed) => {
    const run = listed.id === watch?.run?.id ? watch.run : listed;
    return `${run.name} · ${WHEN.format(new Date(run.startedAt))} · ${run.state}`;
  });
  // Options are changed in place, since new ones would close the list under the operator's hand.
  chooser.length = runs.length;
  runs.forEach((run, n) => {
    chooser.options[n].value = run.id;
    setText(chooser.options[n], labels[n]);
  });
  if (watch && chooser.value !== watch.id) chooser.value = watch.id;
  chooser.hidden = runs.length === 0;
  start.hidden = listing?.case === null;
  start.disabled = !listing?.case || listing.case.plan === "planning";
  const progress = listing?.case?.progress;
  setText(start, progress ? "Planning…" : "Start a run");
  start.title = progress ? describePlanning(progress) : "";
  offerReport(watch?.run);
}

/** @param {string} id */
function choose(id) {
  history.pushState(null, "", `#${new URLSearchParams({ run: id })}`);
  openRun();
}

chooser.onchange = () => choose(chooser.value);
start.onclick = async () => {
  /** @type {Run | undefined} */
  const run = await command(address("runs"));
  if (!run) return;
  await listRuns();
  choose(run.id);
};
byId("notice-close", HTMLButtonElement).onclick = () => (byId("notice", HTMLElement).hidden = true);
addEventListener("hashchange", openRun);

for (;;) {
  await listRuns();
  await new Promise((resolve) => setTimeout(resolve, listing?.case?.progress ? PLANNING_EVERY_MS : LIST_EVERY_MS));
}
