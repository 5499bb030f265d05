// Counts down the time that the server gave, and goes to the mark when it has run out.

import { announce } from "./announce.js";

const clock = document.querySelector("#clock");
const face = clock.querySelector("[role=timer]");
let end, stage;

function leave() {
  // So that nothing more is typed while the last save is on its way.
  document.querySelector("#answers")?.setAttribute("inert", "");
  const event = new CustomEvent("autosave:leave", { detail: clock.dataset.results, cancelable: true });
  if (document.dispatchEvent(event)) location.assign(clock.dataset.results);
}

// The wall clock, and not a timer: timers stop while a phone sleeps.
function update() {
  if (stage === "over") return;
  const left = Math.max(0, Math.ceil((end - Date.now()) / 1000));
  face.textContent = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`;
  const reached = left === 0 ? "over" : left < 60 ? "one" : left < 300 ? "five" : undefined;
  if (reached === stage) return;
  stage = reached;
  clock.classList.toggle("short", Boolean(stage));
  if (stage) announce(clock.dataset[stage]);
  if (stage === "over") leave();
}

function setCountdown(seconds) {
  end = Date.now() + 1000 * Number(seconds);
  update();
}

setCountdown(clock.dataset.seconds);
// Each reply gives it again, in case this device's clock was changed.
document.addEventListener("autosave:countdown", ({ detail }) => setCountdown(detail));
setInterval(update, 250);
document.addEventListener("visibilitychange", update);
