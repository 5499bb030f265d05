// Shows the server's clock in a timed test, and tells the invigilator that this page is connected.

import { announce } from "./announce.js";

const PULSE = 30000; // invigilation.py allows for two that are late
const LAST_SECONDS = [6, 3, 2, 1]; // at these, text is saved without waiting for a pause

const bar = document.querySelector("#test-clock");
const face = bar.querySelector("[role=timer]");
const timeUp = bar.querySelector("#time-up");
let end, stage, shown, timer;

const saveNow = () => document.dispatchEvent(new Event("autosave:now"));

// The wall clock, and not a timer: timers stop while a phone sleeps.
function update() {
  const left = Math.max(0, Math.ceil((end - Date.now()) / 1000));
  if (left === shown) return;
  shown = left;
  face.textContent = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`;
  if (LAST_SECONDS.includes(left)) saveNow();
  const reached = left === 0 ? "over" : left < 60 ? "one" : left < 300 ? "five" : undefined;
  if (reached === stage) return;
  const isReopened = stage === "over";
  stage = reached;
  bar.classList.toggle("short", Boolean(stage));
  timeUp.hidden = stage !== "over";
  document.querySelector("#answers")?.toggleAttribute("inert", stage === "over");
  if (isReopened) {
    announce(bar.dataset.more);
    saveNow();
  } else if (stage === "over") {
    announce(timeUp.firstElementChild.textContent);
    saveNow(); // which says so if the last keys came too late
    pulseIn(Math.random() * 5000); // minutes may just have been added
  } else if (stage) announce(bar.dataset[stage]);
}

function setCountdown(countdown) {
  end = Date.now() + 1000 * parseFloat(countdown);
  update();
}

function pulseIn(delay) {
  clearTimeout(timer);
  timer = setTimeout(pulse, delay);
}

async function pulse() {
  pulseIn(PULSE);
  const request = { method: "POST", headers: { "X-CSRFToken": bar.dataset.token } };
  const response = await fetch(bar.dataset.url, request).catch(() => null);
  const countdown = response?.headers.get("Countdown");
  if (countdown) setCountdown(countdown);
}

// A class begins together, and should not go on asking together.
pulseIn(Math.random() * PULSE);
setCountdown(bar.dataset.countdown);
setInterval(update, 100);
document.addEventListener("autosave:countdown", ({ detail }) => setCountdown(detail));
document.addEventListener("input", () => shown === 1 && saveNow());
document.addEventListener("visibilitychange", () => document.hidden || pulse());
addEventListener("online", pulse);
