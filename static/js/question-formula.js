// "Write the formula": typesets the text as it is typed, and types what a phone's keyboard lacks.

import { aidIsFor, keepAid, refreshAid } from "./aid.js";

const PAUSE = 150; // ms without a key
const form = document.querySelector("#answers");
const timers = new WeakMap();

export function updateAid(box) {
  const { name, value } = box.querySelector("input");
  if (aidIsFor(box) === value) keepAid(box);
  else refreshAid(box, { [name]: value });
}

export function start(box) {
  box.classList.add("scripted");
  updateAid(box);
}

form.addEventListener("input", ({ target }) => {
  const box = target.closest(".write-formula");
  if (!box) return;
  clearTimeout(timers.get(box));
  timers.set(box, setTimeout(updateAid, PAUSE, box));
});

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
