// Shows the server's clock in a timed test, and tells the invigilator that this page is connected.

import { announce } from "./announce.js";
import { countDown } from "./countdown.js";

const PULSE = 30000; // invigilation.py allows for two that are late
const LAST_SECONDS = [6, 3, 2, 1]; // at these, text is saved without waiting for a pause

const bar = document.querySelector("#test-clock");
const timeUp = bar.querySelector("#time-up");
let isLastSecond, timer;

const saveNow = () => document.dispatchEvent(new Event("autosave:now"));

function onTick(left, before) {
  isLastSecond = left === 1;
  if (LAST_SECONDS.includes(left)) saveNow();
  if (left !== 0 && before !== 0) return;
  // Time is up, or minutes were added after it was.
  const isOver = left === 0;
  timeUp.hidden = !isOver;
  document.querySelector("#answers")?.toggleAttribute("inert", isOver);
  announce(isOver ? timeUp.firstElementChild.textContent : bar.dataset.more);
  saveNow(); // which says so if the last keys came too late
  if (isOver) pulseIn(Math.random() * 5000); // minutes may just have been added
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
const setCountdown = countDown(bar, bar.dataset.countdown, onTick);
document.addEventListener("input", () => isLastSecond && saveNow());
document.addEventListener("visibilitychange", () => document.hidden || pulse());
addEventListener("online", pulse);
