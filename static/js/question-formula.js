// "Write the formula": typesets the text as it is typed, and types what a phone's keyboard lacks.

import { aidIsFor, keepAid, refreshAid } from "./aid.js";
import { announce, wordsOf } from "./announce.js";

const PAUSE = 150; // ms without a key
const STILLNESS = 1200; // the same, before the reading is said aloud
const form = document.querySelector("#answers");
const timers = new WeakMap();
let speech;

export function updateAid(box) {
  const { name, value } = box.querySelector("input");
  if (aidIsFor(box) === value) keepAid(box);
  else refreshAid(box, { [name]: value });
}

export function start(box) {
  box.classList.add("scripted");
  if (!box.querySelector(".keys [tabindex='0']")) box.querySelector(".keys button").tabIndex = 0;
  updateAid(box);
}

form.addEventListener("input", ({ target }) => {
  const box = target.closest(".write-formula");
  if (!box) return;
  clearTimeout(timers.get(box));
  timers.set(box, setTimeout(updateAid, PAUSE, box));
  clearTimeout(speech);
  speech = setTimeout(sayReading, STILLNESS, box);
});

function sayReading(box) {
  const field = box.querySelector("input");
  if (field !== document.activeElement || box.querySelector(".aid-failed").textContent) return;
  if (aidIsFor(box) === field.value) announce(wordsOf(box.querySelector(".aid")));
  else speech = setTimeout(sayReading, STILLNESS, box);
}

// A verdict says how the formula was read.
form.addEventListener("htmx:beforeRequest", () => clearTimeout(speech));

// The field keeps the focus, and a phone its keyboard.
form.addEventListener("mousedown", (event) => {
  if (event.target.closest(".write-formula .keys button")) event.preventDefault();
});

form.addEventListener("click", ({ target }) => {
  const key = target.closest(".write-formula .keys button");
  const field = key?.closest(".write-formula").querySelector("input");
  if (!field || field.readOnly || field.disabled) return;
  const { selectionStart: from, selectionEnd: to } = field;
  const closing = key.dataset.closing ?? "";
  const inside = closing && field.value.slice(from, to);
  field.setRangeText(key.value + inside + closing, from, to);
  const caret = from + key.value.length + (inside && inside + closing).length;
  field.focus();
  field.setSelectionRange(caret, caret);
  field.dispatchEvent(new Event("input", { bubbles: true }));
});
