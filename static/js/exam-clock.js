// Shows a mock exam's clock, and goes to the mark when it has run out.

import { announce } from "./announce.js";
import { countDown } from "./countdown.js";

const clock = document.querySelector("#clock");
let isOver = false;

countDown(clock, clock.dataset.seconds, (left) => {
  if (left > 0 || isOver) return;
  isOver = true;
  announce(clock.dataset.over);
  // So that nothing more is typed while the last save is on its way.
  document.querySelector("#answers")?.setAttribute("inert", "");
  const event = new CustomEvent("autosave:leave", { detail: clock.dataset.results, cancelable: true });
  if (document.dispatchEvent(event)) location.assign(clock.dataset.results);
});
