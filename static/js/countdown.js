// Counts down the time that the server gave, on the clock of a mock exam or of a timed test.

import { announce } from "./announce.js";

const warningAt = (left) => (left < 60 ? "one" : left < 300 ? "five" : undefined);

// Starts the clock, and returns a function that sets it again. Whenever its face changes, `onTick`
// is given the seconds that are left and those that it showed before.
export function countDown(clock, seconds, onTick) {
  const face = clock.querySelector("[role=timer]");
  let end, shown;

  // The wall clock, and not a timer: timers stop while a phone sleeps.
  function update() {
    const [left, before] = [Math.max(0, Math.ceil((end - Date.now()) / 1000)), shown];
    if (left === before) return;
    shown = left;
    face.textContent = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`;
    const warning = warningAt(left);
    clock.classList.toggle("short", Boolean(warning));
    // Each page has its own words for the end, and for minutes added after it.
    const isRunning = left !== 0 && before !== 0;
    if (isRunning && warning && warning !== warningAt(before)) announce(clock.dataset[warning]);
    onTick(left, before);
  }

  function set(countdown) {
    end = Date.now() + 1000 * parseFloat(countdown);
    update();
  }

  set(seconds);
  setInterval(update, 100);
  document.addEventListener("visibilitychange", update);
  // Each reply gives it again: minutes may have been added, or this device's clock changed.
  document.addEventListener("autosave:countdown", ({ detail }) => set(detail));
  return set;
}
